package org.cairnsearch.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ChecksTest {
  @Test
  void aSettingMayLieOnItsLimitsButNotBeyond() {
    assertThat(Parameters.atLeast("x", 3, 3)).isEqualTo(3);
    assertThat(Parameters.between("x", 2, 2, 2)).isEqualTo(2);
    assertThat(Parameters.fraction("x", 0)).isZero();
    assertThat(Parameters.fraction("x", 1)).isOne();
    assertThat(Parameters.positive("x", Double.MIN_VALUE)).isPositive();
    List<Runnable> bad =
        List.of(
            () -> Parameters.atLeast("x", 2, 3),
            () -> Parameters.between("x", 1, 2, 2),
            () -> Parameters.between("x", 3, 2, 2),
            () -> Parameters.fraction("x", Math.nextUp(1.0)),
            () -> Parameters.fraction("x", Double.NaN),
            () -> Parameters.positive("x", 0),
            () -> Parameters.positive("x", Double.POSITIVE_INFINITY));
    for (Runnable setting : bad) {
      assertThatIllegalArgumentException().isThrownBy(setting::run).withMessageStartingWith("x is");
    }
  }

  @Test
  void aSettingIsDescribedTheSameInEveryProcess() {
    assertThat(Parameters.describe(new Object())).isEqualTo("custom");
    assertThat(Parameters.describe(List.of(1))).isEqualTo("[1]");
  }

  @Test
  void aBadNumberFromAModelIsShownWithItsPlace() {
    int[] state = {1, 2};
    assertThatIllegalStateException()
        .isThrownBy(() -> Costs.checkAfter(Double.NaN, state, "up"))
        .withMessageContaining("NaN for the move up in the state [1, 2].");
    assertThatIllegalStateException()
        .isThrownBy(() -> Costs.checkViolation(-1, state))
        .withMessageContaining("-1.0 for the state [1, 2].");
    assertThat(Costs.describe("x".repeat(5000))).hasSize(2000).endsWith("...");
  }

  @Test
  void roundingNeverHidesADifferenceOfOne() {
    assertThat(0.1 + 0.2 - 0.3).isLessThan(Costs.rounding(-0.3));
    assertThat(Costs.rounding(1)).isLessThan(1e-9);
    assertThat(Costs.rounding(0x1p52)).isStrictlyBetween(0.0, 0.5);
  }

  @Test
  void aGuardAdmitsUpToItsCapAndPassesOnAnErrorThatAFullHeapDoesNotExplain() {
    var guard = new HeapGuard(5000);
    assertThat(LongStream.range(0, 6000).filter(guard::admits).count()).isEqualTo(5000);
    var error = new OutOfMemoryError("Requested array size exceeds VM limit");
    System.gc();
    assertThatThrownBy(() -> HeapGuard.rethrowUnlessCrowded(error)).isSameAs(error);
  }
}
