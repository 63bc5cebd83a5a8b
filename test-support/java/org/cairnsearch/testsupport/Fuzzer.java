package org.cairnsearch.testsupport;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Feeds a parser damaged copies of good samples, and fails if anything but a refusal comes out.
 * {@code -Dcairn.fuzz=N} makes N times as many, and {@code -Dcairn.seed=N} makes others.
 */
public final class Fuzzer {
  private static final int SHRINKING_TRIES = 300;

  private Fuzzer() {}

  /** A parser under test. */
  public interface Target {
    /** Returns true if it took the input, and false if it refused it in the documented way. */
    boolean accepts(byte[] input) throws IOException;
  }

  /** Returns the samples as UTF-8. */
  public static List<byte[]> samples(String... texts) {
    return Arrays.stream(texts).map(text -> text.getBytes(UTF_8)).toList();
  }

  /** Returns so many damaged copies of the samples, times {@code cairn.fuzz}. */
  public static Iterable<byte[]> mutations(List<byte[]> samples, int rounds) {
    var mutations = new Mutations(samples, Long.getLong("cairn.seed", 1));
    return Stream.generate(mutations::next).limit(rounds * Long.getLong("cairn.fuzz", 1))::iterator;
  }

  /** Tries the samples, which must be accepted, and then so many mutations of them. */
  public static void run(List<byte[]> samples, int rounds, Target target) throws IOException {
    for (byte[] sample : samples) {
      assertTrue(target.accepts(sample), () -> "The sample " + show(sample) + " is refused");
    }
    Map<String, AssertionError> faults = new LinkedHashMap<>();
    boolean refusedAny = false;
    for (byte[] input : mutations(samples, rounds)) {
      try {
        refusedAny |= !target.accepts(input);
      } catch (RuntimeException | Error e) {
        faults.computeIfAbsent(
            kind(e),
            kind -> new AssertionError(e + " from " + show(shrink(input, kind, target)), e));
      }
    }
    if (!faults.isEmpty()) {
      throw new AssertionError(
          faults.values().stream().map(Throwable::getMessage).collect(Collectors.joining("\n")),
          faults.values().iterator().next().getCause());
    }
    assertTrue(refusedAny, "No mutation was refused");
  }

  /** Cuts out ever smaller pieces, as long as the fault stays the same. */
  private static byte[] shrink(byte[] input, String kind, Target target) {
    byte[] least = input;
    int tries = 0;
    for (int size = least.length / 2; size > 0; size /= 2) {
      for (int at = 0; at + size <= least.length && tries++ < SHRINKING_TRIES; ) {
        byte[] shorter = Mutations.splice(least, at, at + size);
        if (kind.equals(faultOf(shorter, target))) {
          least = shorter;
        } else {
          at += size;
        }
      }
    }
    return least;
  }

  private static @Nullable String faultOf(byte[] input, Target target) {
    try {
      target.accepts(input);
      return null;
    } catch (IOException | RuntimeException | Error e) {
      return kind(e);
    }
  }

  /** Tells faults apart by their class, and the innermost of our own lines. */
  private static String kind(Throwable fault) {
    return fault.getClass()
        + Arrays.stream(fault.getStackTrace())
            .map(Object::toString)
            .filter(frame -> frame.contains("org.cairnsearch"))
            .findFirst()
            .orElse("");
  }

  private static String show(byte[] input) {
    return Ascii.truncate(new String(input, ISO_8859_1), 400, "...")
        .chars()
        .mapToObj(
            c -> c >= ' ' && c <= '~' ? Character.toString(c) : "\\" + Integer.toOctalString(c))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
