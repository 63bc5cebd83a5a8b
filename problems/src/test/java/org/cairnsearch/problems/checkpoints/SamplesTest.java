package org.cairnsearch.problems.checkpoints;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cairnsearch.Budget;
import org.cairnsearch.Result;
import org.cairnsearch.problems.checkpoints.Kinds.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Opens the checkpoints that releases wrote. A released folder of samples is never changed: a new
 * format adds one, which {@link #main} writes.
 */
class SamplesTest {
  private static final Path SAMPLES = Path.of("src/test/resources/checkpoints");
  private static final String CONTENTS = "contents.tsv";

  record Sample(Path file, String kind, String contents) {}

  static List<Sample> samples() throws IOException {
    List<Sample> samples = new ArrayList<>();
    try (Stream<Path> versions = Files.list(SAMPLES)) {
      for (Path version : versions.sorted().toList()) {
        for (String line : Files.readAllLines(version.resolve(CONTENTS))) {
          String[] cells = line.split("\t", 2);
          samples.add(new Sample(version.resolve(cells[0] + ".checkpoint"), cells[0], cells[1]));
        }
      }
    }
    return samples;
  }

  @Test
  void everyKindHasASample() throws IOException {
    assertThat(samples()).extracting(Sample::kind).containsAll(Kinds.all().keySet());
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aSampleOpensWholeAndGoesOn(Sample sample, @TempDir Path folder) throws IOException {
    Kind<?> kind = Kinds.all().get(sample.kind());
    var search = kind.saving(Files.copy(sample.file(), folder.resolve("copy")));

    var opened = search.run(Budget.ofSteps(0));
    assertThat(describe(opened)).isEqualTo(sample.contents());

    var finished = search.run();
    double sign = search.problem().direction().sign();
    assertThat(finished.steps()).isGreaterThan(opened.steps());
    assertThat(sign * finished.cost()).isLessThanOrEqualTo(sign * opened.cost());
  }

  /** Writes a sample of each kind, a third of the way through its search, into a new folder. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectory(Path.of(args[0]));
    List<String> lines = new ArrayList<>();
    Kinds.all()
        .forEach(
            (name, kind) -> {
              var search = kind.saving(folder.resolve(name + ".checkpoint"));
              search.ticker(Kinds.hurried()).run(Budget.ofSteps(kind.search().run().steps() / 3));
              lines.add(name + "\t" + describe(search.run(Budget.ofSteps(0))));
            });
    Files.write(folder.resolve(CONTENTS), lines);
  }

  private static String describe(Result<?> result) {
    return result.steps() + "\t" + result.cost() + "\t" + result.bound();
  }
}
