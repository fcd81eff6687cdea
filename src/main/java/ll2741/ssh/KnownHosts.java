package ll2741.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import ll2741.code.ShownLine;
import ll2741.code.ShownLines;
import ll2741.code.TextFile;
import ll2741.net.Address;
import ll2741.store.Trouble;

/**
 * The entries for one host in our {@code known_hosts} and in OpenSSH's. The format is in OpenSSH's
 * sshd(8). JSch's own reader refuses a whole file for one bad line, ignores patterns, and takes the
 * key of port 22 for that of every port.
 */
final class KnownHosts {
  private static final String FILE_NAME = "known_hosts";

  /** A line that names the host. The key is in Base64. */
  record Entry(String type, String key, Path file, long line) {}

  private final Path ownFile;
  private final String name;
  private final List<Entry> keys = new ArrayList<>();
  private final List<Entry> revoked = new ArrayList<>();

  private KnownHosts(Path ownFile, Address address) {
    this.ownFile = ownFile;
    String host = address.host().toLowerCase(Locale.ROOT);
    name = address.port() == SshCall.USUAL_PORT ? host : "[" + host + "]:" + address.port();
  }

  /**
   * Reads both files. One that exists and cannot be read is an error, since it may hold the host's
   * true key.
   */
  static KnownHosts read(SshEnvironment environment, Address address) throws IOException {
    KnownHosts known = new KnownHosts(environment.home().resolve(FILE_NAME), address);
    for (Path file : List.of(known.ownFile, environment.openSshFolder().resolve(FILE_NAME))) {
      try {
        if (Files.exists(file)) {
          known.read(file);
        }
      } catch (IOException e) {
        throw new IOException(file + ": " + Trouble.reason(e), e);
      }
    }
    return known;
  }

  private void read(Path file) throws IOException {
    try (ShownLines lines = TextFile.of(file).shownAtOnce()) {
      for (ShownLine shown = lines.next(); shown != null; shown = lines.next()) {
        String line = shown.text().strip();
        List<String> words = Arrays.asList(line.split("\\s+", -1));
        boolean isRevoked = words.get(0).equals("@revoked");
        List<String> fields = words.subList(isRevoked ? 1 : 0, words.size());
        // Any other marker, such as @cert-authority, matches no host's name.
        if (fields.size() >= 3 && !line.startsWith("#") && matches(fields.get(0))) {
          (isRevoked ? revoked : keys)
              .add(new Entry(fields.get(1), fields.get(2), file, lines.number()));
        }
      }
    }
  }

  private boolean matches(String patterns) {
    if (patterns.startsWith("|1|")) {
      return matchesHash(patterns.split("\\|", -1));
    }
    boolean matched = false;
    for (String pattern : patterns.toLowerCase(Locale.ROOT).split(",", -1)) {
      if (pattern.startsWith("!") && matchesWildcards(pattern.substring(1))) {
        return false;
      }
      matched |= matchesWildcards(pattern);
    }
    return matched;
  }

  private boolean matchesWildcards(String pattern) {
    return name.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"));
  }

  /** A hashed name is {@code |1|salt|hash}. */
  private boolean matchesHash(String[] parts) {
    try {
      Mac mac = Mac.getInstance("HmacSHA1");
      mac.init(new SecretKeySpec(Base64.getDecoder().decode(parts[2]), "HmacSHA1"));
      return parts.length == 4
          && Arrays.equals(mac.doFinal(name.getBytes(UTF_8)), Base64.getDecoder().decode(parts[3]));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      return false;
    }
  }

  List<Entry> keys() {
    return keys;
  }

  List<Entry> revoked() {
    return revoked;
  }

  Path ownFile() {
    return ownFile;
  }

  /** Adds a line to our own file, in one write, so that two programs can do so at once. */
  void add(String type, String key) throws IOException {
    byte[] before = Files.exists(ownFile) ? Files.readAllBytes(ownFile) : new byte[0];
    if (new String(before, UTF_8).contains("\0")) {
      throw new IOException("it has been saved as UTF-16");
    }
    boolean endsInMidLine = before.length > 0 && before[before.length - 1] != '\n';
    Files.writeString(
        ownFile,
        (endsInMidLine ? "\n" : "") + name + " " + type + " " + key + "\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }
}
