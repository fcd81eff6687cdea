package ll2741.client;

import java.util.Locale;
import ll2741.net.Address;
import ll2741.ssh.SshCall;

/** A user at an SSH server, written {@code ssh://user@host:port} or {@code user@host}. */
public record SshAddress(String user, Address address) {
  public static final int USUAL_PORT = SshCall.USUAL_PORT;

  private static final String SCHEME = "ssh://";

  /**
   * Throws {@link IllegalArgumentException}, with a message for the user, if a value is invalid.
   */
  public SshAddress {
    checkUser(user);
  }

  /** Returns true if a word looks like an SSH address, whether or not it is a valid one. */
  public static boolean isMeant(String word) {
    return hasScheme(word) || word.contains("@");
  }

  private static boolean hasScheme(String word) {
    return word.toLowerCase(Locale.ROOT).startsWith(SCHEME);
  }

  /**
   * Parses an address. As in OpenSSH, the user defaults to the local user name, and the port to 22.
   */
  public static SshAddress parse(String word) {
    String rest = hasScheme(word) ? word.substring(SCHEME.length()).replaceFirst("/$", "") : word;
    int at = rest.lastIndexOf('@');
    String user = checkUser(at < 0 ? System.getProperty("user.name") : rest.substring(0, at));
    String place = rest.substring(at + 1);
    boolean hasPort = place.matches("(\\[.*]|[^:]*):[^:]*");
    return new SshAddress(
        user,
        hasPort
            ? Address.parse(place)
            : new Address(place.replaceFirst("^\\[(.*)]$", "$1"), USUAL_PORT));
  }

  /**
   * Returns {@code user}, or throws {@link IllegalArgumentException}. The message never quotes it,
   * since it may hold a password.
   */
  public static String checkUser(String user) {
    if (user.contains(":")) {
      throw new IllegalArgumentException(
          "an address cannot hold a password; you will be asked for it");
    }
    if (!user.matches("[A-Za-z0-9._$+@-]{1,128}")) {
      throw new IllegalArgumentException(
          user.isEmpty()
              ? "the user name is missing"
              : "a user name has only letters, digits and . _ - + $ @");
    }
    return user;
  }

  /** Returns the {@code ssh://} form, which is the one that is saved. */
  public String url() {
    return SCHEME + user + "@" + address;
  }

  /** Returns {@code user@host}, with the port only if it is not 22. */
  @Override
  public String toString() {
    return user + "@" + address.toString().replaceFirst(":" + USUAL_PORT + "$", "");
  }
}
