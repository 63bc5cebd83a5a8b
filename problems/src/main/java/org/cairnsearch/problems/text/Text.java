package org.cairnsearch.problems.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/**
 * The decoded lines of a file, a stream or a string. It is immutable.
 *
 * <pre>{@code
 * Text text = Text.read(path);
 * Fields fields = text.fields(text.numericLines());
 * int size = fields.nextInt("the size", 1, 1000);
 * fields.require(size, "weights");
 * }</pre>
 *
 * <p>The encoding is UTF-8 or UTF-16, with or without a byte-order mark, or UTF-32 with one. Bytes
 * that are not UTF-8 are read as Windows-1252. Lines end in LF, CRLF or CR. Typographic spaces,
 * dashes, minus signs and quotes, and full-width characters, become their ASCII forms.
 *
 * <p>The limits are 100 MB, 8 million lines, and 4 million characters in a line. A text takes about
 * its own size in memory. Every failure, a missing file included, is an {@link InputException}.
 */
public final class Text {
  private final String source;
  private final LineStore store;

  private Text(String source, LineStore store) {
    store.finish();
    this.source = source;
    this.store = store;
  }

  /** Reads a file. */
  public static Text read(Path file) {
    String source = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(source, "this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      // UTF-32 has four bytes to a character, so only this much is too large for certain.
      if (Files.size(file) > 4L * LineStore.MAX_BYTES) {
        throw LineStore.tooLarge(source);
      }
      return read(in, source);
    } catch (IOException e) {
      throw unreadable(source, e);
    }
  }

  /** Reads a stream to its end, and leaves it open. Messages call it {@code source}. */
  public static Text read(InputStream in, String source) {
    var store = new LineStore(source);
    try {
      Decoder.decode(in, source, store);
    } catch (IOException e) {
      throw unreadable(source, e);
    }
    return new Text(source, store);
  }

  /** Takes a string. Messages call it {@code source}, which may be empty. */
  public static Text of(String content, String source) {
    var store = new LineStore(source);
    store.append(content);
    return new Text(source, store);
  }

  /** Returns the name that messages give this text. */
  public String source() {
    return source;
  }

  /** Returns every line as it stands, for formats in which blank lines or {@code #} are data. */
  public List<Line> allLines() {
    return view(store.size(), i -> new Line(source, i + 1, store.get(i)));
  }

  /**
   * Returns the lines that hold something, without their comments. A comment starts at {@code #} or
   * {@code //}, unless that is inside a word, or at {@code %} at the start of a line. Lines of
   * separators alone, Markdown's code fences and a spreadsheet's {@code sep=} line are left out.
   */
  public List<Line> lines() {
    int[] kept = new int[store.size()];
    int count = 0;
    for (int i = 0; i < kept.length; i++) {
      if (Syntax.holdsData(Syntax.withoutComment(store.get(i)))) {
        kept[count++] = i;
      }
    }
    return view(
        count, i -> new Line(source, kept[i] + 1, Syntax.withoutComment(store.get(kept[i]))));
  }

  /**
   * Returns the {@linkplain #lines lines} of a table of numbers, without the titles and headings
   * above it. Those are lines that have a word, and of whose fields at most half are numbers. If
   * every line is like that, all are returned, so that the reader can say what is wrong with them.
   */
  public List<Line> numericLines() {
    List<Line> lines = lines();
    for (int i = 0; i < lines.size(); i++) {
      if (!Syntax.isTitle(lines.get(i).fields())) {
        return lines.subList(i, lines.size());
      }
    }
    return lines;
  }

  /** Returns a cursor over the fields of some of this text's lines. */
  public Fields fields(List<Line> lines) {
    return new Fields(source, lines);
  }

  /** Returns an error about the text as a whole, for the caller to throw. */
  public InputException error(String reason) {
    return new InputException(source, reason);
  }

  /** An unmodifiable list that makes its elements on demand. */
  static <T> List<T> view(int size, IntFunction<T> element) {
    final class View extends AbstractList<T> implements RandomAccess {
      @Override
      public T get(int index) {
        return element.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    }
    return new View();
  }

  private static InputException unreadable(String source, IOException cause) {
    String reason;
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such file";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission to read it is denied";
    } else {
      reason =
          "it cannot be read: "
              + (cause instanceof FileSystemException f ? f.getReason() : cause.getMessage());
    }
    var error = new InputException(source, reason);
    error.initCause(cause);
    return error;
  }
}
