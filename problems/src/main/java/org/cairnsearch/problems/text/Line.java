package org.cairnsearch.problems.text;

import java.util.List;

/**
 * One line of a {@link Text}, which knows where it came from. It is immutable.
 *
 * <p>Numbers may be written as {@code 7}, {@code +7}, {@code 7.0} or {@code 0.7e+01}. The methods
 * that read one take {@code what}, a phrase such as {@code "the capacity"} that starts the message
 * if the field will not do.
 */
public final class Line {
  private final String source;
  private final int number;
  private final String content;

  Line(String source, int number, String content) {
    this.source = source;
    this.number = number;
    this.content = content;
  }

  /** Returns the line's number in its source, from 1. */
  public int number() {
    return number;
  }

  /** Returns the line without the white space at its ends. */
  public String text() {
    return content.strip();
  }

  /**
   * Returns the fields, none of them empty. Any run of spaces, tabs, commas, semicolons, bars,
   * double quotes and square brackets separates them. Where the commas may be decimal commas, as in
   * {@code 1,5;2,5}, they stay in their fields, and reading those as numbers says why it fails.
   */
  public List<String> fields() {
    return Syntax.fields(content);
  }

  /**
   * Returns the cells of a spreadsheet's row, trimmed and unquoted. Empty ones are kept, also the
   * first and the last. The separator is the first of semicolon, comma, bar and tab that the line
   * has outside quotes; with none, these are the {@linkplain #fields fields}.
   */
  public List<String> cells() {
    return Syntax.cells(content);
  }

  /** Says whether a field is written as a number. */
  public static boolean isNumber(String field) {
    return Numbers.isNumber(field);
  }

  /** Reads a field of this line as a whole number from {@code min} to {@code max}. */
  public int toInt(String field, String what, int min, int max) {
    return (int) toLong(field, what, min, max);
  }

  /** Reads a field of this line as a whole number from {@code min} to {@code max}. */
  public long toLong(String field, String what, long min, long max) {
    return Numbers.toLong(this, field, what, min, max);
  }

  /** Reads a field of this line as a finite number. */
  public double toDouble(String field, String what) {
    return Numbers.toDouble(this, field, what);
  }

  /** Returns an error at this line, for the caller to throw. */
  public InputException error(String reason) {
    return new InputException(place(source, number), reason);
  }

  /** Returns the line with the white space at its ends. */
  @Override
  public String toString() {
    return content;
  }

  static String place(String source, int number) {
    if (source.isEmpty()) {
      return number == 1 ? "" : "line " + number;
    }
    return source + ", line " + number;
  }
}
