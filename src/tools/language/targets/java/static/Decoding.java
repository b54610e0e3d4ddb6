package thepackage;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;

/** Reads files as people save them. */
public final class Decoding {
  private Decoding() {}

  /** Decodes UTF-8 or UTF-16, with or without a mark, else Windows-1252. Line ends stay as they are. */
  public static String decode(byte[] bytes) {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (Arrays.equals(bytes, 0, Math.min(mark.length, bytes.length), mark, 0, mark.length)) {
        return new String(bytes, mark.length, bytes.length - mark.length, charset);
      }
    }
    // Mostly-ASCII text in UTF-16 has a zero in every other byte, and hardly any in the rest.
    if (bytes.length >= 4 && bytes.length % 2 == 0) {
      double even = shareOfZeros(bytes, 0);
      double odd = shareOfZeros(bytes, 1);
      if (odd > 0.6 && even < 0.1) {
        return new String(bytes, UTF_16LE);
      }
      if (even > 0.6 && odd < 0.1) {
        return new String(bytes, UTF_16BE);
      }
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  private static double shareOfZeros(byte[] bytes, int parity) {
    int length = Math.min(bytes.length, 4096);
    int zeros = 0;
    for (int index = parity; index < length; index += 2) {
      zeros += bytes[index] == 0 ? 1 : 0;
    }
    return zeros / (length / 2.0);
  }
}
