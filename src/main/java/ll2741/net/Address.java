package ll2741.net;

import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ll2741.code.Numbers;

/** A host name or IP address, and a port. */
public record Address(String host, int port) {
  private static final Pattern HOST_AND_PORT = Pattern.compile("(?:\\[([^\\]]*)]|([^:]*)):([^:]*)");
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9_.-]{0,252}");
  private static final Pattern IPV6 = Pattern.compile("[0-9A-Fa-f]*:[0-9A-Fa-f:.]+(%[\\w.-]+)?");

  /**
   * Throws {@link IllegalArgumentException}, with a message for the user, if a value is invalid.
   */
  public Address {
    checkHost(host);
    checkPort(port);
  }

  /** Parses {@code name:port} or {@code [IPv6 address]:port}. */
  public static Address parse(String text) {
    Matcher parts = HOST_AND_PORT.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("write an address as name:port or [IPv6 address]:port");
    }
    return new Address(parts.group(parts.group(1) == null ? 2 : 1), port(parts.group(3)));
  }

  /** Checks the form of a name or address, without looking it up. */
  public static void checkHost(String host) {
    boolean valid =
        host.matches("[0-9.]+") ? isIpv4(host) : NAME.matcher(host).matches() || isIpv6(host);
    if (!valid) {
      throw new IllegalArgumentException(
          host.isEmpty()
              ? "the host name or address is missing"
              : host + " is not a host name or an IP address");
    }
  }

  private static boolean isIpv4(String host) {
    String[] parts = host.split("\\.", -1);
    for (String part : parts) {
      if (part.length() > 3 || Numbers.parse(part, 0, 255).isEmpty()) {
        return false;
      }
    }
    return parts.length == 4;
  }

  private static boolean isIpv6(String host) {
    try {
      return IPV6.matcher(host).matches()
          && new URI("//[" + host.replaceFirst("%.*", "") + "]").getHost() != null;
    } catch (URISyntaxException e) {
      return false;
    }
  }

  /** Parses a port number, or throws {@link IllegalArgumentException}. */
  public static int port(String text) {
    return checkPort(Numbers.parse(text, 0, Integer.MAX_VALUE).orElse(0));
  }

  private static int checkPort(int port) {
    if (port < 1 || port > 65_535) {
      throw new IllegalArgumentException("a port is a number from 1 to 65535");
    }
    return port;
  }

  static Address of(InetSocketAddress socket) {
    return new Address(socket.getAddress().getHostAddress(), socket.getPort());
  }

  @Override
  public String toString() {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }
}
