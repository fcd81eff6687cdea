package ll2741.client;

import java.util.Locale;
import ll2741.net.Address;

/** A user at an SSH server, written {@code ssh://user@host:port} or {@code user@host}. */
public record SshAddress(String user, Address address) {
  public static final int USUAL_PORT = 22;

  private static final String SCHEME = "ssh://";

  /** Fails with an {@link IllegalArgumentException} whose message a user can act on. */
  public SshAddress {
    checkUser(user);
  }

  /** Whether a word is meant as such an address, well written or not. */
  public static boolean isMeant(String word) {
    return hasScheme(word) || word.contains("@");
  }

  private static boolean hasScheme(String word) {
    return word.toLowerCase(Locale.ROOT).startsWith(SCHEME);
  }

  /** With no user it is whoever runs this program, and with no port it is 22, as in OpenSSH. */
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

  /** Returns the name, or fails. The message never repeats it, since it may hold a password. */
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

  /** The whole form, as it is saved. */
  public String url() {
    return SCHEME + user + "@" + address;
  }

  /** The short form. */
  @Override
  public String toString() {
    return user + "@" + address.toString().replaceFirst(":" + USUAL_PORT + "$", "");
  }
}
