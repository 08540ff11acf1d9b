package dsplab.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** Text in whichever Unicode encoding an editor saved it. */
public final class UnicodeText {
  private UnicodeText() {}

  /** The text without its byte-order mark. The name is for the refusal of other bytes. */
  public static String decode(String name, byte[] content) {
    String start = new String(content, 0, Math.min(4, content.length), ISO_8859_1);
    Charset charset = charsetOf(start);
    try {
      return charset
          .newDecoder()
          .decode(ByteBuffer.wrap(content))
          .toString()
          .replaceFirst("^\uFEFF+", "");
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException(
          name + " is not " + charset + " text: save it again as UTF-8.");
    }
  }

  /** By the byte-order mark, or else by the zero bytes around a first character in ASCII. */
  private static Charset charsetOf(String start) {
    if (start.matches("(?s)(\\xFF\\xFE|.\\x00)\\x00\\x00")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.startsWith("\0\0")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("(?s)(\\xFF\\xFE|.\\x00).*")) {
      return UTF_16LE;
    }
    return start.matches("(?s)(\\xFE\\xFF|\\x00).*") ? UTF_16BE : UTF_8;
  }
}
