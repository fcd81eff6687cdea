package ll2741.client;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import ll2741.telnet.Code;
import ll2741.telnet.Conventions;

/**
 * What the session is doing.
 *
 * @param current the connection that the keyboard is talking to
 * @param open every open connection, as the operands that resume it
 */
public record Status(Optional<Connected> current, List<TelnetOperands> open) {
  public static final Status LOCAL = new Status(Optional.empty(), List.of());

  /** Returns true if there is a current connection, and it passes the test. */
  public boolean hostIs(Predicate<Connected> test) {
    return current.isPresent() && test.test(current.get());
  }

  /** Returns the current connection's control character; empty if there is none. */
  public String control() {
    return current.isPresent() ? current.get().control() : "";
  }

  /**
   * A connection.
   *
   * @param route where the host is, in words
   * @param control the control character; empty for none
   * @param again the operands that would open it again
   * @param progress of a file being sent
   */
  public record Connected(
      String name,
      String title,
      String route,
      Profile profile,
      Code code,
      Duplex duplex,
      String control,
      boolean hasEbcdic,
      boolean hasRemoteJobs,
      boolean capturing,
      TelnetOperands again,
      Optional<Progress> progress,
      Terms terms,
      boolean hostEchoes) {
    /**
     * A connection that uses its profile's default terms.
     *
     * @deprecated use the canonical constructor
     */
    @Deprecated
    public Connected(
        String name,
        String title,
        String route,
        Profile profile,
        Code code,
        Duplex duplex,
        String control,
        boolean hasEbcdic,
        boolean hasRemoteJobs,
        boolean capturing,
        TelnetOperands again,
        Optional<Progress> progress) {
      this(
          name,
          title,
          route,
          profile,
          code,
          duplex,
          control,
          hasEbcdic,
          hasRemoteJobs,
          capturing,
          again,
          progress,
          profile.terms(),
          false);
    }

    /**
     * Returns true if Return on an empty line sends nothing. That is RFC 452's rule, except in
     * EBCDIC HALFDUP.
     */
    public boolean dropsNullLines() {
      return profile.protocol().dropsNullLines(code, duplex, hostEchoes);
    }

    /** Returns what ATTN sends, for display. */
    public String attention() {
      Conventions.AttnKey key = terms.conventions().attnKey();
      return profile.protocol().followsRfc452() && key.character().isEmpty()
          ? "Break and an interrupt"
          : KeyNames.title(key);
    }
  }

  /** How many of a file's lines have been sent. */
  public record Progress(String file, long sent, long lines) {}
}
