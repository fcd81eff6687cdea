package ll2741.ssh;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.jcraft.jsch.Identity;
import com.jcraft.jsch.JSch;
import com.jcraft.jsch.JSchException;
import com.jcraft.jsch.KeyPair;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import ll2741.net.Question;
import ll2741.store.Trouble;
import org.jspecify.annotations.Nullable;

/**
 * A private key in a file. JSch would ask for the passphrase of every key before it offered any. So
 * this class tells JSch that it is not encrypted, and asks only when the server has agreed to the
 * key.
 */
final class KeyFile implements Identity {
  private static final int MAX_BYTES = 64 * 1024;

  private final Path file;
  private final KeyPair pair;
  private final Questions questions;
  private int triesLeft;
  private boolean passphraseFailed;

  private KeyFile(Path file, KeyPair pair, Questions questions, int tries) {
    this.file = file;
    this.pair = pair;
    this.questions = questions;
    triesLeft = tries;
  }

  /**
   * Reads a key file. If that fails, the exception's message names the file, and says what is wrong
   * with it.
   */
  static KeyFile read(JSch jsch, Path file, Questions questions, int tries) throws IOException {
    String text;
    try {
      text = readText(file);
    } catch (IOException e) {
      throw new IOException(file + ": " + Trouble.reason(e), e);
    }
    try {
      return new KeyFile(file, KeyPair.load(jsch, text.getBytes(UTF_8), null), questions, tries);
    } catch (JSchException | RuntimeException e) {
      boolean isPublic = text.matches("(?s)(ssh-|ecdsa-|-+ ?BEGIN[^\n]* PUBLIC KEY).*");
      throw new IOException(
          file
              + (isPublic
                  ? ": it is a public key, and the private one is needed"
                  : ": it is not a private key of a kind that can be used"),
          e);
    }
  }

  /** JSch takes a key only as OpenSSH writes it, with no byte-order mark and no stray blanks. */
  private static String readText(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES);
    }
    boolean isUtf16 = bytes.length > 0 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
    String text = new String(bytes, isUtf16 ? UTF_16 : UTF_8).replace("\uFEFF", "").strip();
    // A PuTTY key's comment is covered by its checksum, so its lines must stay as they are.
    return (text.startsWith("PuTTY") ? text : text.replaceAll("[ \t]*\\R[ \t]*", "\n")) + "\n";
  }

  /** Returns true if the user was asked for the passphrase, and did not give the right one. */
  boolean stayedLocked() {
    return passphraseFailed;
  }

  /**
   * Returns true if this is known, without its passphrase, to be the same key as one of the
   * agent's.
   */
  boolean isSameAs(Identity other) {
    return Arrays.equals(pair.getPublicKeyBlob(), other.getPublicKeyBlob());
  }

  /**
   * Asks for the passphrase if need be, and returns true if the key is usable. An empty answer
   * skips the key, as in OpenSSH.
   */
  private boolean unlock() {
    while (pair.isEncrypted() && triesLeft > 0) {
      String passphrase = questions.ask(Question.Kind.SECRET, "Passphrase for " + file + ": ");
      triesLeft = passphrase.isEmpty() ? 0 : triesLeft - 1;
      passphraseFailed = passphrase.isEmpty() || !pair.decrypt(passphrase.getBytes(UTF_8));
      if (passphraseFailed && !passphrase.isEmpty()) {
        questions.tell("That is not the key's passphrase.");
      }
    }
    return !pair.isEncrypted();
  }

  /** In the older PEM files even the public half, and the key's type, may need the passphrase. */
  @Override
  public byte @Nullable [] getPublicKeyBlob() {
    return pair.getPublicKeyBlob() != null || unlock() ? pair.getPublicKeyBlob() : null;
  }

  @Override
  public String getAlgName() {
    return getPublicKeyBlob() == null ? "locked" : pair.getKeyTypeString();
  }

  @Override
  public byte @Nullable [] getSignature(byte[] data) {
    return getSignature(data, getAlgName());
  }

  @Override
  public byte @Nullable [] getSignature(byte[] data, String algorithm) {
    return unlock() ? pair.getSignature(data, algorithm) : null;
  }

  @Override
  public String getName() {
    return file.toString();
  }

  @Override
  public boolean isEncrypted() {
    return false;
  }

  @Override
  public boolean setPassphrase(byte @Nullable [] passphrase) {
    return true;
  }

  @Override
  public void clear() {
    pair.dispose();
  }
}
