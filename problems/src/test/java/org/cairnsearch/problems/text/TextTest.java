package org.cairnsearch.problems.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  private static Line line(String text) {
    return Text.of(text, "f").lines().get(0);
  }

  private static Fields fields(String content) {
    Text text = Text.of(content, "f");
    return text.fields(text.numericLines());
  }

  private static Text read(byte[] bytes) {
    return Text.read(new ByteArrayInputStream(bytes), "f");
  }

  private static void refused(ThrowingCallable reading, String... words) {
    assertThatThrownBy(reading).isInstanceOf(InputException.class).hasMessageContainingAll(words);
  }

  @Test
  void cellsKeepTheEmptyOnes() {
    assertThat(line(",1, \"2\",,3,").cells()).containsExactly("", "1", "2", "", "3", "");
    assertThat(line("\t1\t").cells()).containsExactly("", "1", "");
    assertThat(line("\"1,5\",2").cells()).containsExactly("1,5", "2");
    assertThat(line(" 1  2\t# note").cells()).containsExactly("1", "2");
  }

  @Test
  void legacyBytesAndFullWidthDigitsAreRead() {
    assertThat(read("# café\n1\u00a02".getBytes(ISO_8859_1)).lines().get(0).fields())
        .containsExactly("1", "2");
    assertThat(line("１２，３").fields()).containsExactly("12", "3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,5;2", "1,5 2,5", "\"1,234\",7", "1.234,5\t7"})
  void aCommaThatMayBeInANumberIsNotGuessedAt(String text) {
    refused(() -> fields(text).nextDouble("x"), "f, line 1", "ambiguous");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"NaN", "Infinity", "#N/A", "0x10", "1d", "1.5", "1e9999", "1e-9999", "10"})
  void aBadFirstNumberIsNamedAndNotTakenForATitle(String field) {
    refused(() -> fields("\n" + field + " 1 2\n3").nextInt("x", 0, 9), "f, line 2: x must", field);
  }

  @Test
  void tooFewAndTooManyFieldsAreRefused() {
    refused(() -> fields("1 2\n3").require(1L << 40, "cells"), "cut short", "found 3");
    refused(() -> fields("").next("the size"), "f: the input ends where the size");
    Fields fields = fields("1\n\n2");
    assertThat(fields.nextInt("x", 1, 1)).isEqualTo(1);
    refused(() -> fields.requireEnd("the size"), "line 3", "\"2\" after the size");
  }

  @Test
  void fieldsAreCountedNoFurtherThanAsked() {
    Fields fields = fields("1 2 3\n4\n5 6");
    fields.next("x");
    assertThat(fields.remaining(1)).isEqualTo(1);
    assertThat(fields.remaining(4)).isEqualTo(4);
    assertThat(fields.remaining(9)).isEqualTo(5);
  }

  @Test
  void whatIsNotTextIsRefused(@TempDir Path folder) {
    refused(() -> Text.read(folder), "folder");
    refused(() -> Text.read(folder.resolve("gone")), "gone", "no such file");
    refused(() -> read(new byte[] {'P', 'K', 3, 4}), "workbook");
    refused(() -> read("1 2 3 4\n5 6 \0 8".getBytes(ISO_8859_1)), "line 2", "binary");
    refused(() -> read(Arrays.copyOf("1\n23".getBytes(UTF_16), 9)), "line 2", "cut short");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 100, Integer.MAX_VALUE})
  void anEndlessStreamMeetsALimit(int lineLength) {
    var endless =
        new InputStream() {
          private long count;

          @Override
          public int read() {
            return ++count % lineLength == 0 ? '\n' : '1';
          }
        };
    refused(() -> Text.read(endless, "f"), "limit");
  }

  @Test
  void quotedInputIsShortAndHarmless() {
    assertThat(InputException.quote("\033[2J" + "x".repeat(99)))
        .isEqualTo("\"\\x1b[2J" + "x".repeat(36) + "...\"");
  }
}
