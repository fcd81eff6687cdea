package ll2741.host;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import ll2741.cms.scan.Tokens;
import ll2741.code.Repertoire;

/** A salted PBKDF2 hash of a password. Letter case and surrounding blanks are ignored. */
final class PasswordHash {
  private static final String SCHEME = "pbkdf2-sha512";
  private static final int ITERATIONS = 210_000;
  private static final Pattern FORM =
      Pattern.compile(SCHEME + ":([1-9]\\d{0,6}):((?:\\p{XDigit}{2})+):(\\p{XDigit}{64})");

  /** Hashing is slow on purpose. One at a time leaves a processor for the users who are in. */
  private static final Semaphore HASHING_LOCK = new Semaphore(1, true);

  private PasswordHash() {}

  static String of(String password) {
    byte[] salt = new byte[16];
    new SecureRandom().nextBytes(salt);
    HexFormat hex = HexFormat.of();
    return SCHEME
        + ":"
        + ITERATIONS
        + ":"
        + hex.formatHex(salt)
        + ":"
        + hex.formatHex(derive(password, salt, ITERATIONS));
  }

  static boolean isWellFormed(String hash) {
    return FORM.matcher(hash).matches();
  }

  static boolean matches(String hash, String password) {
    Matcher parts = FORM.matcher(hash);
    HexFormat hex = HexFormat.of();
    return parts.matches()
        && MessageDigest.isEqual(
            hex.parseHex(parts.group(3)),
            derive(password, hex.parseHex(parts.group(2)), Integer.parseInt(parts.group(1))));
  }

  static String normalize(String password) {
    return Repertoire.upper(new Tokens(Repertoire.plain(password)).toString());
  }

  private static byte[] derive(String password, byte[] salt, int iterations) {
    HASHING_LOCK.acquireUninterruptibly();
    try {
      return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
          .generateSecret(new PBEKeySpec(normalize(password).toCharArray(), salt, iterations, 256))
          .getEncoded();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every Java has PBKDF2", e);
    } finally {
      HASHING_LOCK.release();
    }
  }
}
