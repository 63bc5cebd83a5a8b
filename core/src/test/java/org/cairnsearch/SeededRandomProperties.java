package org.cairnsearch;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Positive;

class SeededRandomProperties {
  @Property(tries = 50)
  void matchesTheJdksSplitMix(@ForAll long seed) {
    SeededRandom ours = new SeededRandom(seed);
    SplittableRandom theirs = new SplittableRandom(ours.position);
    for (int i = 0; i < 5; i++) {
      assertThat(ours.nextLong()).isEqualTo(theirs.nextLong());
    }
  }

  @Property(tries = 300)
  void aBoundedDrawScalesTheFraction(
      @ForAll long seed, @ForAll @Positive long wide, @ForAll @Positive int narrow) {
    BigInteger fraction = BigInteger.valueOf(new SeededRandom(seed).nextLong() >>> 1);
    assertThat(new SeededRandom(seed).nextLong(wide))
        .isEqualTo(fraction.multiply(BigInteger.valueOf(wide)).shiftRight(63).longValueExact());
    assertThat(new SeededRandom(seed).nextInt(narrow))
        .isEqualTo(fraction.multiply(BigInteger.valueOf(narrow)).shiftRight(63).intValueExact());
  }

  @Property(tries = 300)
  void aDrawStaysInItsRange(@ForAll long seed, @ForAll long a, @ForAll long b) {
    long origin = Math.min(a, b);
    long bound = Math.max(a, b);
    if (origin < bound) {
      assertThat(new SeededRandom(seed).nextLong(origin, bound)).isBetween(origin, bound - 1);
    }
  }

  @Example
  void gaussiansHaveTheirMeanAndSpread() {
    SeededRandom random = new SeededRandom(1);
    double[] draws = DoubleStream.generate(() -> random.nextGaussian(5, 2)).limit(20_000).toArray();
    assertThat(DoubleStream.of(draws).average().orElseThrow()).isBetween(4.95, 5.05);
    assertThat(DoubleStream.of(draws).map(x -> (x - 5) * (x - 5)).average().orElseThrow())
        .isBetween(3.85, 4.15);
  }
}
