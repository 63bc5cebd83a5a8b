package org.cairnsearch.problems.text;

/**
 * Input that cannot be used: unreadable, malformed, ambiguous, cut short or too large. It is the
 * only exception that a reader throws for its input. The message is one line that names the place
 * and the cause, such as {@code board.txt, line 3: a tile must be a whole number, but is "1.5"}.
 */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int QUOTED_LENGTH = 40;

  /** The message without its place. */
  private final String reason;

  /** Creates an error that has no place, or whose reason names it. */
  public InputException(String reason) {
    this("", reason);
  }

  /** Creates an error at a place, such as a file's name or a flag. */
  public InputException(String place, String reason) {
    super(place.isEmpty() ? reason : place + ": " + reason);
    this.reason = reason;
  }

  /** Returns the cause in words, without the place. */
  public String reason() {
    return reason;
  }

  /** Makes a piece of input fit for a message: quoted, shortened, control characters escaped. */
  public static String quote(String input) {
    var quoted = new StringBuilder("\"");
    int[] head = input.codePoints().limit(QUOTED_LENGTH + 1).toArray();
    for (int i = 0; i < Math.min(head.length, QUOTED_LENGTH); i++) {
      if (Character.isISOControl(head[i])) {
        quoted.append(head[i] == '\t' ? "\\t" : String.format("\\x%02x", head[i]));
      } else {
        quoted.appendCodePoint(head[i]);
      }
    }
    return quoted.append(head.length > QUOTED_LENGTH ? "...\"" : "\"").toString();
  }
}
