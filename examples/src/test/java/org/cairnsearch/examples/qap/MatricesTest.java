package org.cairnsearch.examples.qap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.cairnsearch.problems.text.InputException;
import org.cairnsearch.problems.text.Text;
import org.cairnsearch.testsupport.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatricesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"chr12a", "had12", "nug12", "tai20a", "bur26a", "nug30", "tai50a", "sko100a"})
  void aPublishedSolutionHasThePublishedCost(String name) throws IOException {
    Matrices matrices = Matrices.read(Text.read(ReferenceData.path("qaplib/" + name + ".dat")));
    String[] solution =
        Files.readString(ReferenceData.path("qaplib/" + name + ".sln")).strip().split("\\s+");
    int[] sites = Arrays.stream(solution).skip(2).mapToInt(s -> Integer.parseInt(s) - 1).toArray();
    assertThat(sites).hasSize(matrices.size());
    assertThat(matrices.cost(sites)).isEqualTo(Double.parseDouble(solution[1]));
  }

  @Test
  void aTitleAndAnySeparatorsAreAccepted() {
    Matrices matrices = Matrices.read(Text.of("Works\r\n2\r\n1;2;\r\n3,4\n\n5\t6.0 7 8e0", "in"));
    assertThat(matrices.cost(new int[] {1, 0})).isEqualTo(1 * 8 + 2 * 7 + 3 * 6 + 4 * 5);
  }

  @ParameterizedTest
  @CsvSource({
    "0, line 1.*facilities",
    "1001, line 1.*1001",
    "1000/1 2, cut short",
    "1/1/2.5, line 3.*distance",
    "1/1/2/3, line 4",
    "1/2e9/2e9, too large"
  })
  void aFaultIsNamedWithItsLine(String lines, String pattern) {
    assertThatThrownBy(() -> Matrices.read(Text.of(lines.replace('/', '\n'), "in")))
        .isInstanceOf(InputException.class)
        .hasMessageFindingMatch(pattern);
  }
}
