package ll2741.client;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import ll2741.code.Repertoire;
import ll2741.net.Address;
import ll2741.net.Failure;
import ll2741.net.ncp.Ncp;
import ll2741.ssh.SshEnvironment;
import org.jspecify.annotations.Nullable;

/** Finds the host that a word in a TELNET command names. */
public final class Directory {
  private final SavedHosts saved;
  private final Supplier<Ncp> builtIn;
  private final Profile profile;
  private final Map<String, SavedHost> offered = new ConcurrentHashMap<>();
  private volatile @Nullable Ncp attached;
  private volatile @Nullable SshEnvironment sshEnvironment;

  /**
   * @param builtIn supplies this terminal's NCP on the network of the built-in hosts
   * @param profile the profile for a host that is given as an address
   */
  public Directory(SavedHosts saved, Supplier<Ncp> builtIn, Profile profile) {
    this.saved = saved;
    this.builtIn = builtIn;
    this.profile = profile;
  }

  public SavedHosts saved() {
    return saved;
  }

  /** Sets the NCP that is attached to an emulated IMP, or null for none. */
  public void attach(@Nullable Ncp ncp) {
    attached = ncp;
  }

  /** Sets where SSH finds its keys, in place of the user's own files and agent. */
  public void setSshEnvironment(SshEnvironment environment) {
    sshEnvironment = environment;
  }

  private SshEnvironment sshEnvironment() {
    SshEnvironment named = sshEnvironment;
    return named == null ? SshEnvironment.ofUser(saved.home()) : named;
  }

  public boolean hasImp() {
    return attached != null;
  }

  /** Remembers, until the program ends, the profile and terms for an address that is not saved. */
  public void offer(SavedHost unnamed) {
    offered.put(SavedHost.word(unnamed.name()), unnamed);
  }

  /**
   * Checks that a host can be called with no question to the user.
   *
   * @throws IOException if {@code word} names no host, or an SSH host whose key is not yet known
   */
  public void check(String word) throws IOException {
    try {
      Optional<Address> server = find(word).sshServer();
      if (server.isPresent() && !sshEnvironment().knowsKeyOf(server.get())) {
        throw new IOException(
            Failure.HOST_KEY_UNKNOWN.about(word)
                + ". To accept it, connect once from the window or a terminal.");
      }
    } catch (ConnectError e) {
      throw new IOException(e.sentence(), e);
    }
  }

  /** Returns true if a word is the name of a saved host or of one on the ARPANET. */
  boolean hasName(String word) {
    return SavedHost.isOnArpanet(word)
        || saved.all().stream().anyMatch(host -> host.name().equalsIgnoreCase(word));
  }

  Destination find(String word) throws ConnectError {
    if (SavedHost.isAddress(word)) {
      SavedHost plain = SavedHost.unnamed(word, profile);
      return Destination.of(
          offered.getOrDefault(SavedHost.word(plain.name()), plain), this::sshEnvironment);
    }
    String name = Repertoire.upper(word);
    Optional<ArpanetHost> listed = ArpanetHost.find(name);
    String mnemonic = listed.isPresent() ? listed.get().mnemonic() : name;
    SavedHosts.Contents file = saved.contents();
    List<SavedHost> all = file.hosts();
    for (SavedHost host : all) {
      if (!host.isThroughImp() && host.name().equalsIgnoreCase(mnemonic)) {
        return Destination.of(host, this::sshEnvironment);
      }
    }
    String fault = file.skipped().get(mnemonic);
    if (fault != null && listed.filter(ArpanetHost::isBuiltIn).isEmpty()) {
      throw new ConnectError(mnemonic + " HAS A MISTAKE IN THE HOSTS FILE", fault);
    }
    if (listed.isEmpty()) {
      throw new ConnectError(
          "UNKNOWN HOST " + name,
          "Unknown host "
              + word
              + ". Give a saved host, an ARPANET mnemonic or number, name:port, or user@host.");
    }
    ArpanetHost host = listed.get();
    Ncp imp = attached;
    // With an IMP, a number always means the real host, which may be another copy of this program.
    if (host.isBuiltIn() && (imp == null || !ArpanetHost.isNumber(name))) {
      return Destination.of(host, builtIn.get(), true);
    }
    if (imp == null) {
      throw new ConnectError(
          mnemonic + " HAS NO ADDRESS. SAVE A HOST BY THAT NAME, OR ATTACH AN IMP.",
          mnemonic
              + " has no address. Save a host by that name (Connection, Connect), or attach an IMP (--imp).");
    }
    Destination called = Destination.of(host, imp, false);
    return all.stream()
        .filter(
            each ->
                each.isThroughImp()
                    && ArpanetHost.find(Repertoire.upper(each.name())).equals(listed))
        .findFirst()
        .map(called::withTermsOf)
        .orElse(called);
  }
}
