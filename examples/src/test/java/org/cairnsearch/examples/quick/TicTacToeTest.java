package org.cairnsearch.examples.quick;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class TicTacToeTest {
  private static String printed(String... args) {
    PrintStream before = System.out;
    var out = new ByteArrayOutputStream();
    System.setOut(new PrintStream(out, true, UTF_8));
    try {
      TicTacToe.main(args);
    } finally {
      System.setOut(before);
    }
    return out.toString(UTF_8).strip();
  }

  @Test
  void theGameIsADrawThatFillsTheBoard() {
    assertThat(printed()).matches("0\\.0 \\[(\\d, ){8}\\d]");
  }

  @Test
  void aWinIsTakenAtOnceAndALossIsPutOff() {
    assertThat(printed("XO.XO....")).isEqualTo("1.0 [6]");
    assertThat(printed("XO.X.....")).startsWith("-1.0 [6, ");
  }
}
