package ll2741.host;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ll2741.cms.scan.Tokens;
import ll2741.code.BadTextException;
import ll2741.code.Numbers;
import ll2741.code.Repertoire;
import ll2741.code.TextFile;
import ll2741.store.AtomicFile;
import ll2741.store.LockFile;

/**
 * The LOGGER FILE: which network userid and password lead to which CP account. It is read at every
 * login, so a change needs no restart.
 */
public final class LoggerFile {
  private static final String FORMAT = "format 1";
  private static final List<String> HEADING =
      List.of(
          "# LL 2741 LOGGER FILE: network userid, CP userid, disk records, password hash", FORMAT);
  private static final int MAX_PASSWORD = 128;

  /** One line of the file. */
  public record Entry(String userid, Account account, String hash) {}

  private final Path path;

  /** Uses the file in this home folder, which need not exist yet. */
  public LoggerFile(Path home) {
    path = Host.folderIn(home).resolve("logger.file");
  }

  /** Returns every entry. A damaged line is an error, so that no login is accepted on a guess. */
  public List<Entry> entries() throws IOException {
    List<Entry> entries = new ArrayList<>();
    List<String> lines = lines();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      try {
        if (!line.isEmpty() && !line.startsWith("#") && !line.equals(FORMAT)) {
          entries.add(parse(new Tokens(line).whole()));
        }
      } catch (IllegalArgumentException e) {
        throw new BadTextException(path.toString(), i + 1, String.valueOf(e.getMessage()));
      }
    }
    return entries;
  }

  private List<String> lines() throws IOException {
    try {
      return TextFile.of(path).readAllLines();
    } catch (NoSuchFileException e) {
      return new ArrayList<>(HEADING);
    }
  }

  private static Entry parse(List<String> fields) {
    if (fields.size() == 2 && fields.get(0).equals("format")) {
      throw new IllegalArgumentException("this version reads only " + FORMAT);
    }
    if (fields.size() != 4
        || Numbers.parse(fields.get(2), 0, 999_999_999).isEmpty()
        || !PasswordHash.isWellFormed(fields.get(3))) {
      throw new IllegalArgumentException("expected network userid, CP userid, records and hash");
    }
    String userid = Repertoire.upper(fields.get(0));
    Account.checkUserid(userid);
    return new Entry(
        userid,
        new Account(Repertoire.upper(fields.get(1)), Integer.parseInt(fields.get(2))),
        fields.get(3));
  }

  /** Finds the entry for an upper-case network userid. */
  public Optional<Entry> find(String userid) throws IOException {
    return entries().stream().filter(entry -> entry.userid().equals(userid)).findFirst();
  }

  /**
   * Adds a user, or replaces one. Throws an {@link IllegalArgumentException} for a userid or
   * password that could not be used.
   */
  public void put(String userid, Account account, String password) throws IOException {
    checkNewUserid(userid);
    if (password.isBlank() || password.length() > MAX_PASSWORD) {
      throw new IllegalArgumentException("a password has 1 to " + MAX_PASSWORD + " characters");
    }
    if (!password.matches("[ -~&&[^\\\\^`]]+")) {
      throw new IllegalArgumentException("a password is printable ASCII other than \\ ^ and `");
    }
    String line =
        String.join(
            " ",
            userid,
            account.userid(),
            Integer.toString(account.records()),
            PasswordHash.of(password));
    replace(userid, List.of(line));
  }

  /** Throws an {@link IllegalArgumentException} for a userid that {@link #put} would refuse. */
  public static void checkNewUserid(String userid) {
    Account.checkUserid(userid);
    if (userid.equals(Account.NET.userid())) {
      throw new IllegalArgumentException("NET is the guest account, and is not in the LOGGER FILE");
    }
  }

  /** Removes a user but not their disk. Returns false if there was no such user. */
  public boolean remove(String userid) throws IOException {
    return find(userid).isPresent() && replace(userid, List.of());
  }

  /**
   * Replaces a user's line under the file's lock, and returns true if there was one. Comments and
   * other lines are kept.
   */
  private boolean replace(String userid, List<String> replacement) throws IOException {
    return LockFile.withLock(
        path,
        () -> {
          boolean existed = find(userid).isPresent();
          List<String> lines = lines();
          lines.removeIf(
              line -> !line.strip().equals(FORMAT) && new Tokens(line).get(0).equals(userid));
          lines.addAll(replacement);
          try (AtomicFile file = new AtomicFile(path)) {
            file.keepPrivate();
            file.stream().write(TextFile.bytesOf(String.join("\n", lines)));
            file.commit();
          }
          return existed;
        });
  }
}
