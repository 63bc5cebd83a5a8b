package org.cairnsearch.problems.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class TextProperties {
  private static String any(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static Text read(byte[] bytes) {
    return Text.read(new ByteArrayInputStream(bytes), "in");
  }

  private static String spell(int value, Random random) {
    return switch (random.nextInt(5)) {
      case 0 -> value + ".0";
      case 1 -> String.format(Locale.ROOT, "%.9e", (double) value);
      case 2 -> '"' + Integer.toString(value) + '"';
      case 3 -> Integer.toString(value).replace('-', '\u2212');
      default -> Integer.toString(value);
    };
  }

  @Property(tries = 400)
  void aTableReadsTheSameHoweverItIsSaved(
      @ForAll @Size(min = 1, max = 6)
          List<@Size(min = 1, max = 6) List<@IntRange(min = -9999, max = 9999) Integer>> table,
      @ForAll Random random) {
    String end = any(random, "\n", "\r\n", "\r");
    String separator = any(random, " ", "\t", ",", ", ", ";", "\u00a0", "  ", " | ");
    var text = new StringBuilder(any(random, "", "\ufeff"));
    text.append(any(random, "", "Größe 4" + end, "# 1 2" + end, "sep=;" + end, "```text" + end));
    for (List<Integer> row : table) {
      text.append(row.stream().map(v -> spell(v, random)).collect(Collectors.joining(separator)))
          .append(any(random, "", separator, " # 7"))
          .append(end + any(random, "", end, separator + end));
    }
    String saved = random.nextBoolean() ? text.toString() : text.toString().stripTrailing();
    var charset = Charset.forName(any(random, "UTF-8", "UTF-16LE", "UTF-16BE"));
    List<List<Integer>> found = new ArrayList<>();
    for (Line line : read(saved.getBytes(charset)).numericLines()) {
      found.add(line.fields().stream().map(f -> line.toInt(f, "it", -9999, 9999)).toList());
    }
    assertThat(found).as("%s in %s", saved, charset).isEqualTo(table);
  }

  @Property(tries = 30)
  void longTextsSplitAsTheJdkSplitsThem(@ForAll Random random) {
    var text = new StringBuilder("a");
    for (int i = random.nextInt(40_000); i > 0; i--) {
      text.append(any(random, "a", "bcd", "é", "語", "😀", " ", "\n", "\r", "\r\n"));
    }
    var charset = Charset.forName(any(random, "UTF-8", "UTF-16", "X-UTF-32LE-BOM"));
    assertThat(read(text.toString().getBytes(charset)).allLines().stream().map(Line::toString))
        .isEqualTo(text.toString().lines().toList());
  }

  @Property(tries = 2000)
  void nothingButAnInputErrorComesOut(@ForAll Random random) {
    byte[] alphabet = "0123456789,,.;-+eE#/%\"\t \n\r".getBytes(UTF_8);
    byte[] bytes = new byte[random.nextInt(40)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] =
          random.nextInt(20) == 0
              ? (byte) random.nextInt()
              : alphabet[random.nextInt(alphabet.length)];
    }
    try {
      Text text = read(bytes);
      text.lines().forEach(line -> assertThat(line.cells()).doesNotContainNull());
      Fields fields = text.fields(text.numericLines());
      for (long left = fields.remaining(Long.MAX_VALUE); left > 0; left--) {
        assertThat(left % 2 == 0 ? fields.nextDouble("it") : fields.nextInt("it", -99, 99))
            .isFinite();
      }
      assertThat(fields.hasNext()).isFalse();
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith("in").hasLineCount(1);
    }
  }
}
