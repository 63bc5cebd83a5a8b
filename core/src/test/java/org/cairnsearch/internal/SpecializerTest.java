package org.cairnsearch.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.invoke.MethodHandles;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;

class SpecializerTest {
  @Test
  void eachPairOfTypesGetsOneCopyAndTheFirstGetsThePlainLoop() {
    var loops = new Specializer<>(MethodHandles.lookup(), IntSupplier.class, SevenLoop::new);
    IntSupplier first = loops.create("a", 1);
    IntSupplier second = loops.create("a", 1.0);
    assertThat(first).isExactlyInstanceOf(SevenLoop.class);
    assertThat(second.getClass().isHidden()).isTrue();
    assertThat(second.getAsInt()).isEqualTo(7);
    assertThat(loops.create("b", 2.0)).isNotSameAs(second).hasSameClassAs(second);
    assertThat(loops.create(1, 1.0)).doesNotHaveSameClassAs(second);
  }

  @Test
  void aLoopThatCannotBeCopiedIsShared() {
    IntSupplier lambda = () -> 7;
    var loops = new Specializer<>(MethodHandles.lookup(), IntSupplier.class, () -> lambda);
    assertThat(loops.create("a", 1)).isSameAs(lambda);
    assertThat(loops.create("a", 1.0)).isSameAs(lambda);
  }
}
