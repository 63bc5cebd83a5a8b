package org.cairnsearch.problems.text;

import java.util.List;

/**
 * A cursor over the {@linkplain Line#fields fields} of several lines, for formats in which line
 * breaks mean nothing. Each {@code what} is a phrase for messages, such as {@code "the capacity"}.
 */
public final class Fields {
  private final String source;
  private final List<Line> lines;
  private int nextLine;
  private Line line;
  private List<String> fields = List.of();
  private int nextField;

  Fields(String source, List<Line> lines) {
    this.source = source;
    this.lines = lines;
    this.line = new Line(source, 1, "");
  }

  /** Says whether a field is left. */
  public boolean hasNext() {
    if (nextField < fields.size()) {
      return true;
    }
    while (nextLine < lines.size() && lines.get(nextLine).fields().isEmpty()) {
      nextLine++;
    }
    return nextLine < lines.size();
  }

  /** Takes the next field. */
  public String next(String what) {
    while (nextField == fields.size()) {
      if (nextLine == lines.size()) {
        throw error("the input ends where " + what + " should be");
      }
      line = lines.get(nextLine++);
      fields = line.fields();
      nextField = 0;
    }
    return fields.get(nextField++);
  }

  /** Takes the next field as a whole number from {@code min} to {@code max}. */
  public int nextInt(String what, int min, int max) {
    return (int) nextLong(what, min, max);
  }

  /** Takes the next field as a whole number from {@code min} to {@code max}. */
  public long nextLong(String what, long min, long max) {
    String field = next(what);
    return line.toLong(field, what, min, max);
  }

  /** Takes the next field as a finite number. */
  public double nextDouble(String what) {
    String field = next(what);
    return line.toDouble(field, what);
  }

  /** Counts the fields that are left, up to {@code most}, in time proportional to the count. */
  public long remaining(long most) {
    long count = (long) fields.size() - nextField;
    for (int i = nextLine; i < lines.size() && count < most; i++) {
      count += lines.get(i).fields().size();
    }
    return Math.min(count, most);
  }

  /**
   * Refuses input with fewer than {@code count} fields left. Call it before allocating what a
   * header promises; {@code what} is a plural, such as {@code "distances"}.
   */
  public void require(long count, String what) {
    long left = remaining(count);
    if (left < count) {
      throw error("the input is cut short: expected " + count + " " + what + ", but found " + left);
    }
  }

  /** Refuses input with a field left after {@code what}, such as {@code "the last item"}. */
  public void requireEnd(String what) {
    if (hasNext()) {
      String extra = next(what);
      throw error("unexpected " + InputException.quote(extra) + " after " + what);
    }
  }

  /** Returns an error at the line of the field that was taken last, for the caller to throw. */
  public InputException error(String reason) {
    return fields.isEmpty() ? new InputException(source, reason) : line.error(reason);
  }
}
