package org.cairnsearch.examples.knapsack;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cairnsearch.problems.text.Fields;
import org.cairnsearch.problems.text.Line;
import org.cairnsearch.problems.text.Text;

/**
 * A knapsack as a file gives it: {@code n capacity}, then {@code value weight} for each of up to
 * 500,000 items. A known answer may follow as n zeros and ones, and is ignored.
 *
 * <p>Numbers with a decimal point are made whole by counting in smaller units.
 *
 * @param items numbered from 1
 * @param valueDecimals the places by which the values were shifted
 * @param weightDecimals the places by which the weights and the capacity were shifted
 */
public record KnapsackFile(List<Item> items, long capacity, int valueDecimals, int weightDecimals) {
  private static final int MAX_ITEMS = 500_000;
  private static final int MAX_DECIMALS = 9;

  /** Reads the text. */
  public static KnapsackFile read(Text text) {
    List<Line> lines = text.numericLines();
    Fields fields = text.fields(lines);
    int size = fields.nextInt("the number of items", 0, MAX_ITEMS);
    double capacity = amount(fields, "the capacity");
    if (lines.size() > 1) {
      fields = text.fields(itemLines(lines, size));
    }
    fields.require(2L * size, "values and weights");
    double[] values = new double[size];
    double[] weights = new double[size];
    for (int i = 0; i < size; i++) {
      values[i] = amount(fields, "an item's value");
      weights[i] = amount(fields, "an item's weight");
    }
    if (fields.remaining(size + 1L) == size) {
      for (int i = 0; i < size; i++) {
        fields.nextInt("a flag of the known answer, after the last item,", 0, 1);
      }
    }
    fields.requireEnd("the last of the " + size + " items");

    int valueDecimals = Arrays.stream(values).mapToInt(KnapsackFile::decimals).max().orElse(0);
    int weightDecimals = Arrays.stream(weights).mapToInt(KnapsackFile::decimals).max().orElse(0);
    List<Item> items = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      items.add(
          new Item(i + 1, shift(values[i], valueDecimals), shift(weights[i], weightDecimals)));
    }
    if (!Knapsack.hasExactTotals(items)) {
      throw text.error(Knapsack.TOO_LARGE);
    }
    return new KnapsackFile(items, shift(capacity, weightDecimals), valueDecimals, weightDecimals);
  }

  /**
   * Returns the lines after the header and any heading. Each item must have a line of its own, or
   * else another layout, or a known answer after too few items, could pass for items.
   */
  private static List<Line> itemLines(List<Line> lines, int size) {
    int first = lines.get(0).fields().size() == 1 ? 2 : 1;
    Line header = lines.get(first - 1);
    if (header.fields().size() != 3 - first) {
      throw header.error("expected only the number of items and the capacity above the items");
    }
    if (first < lines.size() && lines.get(first).fields().stream().noneMatch(Line::isNumber)) {
      first++;
    }
    List<Line> rest = lines.subList(first, lines.size());
    for (int item = 0; item < Math.min(size, rest.size()); item++) {
      Line line = rest.get(item);
      int found = line.fields().size();
      if (found != 2) {
        throw line.error(
            ("expected the value and the weight of item " + (item + 1) + " of " + size)
                + (", but found " + found + (found == 1 ? " field" : " fields")));
      }
    }
    return rest;
  }

  /** Returns a value in the file's own units. */
  public double value(double whole) {
    return whole / Math.pow(10, valueDecimals);
  }

  /** Returns a weight in the file's own units. */
  public double weight(long whole) {
    return (double) whole / Math.pow(10, weightDecimals);
  }

  private static double amount(Fields fields, String what) {
    double amount = fields.nextDouble(what);
    if (amount < 0 || amount >= (double) Knapsack.MAX_TOTAL || decimals(amount) > MAX_DECIMALS) {
      throw fields.error(
          what + " is " + amount + "; give zero or more, below 2^53, with at most 9 decimals");
    }
    return amount;
  }

  private static int decimals(double amount) {
    return amount == Math.rint(amount)
        ? 0
        : BigDecimal.valueOf(amount).stripTrailingZeros().scale();
  }

  /** Rounds down, and turns what is too large for a {@code long} into the largest. */
  private static long shift(double amount, int decimals) {
    if (decimals == 0) {
      return (long) amount;
    }
    BigDecimal shifted = BigDecimal.valueOf(amount).movePointRight(decimals);
    return (long) shifted.setScale(0, RoundingMode.DOWN).doubleValue();
  }
}
