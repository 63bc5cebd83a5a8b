package org.cairnsearch.problems.magic;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cairnsearch.StateCodec;
import org.cairnsearch.problems.text.Fields;
import org.cairnsearch.problems.text.Line;
import org.cairnsearch.problems.text.Text;

/** The numbers from 1 up, one in each cell of a square or a cube. */
public final class Arrangements {
  private static final Pattern HEADING =
      Pattern.compile("(?i)\\W{0,20}(layer|level|plane|slice)\\W{0,4}\\d{1,3}\\W{0,200}");
  private static final CharMatcher RULE = CharMatcher.anyOf("-+=|: \t");

  /** A longer file has a number to a line, and even a list of the lines to keep would be large. */
  private static final int MOST_LINES_TO_SIFT = 1 << 20;

  /** So many different numbers do not fit in the 100 MB of a text. */
  private static final long TOO_MANY_CELLS = 13_000_000;

  private static final int SHUFFLE_BATCH = 256;

  private final String shape;
  private final int dimensions;
  private final int maxOrder;

  /** Creates the arrangements of a shape, which is a word for messages. */
  public Arrangements(String shape, int dimensions, int maxOrder) {
    this.shape = shape;
    this.dimensions = dimensions;
    this.maxOrder = maxOrder;
  }

  /** Refuses an order that is out of range. */
  public void checkOrder(int order) {
    checkArgument(order >= 1 && order <= maxOrder, "order is %s; give 1 to %s", order, maxOrder);
  }

  /** Returns the order of the cells, or refuses them if they are not an arrangement. */
  public int orderOf(int[] cells) {
    int order = nearestOrder(cells.length);
    checkArgument(size(order) == cells.length, "%s", misfit(cells.length));
    BitSet seen = new BitSet();
    for (int cell = 0; cell < cells.length; cell++) {
      int value = cells[cell];
      checkArgument(
          value >= 1 && value <= cells.length && !seen.get(value),
          "Cell %s holds %s, which is repeated or out of range; give each of 1 to %s once",
          cell,
          value,
          cells.length);
      seen.set(value);
    }
    return order;
  }

  /**
   * Reads the cells in order, however they are split into lines. Ruled lines, the headings of
   * layers and a first line that gives the order are skipped.
   */
  public int[] read(Text text) {
    List<Line> lines = text.numericLines();
    if (lines.size() <= MOST_LINES_TO_SIFT) {
      lines = withoutDecorations(lines);
    }
    Fields fields = text.fields(lines);
    long count = fields.remaining(TOO_MANY_CELLS);
    if (count == TOO_MANY_CELLS) {
      throw text.error("there are " + count + " numbers or more, too many to read as a " + shape);
    }
    int order = nearestOrder(count);
    if (count == size(order) + 1 && lines.get(0).fields().equals(List.of("" + order))) {
      fields.next("the order");
      count--;
    }
    if (size(order) != count) {
      while (fields.hasNext()) {
        fields.nextDouble("a cell"); // A stray word says more than the count does.
      }
      throw text.error(misfit(count));
    }
    int[] cells = new int[(int) count];
    BitSet seen = new BitSet();
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] = fields.nextInt("a cell", 1, cells.length);
      if (seen.get(cells[cell])) {
        throw fields.error(
            cells[cell] + " appears twice, but each of 1 to " + count + " must appear once");
      }
      seen.set(cells[cell]);
    }
    return cells;
  }

  /** Returns a view, since a copy would double the memory that the text takes. */
  private List<Line> withoutDecorations(List<Line> lines) {
    int[] kept =
        IntStream.range(0, lines.size()).filter(i -> !isDecoration(lines.get(i).text())).toArray();
    return Lists.transform(Ints.asList(kept), lines::get);
  }

  private boolean isDecoration(String line) {
    return (line.length() > 2 && RULE.matchesAllOf(line))
        || (dimensions > 2 && HEADING.matcher(line).matches());
  }

  private long size(int order) {
    return LongMath.pow(order, dimensions);
  }

  private int nearestOrder(long count) {
    long order = Math.round(Math.pow((double) count, 1.0 / dimensions));
    return (int) Math.max(1, Math.min(maxOrder, order));
  }

  private String misfit(long count) {
    int order = nearestOrder(count);
    return ("there are " + count + " numbers, but a " + shape + " of order " + order)
        + ((order == maxOrder ? ", the largest, has " : " has ") + size(order));
  }

  /** Returns a codec for the states of one order. */
  public <S> StateCodec<S> codec(int order, Function<S, int[]> cellsOf, Function<int[], S> state) {
    return new StateCodec<>() {
      @Override
      public void write(S value, DataOutput out) throws IOException {
        for (int cell : cellsOf.apply(value)) {
          out.writeInt(cell);
        }
      }

      @Override
      public S read(DataInput in) throws IOException {
        int[] cells = new int[(int) size(order)];
        for (int cell = 0; cell < cells.length; cell++) {
          cells[cell] = in.readInt();
        }
        return state.apply(cells);
      }
    };
  }

  /** Returns 1 to {@code size} in random order. */
  public static int[] shuffled(int size, RandomGenerator random) {
    int[] cells = new int[size];
    // Drawing a batch of places first lets the processor wait for many cache misses at once.
    int[] others = new int[Math.min(size, SHUFFLE_BATCH)];
    for (int from = 0; from < size; from += SHUFFLE_BATCH) {
      shuffleIn(cells, from, Math.min(SHUFFLE_BATCH, size - from), others, random);
    }
    return cells;
  }

  private static void shuffleIn(
      int[] cells, int from, int count, int[] others, RandomGenerator random) {
    for (int i = 0; i < count; i++) {
      others[i] = random.nextInt(from + i + 1);
    }
    for (int i = 0; i < count; i++) {
      cells[from + i] = cells[others[i]];
      cells[others[i]] = from + i + 1;
    }
  }

  /** Returns the cell of each value. */
  public static int[] index(int[] cells) {
    int[] index = new int[cells.length + 1];
    for (int cell = 0; cell < cells.length; cell++) {
      index[cells[cell]] = cell;
    }
    return index;
  }

  /** Returns a view of every pair below {@code size}, or as many as a list holds. */
  public static <M> List<M> pairs(int size, Pair<M> pair) {
    int count = (int) Math.min(Integer.MAX_VALUE, (long) size * (size - 1) / 2);
    return new AbstractList<>() {
      @Override
      public M get(int index) {
        // Round a ring: first every pair that is one apart, then two apart, and so on.
        int first = Objects.checkIndex(index, count) % size;
        int second = first + 1 + index / size;
        return pair.of(first, second < size ? second : second - size);
      }

      @Override
      public int size() {
        return count;
      }
    };
  }

  /**
   * Makes something of two numbers.
   *
   * @param <M> what it makes
   */
  public interface Pair<M> {
    /** Returns what the two numbers make. */
    M of(int first, int second);
  }

  /** Appends a row of numbers, aligned to the width of {@code largest}. */
  public static void appendRow(StringBuilder out, int[] cells, int from, int length, int largest) {
    int width = Integer.toString(largest).length();
    for (int i = 0; i < length; i++) {
      String digits = Integer.toString(cells[from + i]);
      out.append(" ".repeat(width - digits.length() + (i == 0 ? 0 : 1))).append(digits);
    }
  }
}
