package org.cairnsearch.problems.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Finds a stream's encoding from its first bytes, and decodes it a block at a time. */
final class Decoder {
  private static final int BLOCK = 8192;

  private Decoder() {}

  static void decode(InputStream in, String source, LineStore lines) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
    CharBuffer chars = CharBuffer.allocate(BLOCK);
    boolean ended = fill(in, bytes);
    if (startsWith(bytes, 'P', 'K', 3, 4)
        || startsWith(bytes, 0x1F, 0x8B)
        || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(
          source, "this is an archive or a workbook; unpack it, or save it as text or CSV");
    }
    Charset charset = detect(bytes);
    CharsetDecoder decoder = charset.newDecoder();
    while (true) {
      CoderResult result = decoder.decode(bytes, chars, ended);
      lines.append(chars.flip());
      chars.clear();
      if (result.isError()) {
        if (!charset.equals(UTF_8)) {
          throw lines.error("the " + charset + " text is damaged or cut short");
        }
        // Not UTF-8, so a legacy code page. They agree on all that a reader looks at.
        lines.append(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
      } else if (result.isUnderflow()) {
        if (ended) {
          return;
        }
        ended = fill(in, bytes.compact());
      }
    }
  }

  /** Fills the buffer, leaves it ready to be read, and says whether the stream ended. */
  private static boolean fill(InputStream in, ByteBuffer bytes) throws IOException {
    int wanted = bytes.remaining();
    int read = in.readNBytes(bytes.array(), bytes.arrayOffset() + bytes.position(), wanted);
    bytes.position(bytes.position() + read).flip();
    return read < wanted;
  }

  private static Charset detect(ByteBuffer bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      return UTF_16LE;
    } else if (startsWith(bytes, 0xFE, 0xFF)) {
      return UTF_16BE;
    }
    // Without a mark, UTF-16 shows in the zero half of each ASCII character.
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.limit(); i++) {
      zeros[i & 1] += bytes.get(i) == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (8 * most > bytes.limit() && most > 4 * Math.min(zeros[0], zeros[1])) {
      return most == zeros[0] ? UTF_16BE : UTF_16LE;
    }
    return UTF_8;
  }

  private static boolean startsWith(ByteBuffer bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.limit() || bytes.get(i) != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
