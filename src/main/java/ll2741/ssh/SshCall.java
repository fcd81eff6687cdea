package ll2741.ssh;

import ll2741.net.Address;

/**
 * Whom to log in as, where, and on what kind of terminal.
 *
 * @param identity the name of a private key file; empty for OpenSSH's usual ones
 * @param hostEchoes false if the terminal prints its own keys, so that the host must not
 * @param attended whether a person is there to judge a host key, and to try a password again
 */
public record SshCall(
    String user,
    Address address,
    String identity,
    String terminalType,
    boolean hostEchoes,
    boolean attended) {
  public static final int USUAL_PORT = 22;
}
