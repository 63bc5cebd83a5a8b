package org.cairnsearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.cairnsearch.Countdown.Counter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointTest {
  private final Countdown problem = new Countdown(0, -7, 5, -3, 4);
  private Path file;
  private Search<Counter, Result<Counter>> search;

  @BeforeEach
  void nameTheFile(@TempDir Path folder) {
    file = folder.resolve("run.checkpoint");
    search = problem.walk().checkpoint(file);
  }

  @Test
  void aResumedRunEndsLikeAnUnbrokenOneWithTheSavedSeed() {
    long seed = search.run(Budget.ofSteps(123)).seed();
    search.run(Budget.ofSteps(456));
    var resumed = search.run(Budget.ofSteps(1000));
    var unbroken = problem.walk().seed(seed).run(Budget.ofSteps(1000));
    assertThat(resumed).hasToString(unbroken.toString());
    assertThat(resumed.counts()).isEqualTo(unbroken.counts());
  }

  @Test
  void anInterruptedRunStillSaves() {
    Thread.currentThread().interrupt();
    long seed = search.run().seed();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(search.run().seed()).isEqualTo(seed);
  }

  @Test
  void anyDamagedOrShortenedFileIsRefusedAndKept() throws IOException {
    search.run();
    byte[] good = Files.readAllBytes(file);
    for (int i = 0; i < good.length; i++) {
      byte[] flipped = good.clone();
      flipped[i] ^= 1;
      for (byte[] bad : new byte[][] {flipped, Arrays.copyOf(good, i)}) {
        Files.write(file, bad);
        assertRefused(search, i < 8 ? "not a Cairn checkpoint" : "damaged or cut short");
      }
    }
  }

  @Test
  void aNewerVersionIsRefused() throws IOException {
    search.run();
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).putInt(8, 99);
    int end = bytes.capacity() - 4;
    bytes.putInt(end, Hashing.crc32c().hashBytes(bytes.array(), 0, end).asInt());
    Files.write(file, bytes.array());
    assertRefused(search, "format version 99");
  }

  @Test
  void anotherProblemSolverOrSeedIsRefused() throws IOException {
    search.seed(1).run();
    assertRefused(new Countdown(0, -7, 6, -3, 4).walk().checkpoint(file), "another problem");
    assertRefused(search.from(new Counter(5)), "another problem");
    assertRefused(problem.walk("stroll").checkpoint(file), "made by walk");
    assertRefused(search.seed(2), "the seed 1");
  }

  @Test
  void aFileThatCannotBeWrittenIsReportedAtOnce() {
    assertThatThrownBy(() -> search.checkpoint(file.resolve("a/b")).run(Budget.unlimited()))
        .isInstanceOf(CheckpointException.class)
        .hasMessageContaining("cannot be written");
  }

  @Test
  void aSolverWithoutCheckpointsSaysSo() {
    assertThatThrownBy(
            () -> Search.of(problem, Budget.unlimited(), Run::result).checkpoint(file).run())
        .hasMessageContaining("does not use checkpoints");
  }

  private void assertRefused(Search<?, ?> other, String reason) throws IOException {
    byte[] before = Files.readAllBytes(file);
    assertThatThrownBy(other::run)
        .isInstanceOf(CheckpointException.class)
        .hasMessageContainingAll(file.toString(), reason);
    assertThat(file).hasBinaryContent(before);
  }
}
