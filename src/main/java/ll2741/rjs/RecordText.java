package ll2741.rjs;

import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import ll2741.telnet.Code;

/** Converts between the bytes of a NETRJS record and its text, in ASCII or EBCDIC. */
final class RecordText {
  private RecordText() {}

  static int blank(Code code) {
    return code == Code.ASCII ? ' ' : Ebcdic.SPACE;
  }

  /** Encodes text. A character that ASCII lacks becomes a question mark, as it did at CCN. */
  static byte[] bytes(String text, Code code) {
    byte[] bytes = Codes.of(text).toBytes();
    for (int i = 0; i < bytes.length && code == Code.ASCII; i++) {
      int ascii = Ebcdic.toAscii(bytes[i] & 0xFF);
      bytes[i] = (byte) (ascii == Ebcdic.NONE ? '?' : ascii);
    }
    return bytes;
  }

  /** Decodes a record, and removes its trailing blanks. */
  static String text(byte[] bytes, Code code) {
    Codes.Builder codes = new Codes.Builder();
    int length = 0;
    for (byte each : bytes) {
      codes.add(code == Code.EBCDIC ? each : Ebcdic.fromNetwork(each < 0 ? '?' : each));
      length = each == blank(code) ? length : codes.length();
    }
    codes.cut(length);
    return codes.take().toString();
  }
}
