package org.cairnsearch.problems.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;

/**
 * Cuts characters into lines and keeps them as UTF-8 in small pages, so that a text needs about its
 * own size in memory however short its lines are, and no large array is ever copied.
 */
final class LineStore {
  static final int MAX_BYTES = 100_000_000;
  static final int MAX_LINES = 8_000_000;
  static final int MAX_LINE_LENGTH = 4_000_000;
  private static final int PAGE = 1 << 10;

  private final String source;
  private final List<byte[]> pages = new ArrayList<>();
  private final List<int[]> ends = new ArrayList<>();
  private final StringBuilder current = new StringBuilder();
  private int bytes;
  private int count;
  private long seen;
  private boolean afterReturn;

  LineStore(String source) {
    this.source = source;
  }

  void append(CharSequence chars) {
    seen += chars.length();
    if (seen > MAX_BYTES) {
      throw tooLarge(source);
    }
    for (int i = 0, length = chars.length(); i < length; i++) {
      char c = chars.charAt(i);
      if (c == '\r' || c == '\u2028' || c == '\u2029' || (c == '\n' && !afterReturn)) {
        endLine();
      } else if (c == 0) {
        throw error("this is binary data, not text");
      } else if (c != '\n' && !isInvisible(c)) {
        if (current.length() == MAX_LINE_LENGTH) {
          throw error("the line is longer than the limit of " + MAX_LINE_LENGTH + " characters");
        }
        current.append(c >= ' ' && c <= '~' ? c : plain(c));
      }
      afterReturn = c == '\r';
    }
  }

  /** Takes a last line that has no line end. */
  void finish() {
    if (!current.isEmpty()) {
      endLine();
    }
  }

  int size() {
    return count;
  }

  String get(int index) {
    int start = index == 0 ? 0 : end(index - 1);
    byte[] line = new byte[end(index) - start];
    for (int done = 0; done < line.length; ) {
      int at = start + done;
      int piece = Math.min(line.length - done, PAGE - at % PAGE);
      System.arraycopy(pages.get(at / PAGE), at % PAGE, line, done, piece);
      done += piece;
    }
    return new String(line, UTF_8);
  }

  /** Returns an error on the line that is being read. */
  InputException error(String reason) {
    return new InputException(Line.place(source, count + 1), reason);
  }

  static InputException tooLarge(String source) {
    return new InputException(
        source, "the text is larger than the limit of " + MAX_BYTES / 1_000_000 + " MB");
  }

  private int end(int index) {
    return ends.get(index / PAGE)[index % PAGE];
  }

  private void endLine() {
    byte[] line = current.toString().getBytes(UTF_8);
    current.setLength(0);
    if (count == MAX_LINES) {
      throw new InputException(source, "there are more than the limit of " + MAX_LINES + " lines");
    } else if (line.length > MAX_BYTES - bytes) {
      throw tooLarge(source);
    }
    for (int done = 0; done < line.length; ) {
      if (bytes % PAGE == 0) {
        pages.add(new byte[PAGE]);
      }
      int piece = Math.min(line.length - done, PAGE - bytes % PAGE);
      System.arraycopy(line, done, pages.get(bytes / PAGE), bytes % PAGE, piece);
      done += piece;
      bytes += piece;
    }
    if (count % PAGE == 0) {
      ends.add(new int[PAGE]);
    }
    ends.get(count / PAGE)[count % PAGE] = bytes;
    count++;
  }

  /** Byte-order marks, zero-width spaces, marks of direction, and the end-of-file mark of DOS. */
  private static boolean isInvisible(char c) {
    return switch (c) {
      case 0xFEFF, 0x200B, 0x200E, 0x200F, 0x2060, 0x202A, 0x202B, 0x202C, 0x1A -> true;
      default -> false;
    };
  }

  /** Undoes what word processors and input methods make of ASCII characters. */
  private static char plain(char c) {
    if (c >= 0xFF01 && c <= 0xFF5E) {
      return (char) (c - 0xFF01 + '!'); // the full-width forms, in ASCII's order
    }
    return switch (c) {
      case '\f', 0x0B -> ' ';
      case 0x2212, 0x2010, 0x2011, 0x2012, 0x2013, 0x2014 -> '-';
      case 0x2018, 0x2019, 0x2032, 0x02BC, 0xB4 -> '\'';
      case 0x201C, 0x201D -> '"';
      default -> Character.isSpaceChar(c) ? ' ' : c;
    };
  }
}
