package org.cairnsearch.examples.cli;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

class NoBrowserTest {
  @Test
  void aMissingBrowserSkipsItsTestsButFailsCi() {
    assertThatThrownBy(() -> Browser.start(Map.of()))
        .isInstanceOf(TestAbortedException.class)
        .hasMessageContaining("skipped");
    assertThatThrownBy(() -> Browser.start(Map.of("CI", "true")))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("CI needs the browser");
  }
}
