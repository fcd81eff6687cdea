package ll2741.client;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import ll2741.code.Repertoire;
import ll2741.net.Address;
import ll2741.rjs.Device;

/**
 * A host at a TCP address, and how to talk to it.
 *
 * @param sockdev the ports, at the same address, of a Hercules card reader, printer and punch
 * @param ssh present if it is reached by SSH, and not by TELNET
 */
public record SavedHost(
    String name,
    Address address,
    Profile profile,
    Terms terms,
    Map<Device, Integer> sockdev,
    Optional<SshLogin> ssh) {
  /**
   * How to log in by SSH.
   *
   * @param identity the name of a private key file; empty for OpenSSH's usual ones
   */
  public record SshLogin(String user, String identity) {}

  /**
   * The placeholder address of a host that is reached through the IMP. RFC 6761 reserves {@code
   * .invalid}, so no real host has it.
   */
  public static final Address THROUGH_IMP = new Address("imp.invalid", 1);

  /**
   * A host that is reached by TELNET.
   *
   * @deprecated use the canonical constructor
   */
  @Deprecated
  public SavedHost(
      String name, Address address, Profile profile, Terms terms, Map<Device, Integer> sockdev) {
    this(name, address, profile, terms, sockdev, Optional.empty());
  }

  /**
   * Returns true if a name is the mnemonic or number of an ARPANET host, which then needs no
   * address.
   */
  public static boolean isOnArpanet(String name) {
    return ArpanetHost.find(Repertoire.upper(name)).isPresent();
  }

  /**
   * Returns true if this entry has no address, and only holds terms for the ARPANET host of its
   * name.
   */
  public boolean isThroughImp() {
    return address.equals(THROUGH_IMP);
  }

  /** Returns an unsaved TELNET host, named by its address. */
  public static SavedHost unnamed(Address address, Profile profile) {
    return new SavedHost(
        address.toString(), address, profile, profile.terms(), Map.of(), Optional.empty());
  }

  /** Returns true if a word is an address, for TELNET or for SSH, and not the name of a host. */
  public static boolean isAddress(String word) {
    return word.contains(":") || SshAddress.isMeant(word);
  }

  /**
   * Returns an unsaved host for a TELNET or SSH address, or throws {@link
   * IllegalArgumentException}.
   */
  public static SavedHost unnamed(String address, Profile profile) {
    if (!SshAddress.isMeant(address)) {
      return unnamed(Address.parse(address), profile);
    }
    SshAddress ssh = SshAddress.parse(address);
    return new SavedHost(
        ssh.toString(),
        ssh.address(),
        profile,
        profile.sshTerms(),
        Map.of(),
        Optional.of(new SshLogin(ssh.user(), "")));
  }

  /** Returns the address as it is saved. For SSH that includes the user name. */
  public String fullAddress() {
    return ssh.map(login -> new SshAddress(login.user(), address).url()).orElse(address.toString());
  }

  /** Returns a host's name or address in lower case. A user name in it keeps its case. */
  static String word(String name) {
    int host = name.lastIndexOf('@') + 1;
    return name.substring(0, host) + name.substring(host).toLowerCase(Locale.ROOT);
  }

  /**
   * Returns {@code name}, or throws {@link IllegalArgumentException} if it cannot be a TELNET
   * operand.
   */
  public static String checkName(String name) {
    if (!name.matches("[A-Za-z0-9][A-Za-z0-9._-]{0,31}")) {
      throw new IllegalArgumentException(
          "a name is up to 32 letters, digits, dots and hyphens, with no blank");
    }
    if (name.matches("\\p{XDigit}{1,2}|(?i)serve|user|print")) {
      throw new IllegalArgumentException(name + " would be taken for a host number or a command");
    }
    return name;
  }
}
