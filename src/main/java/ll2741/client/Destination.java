package ll2741.client;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import ll2741.code.Repertoire;
import ll2741.net.Address;
import ll2741.net.Connection;
import ll2741.net.TcpConnection;
import ll2741.net.ncp.Ncp;
import ll2741.rjs.Ccn;
import ll2741.rjs.Device;
import ll2741.ssh.SshCall;
import ll2741.ssh.SshConnection;
import ll2741.ssh.SshEnvironment;
import ll2741.telnet.Conventions;

/**
 * A host that {@link Directory} has found, and how to connect to it.
 *
 * @param word the TELNET operand that names this host
 * @param route where it is, for display: an address, or that it is built in
 * @param sockdev the Hercules devices that stand in for NETRJS channels
 * @param sshServer present if it is reached by SSH
 */
record Destination(
    String name,
    String word,
    String title,
    String route,
    Profile profile,
    Terms terms,
    Map<Device, Address> sockdev,
    boolean netrjs,
    boolean builtIn,
    Optional<Address> sshServer,
    Dialer dialer) {
  /** Starts a connection. */
  interface Dialer {
    Connection dial(UserTerminal terminal);
  }

  /** Returns the destination for a saved host. {@code environment} is used only to dial by SSH. */
  static Destination of(SavedHost host, Supplier<SshEnvironment> environment) {
    Map<Device, Address> sockdev = new EnumMap<>(Device.class);
    host.sockdev()
        .forEach((device, port) -> sockdev.put(device, new Address(host.address().host(), port)));
    String title =
        ArpanetHost.find(Repertoire.upper(host.name())).map(ArpanetHost::title).orElse("");
    boolean overSsh = host.ssh().isPresent();
    String kind =
        !overSsh
            ? host.profile().word()
            : host.profile() == Profile.TELNET ? "SSH" : host.profile().word() + " by SSH";
    Terms terms =
        overSsh && !host.profile().protocol().followsRfc452()
            ? host.terms().withoutTelnet()
            : host.terms();
    return new Destination(
        host.name(),
        SavedHost.word(host.name()),
        title,
        SavedHost.isAddress(host.name()) ? kind : host.fullAddress(),
        host.profile(),
        terms,
        sockdev,
        false,
        false,
        host.ssh().map(login -> host.address()),
        terminal ->
            overSsh
                ? SshConnection.dial(
                    sshCall(host, terms, terminal), environment.get(), terminal.clock)
                : TcpConnection.dial(host.address()));
  }

  private static SshCall sshCall(SavedHost host, Terms terms, UserTerminal terminal) {
    SavedHost.SshLogin login = host.ssh().orElseThrow();
    return new SshCall(
        login.user(),
        host.address(),
        login.identity(),
        terms.conventions().terminalType(),
        terms.conventions().echo() == Conventions.Echo.HOST,
        !terminal.isConfined() && terminal.listener.isAttended());
  }

  static Destination of(ArpanetHost host, Ncp ncp, boolean builtIn) {
    // The mnemonics LL and CCN always mean the built-in hosts, so the real ones go by number.
    String word =
        host.isBuiltIn() && !builtIn
            ? String.format(Locale.ROOT, "%02x", host.number())
            : host.mnemonic().toLowerCase(Locale.ROOT);
    String route = builtIn ? "Built in" : "Host " + host.number() + " by IMP";
    Profile profile = host.profile();
    boolean netrjs = host.number() == ArpanetHost.CCN.number();
    int socket = netrjs ? Ccn.EBCDIC_SOCKET : Ncp.TELNET_SOCKET;
    return new Destination(
        host.mnemonic(),
        word,
        host.title(),
        route,
        profile,
        profile.terms(),
        Map.of(),
        netrjs,
        builtIn,
        Optional.empty(),
        terminal -> ncp.dial(host.number(), socket));
  }

  /** Returns a copy that uses the profile and terms of the saved host. */
  Destination withTermsOf(SavedHost saved) {
    return new Destination(
        name,
        word,
        title,
        route,
        saved.profile(),
        saved.terms(),
        sockdev,
        netrjs,
        builtIn,
        sshServer,
        dialer);
  }

  boolean overSsh() {
    return sshServer.isPresent();
  }

  /** Returns true if the terminal's connection to this host can use EBCDIC. */
  boolean hasEbcdic() {
    return followsRfc452() && !netrjs;
  }

  boolean followsRfc452() {
    return profile.protocol().followsRfc452();
  }
}
