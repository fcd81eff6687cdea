package ll2741.cms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import ll2741.code.TextFile;
import ll2741.fortran.ObjectDeck;
import ll2741.store.Assets;

/** The read-only S-disk, which is packed in the jar. */
final class SystemDisk {
  static final String MODE = "S1";
  static final FileId MANUAL = new FileId("CMS", "MEMO");

  /** The files have no dates of their own, so they carry that of RFC 466. */
  private static final Instant DATE = Instant.parse("1973-02-27T12:00:00Z");

  /** CMS's own files. The rest are the tour and the samples, which an operator may replace. */
  private static final List<FileId> NOT_REPLACEABLE = List.of(MANUAL, new FileId("SAMPLE", "JOB"));

  private static final List<String> SAMPLES =
      List.of(
          "arpanet.memo",
          "hello.exec",
          "lander.exec",
          "letter.script",
          "pi.exec",
          "saturn.exec",
          "spring.exec",
          "trains.memo",
          "welcome.memo");

  /** Each of these comes with a TEXT file, so that running it takes no room on a user's disk. */
  private static final List<String> PROGRAMS =
      List.of("lander.fortran", "pi.job", "saturn.fortran", "spring.fortran");

  static final List<CmsFile> FILES =
      Stream.concat(
              Stream.of(
                      NOT_REPLACEABLE.stream().map(FileId::stored),
                      SAMPLES.stream(),
                      PROGRAMS.stream())
                  .flatMap(names -> names)
                  .map(name -> file(FileId.ofStored(name).orElseThrow(), read(name))),
              PROGRAMS.stream().map(SystemDisk::objectDeck))
          .sorted(Comparator.comparing(file -> file.id().toString()))
          .toList();

  private SystemDisk() {}

  private static byte[] read(String stored) {
    return Assets.read("assets/cms/system/" + stored);
  }

  private static CmsFile file(FileId id, byte[] bytes) {
    return new CmsFile(id, MODE, bytes.length, DATE, () -> new ByteArrayInputStream(bytes));
  }

  /** Returns the TEXT file for a FORTRAN source, or for the first step of a job. */
  private static CmsFile objectDeck(String stored) {
    String name = FileId.ofStored(stored).orElseThrow().name();
    List<String> cards =
        new String(read(stored), UTF_8)
            .lines()
            .takeWhile(card -> !card.equals("/*"))
            .filter(card -> !card.startsWith("//") && !card.startsWith("C"))
            .toList();
    ByteArrayOutputStream deck = new ByteArrayOutputStream();
    try {
      new ObjectDeck(name, cards).write(line -> deck.write(TextFile.bytesOf(line)));
    } catch (IOException e) {
      throw new UncheckedIOException("memory can always be written", e);
    }
    return file(new FileId(name, "TEXT"), deck.toByteArray());
  }

  static Optional<CmsFile> find(FileId id) {
    return FILES.stream().filter(file -> file.id().matches(id.name(), id.type())).findFirst();
  }

  /**
   * Returns true if a file on the user's disk is used in place of the system's file of that name.
   */
  static boolean isOverriddenBy(Disk.Found found) {
    return found.isOwn()
        || (found.trust() == Trust.OPERATORS && !NOT_REPLACEABLE.contains(found.file().id()));
  }

  /** Returns true if a file is an unchanged copy of the system's of that name. */
  static boolean isUnchangedCopy(CmsFile file) throws IOException {
    if (find(file.id()).filter(own -> own.bytes() == file.bytes()).isEmpty()) {
      return false;
    }
    try (InputStream copy = file.source().open();
        InputStream own = find(file.id()).orElseThrow().source().open()) {
      return Arrays.equals(copy.readAllBytes(), own.readAllBytes());
    }
  }
}
