package org.cairnsearch.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Ticker;
import com.google.common.math.Quantiles;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;

/** What a benchmark measures with, and reports to. */
public final class Bench {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private final boolean quick;
  private final boolean cpuTime;

  /**
   * The medians of two measurements that took turns.
   *
   * @param ratio the median over the rounds of ours divided by theirs
   */
  public record Comparison(double ours, double theirs, double ratio) {}

  Bench(boolean quick, boolean cpuTime) {
    this.quick = quick;
    this.cpuTime = cpuTime;
  }

  /** Says whether the short form was asked for. */
  public boolean quick() {
    return quick;
  }

  /** Returns one size for the short form, and another for the full one. */
  public int size(int inQuick, int inFull) {
    return quick ? inQuick : inFull;
  }

  /** Returns a reference file, such as {@code tiles/korf100.tsv}. */
  public Path data(String name) {
    Path path = Path.of(System.getProperty("cairn.data", ""), name);
    checkState(Files.exists(path), "%s is missing; set CAIRN_DATA to the reference data", path);
    return path;
  }

  /** Returns the clock to give each search: the wall's, or under {@code --cpu} the thread's. */
  public Ticker ticker() {
    if (!cpuTime) {
      return Ticker.systemTicker();
    }
    return new Ticker() {
      @Override
      public long read() {
        return THREADS.getCurrentThreadCpuTime();
      }
    };
  }

  /** Times one run of the work by the {@link #ticker}. */
  public double seconds(Runnable work) {
    Ticker clock = ticker();
    long start = clock.read();
    work.run();
    return (clock.read() - start) / 1e9;
  }

  /** Times work that returns its steps, and gives the steps per second. */
  public double rate(LongSupplier work) {
    long[] steps = new long[1];
    double seconds = seconds(() -> steps[0] = work.getAsLong());
    return steps[0] / seconds;
  }

  /** Repeats the work, at least once, until it has run for so many seconds. */
  public void warmUp(double seconds, Runnable work) {
    double spent = 0;
    do {
      spent += seconds(work);
    } while (spent < seconds);
  }

  /** Returns the median of so many measurements. */
  public double median(int rounds, DoubleSupplier measurement) {
    double[] values = new double[rounds];
    Arrays.setAll(values, round -> measurement.getAsDouble());
    return median(values);
  }

  /** Returns the median of the values. */
  public static double median(double... values) {
    return Quantiles.median().compute(values);
  }

  /** Takes two measurements by turns, each first in half the rounds, so that drift hits both. */
  public Comparison compare(int rounds, DoubleSupplier ours, DoubleSupplier theirs) {
    double[] first = new double[rounds];
    double[] second = new double[rounds];
    double[] ratios = new double[rounds];
    for (int i = 0; i < rounds; i++) {
      if (i % 2 == 0) {
        first[i] = ours.getAsDouble();
        second[i] = theirs.getAsDouble();
      } else {
        second[i] = theirs.getAsDouble();
        first[i] = ours.getAsDouble();
      }
      ratios[i] = first[i] / second[i];
    }
    return new Comparison(median(first), median(second), median(ratios));
  }

  /** Returns the bytes that this thread allocates during the work. */
  public long allocatedBytes(Runnable work) {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    work.run();
    return THREADS.getCurrentThreadAllocatedBytes() - before;
  }

  /** Prints a figure that has no target. */
  public void row(String work, String figure) {
    print(work, figure, "", "");
  }

  /** Prints a figure, its target, and whether that was met. */
  public void row(String work, String figure, String target, boolean met) {
    print(work, figure, target, met ? "met" : "**missed**");
  }

  /** Prints a figure that should reach the target. The unit may be empty. */
  public void atLeast(String work, double figure, double target, String unit) {
    row(work, format(figure, unit), "at least " + format(target, unit), figure >= target);
  }

  /** Prints a figure that should not pass the target. The unit may be empty. */
  public void atMost(String work, double figure, double target, String unit) {
    row(work, format(figure, unit), "at most " + format(target, unit), figure <= target);
  }

  /** Writes a number to three digits, or from 1000 up as a whole number, with its unit. */
  public static String format(double value, String unit) {
    String number =
        Math.abs(value) < 1000
            ? new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
            : String.format(Locale.ROOT, "%,.0f", value);
    return (number + " " + unit).strip();
  }

  /** Returns the command line of a fresh JVM on this class path, as for timing a cold start. */
  public static List<String> javaCommand(List<String> jvmFlags, Class<?> main, String... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmFlags);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(args));
    return command;
  }

  private static void print(String... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(cell -> cell.replace("|", "\\|"))
            .collect(Collectors.joining(" | ", "| ", " |")));
  }
}
