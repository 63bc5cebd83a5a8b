package org.cairnsearch.problems.checkpoints;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ticker;
import com.google.common.hash.Hashing;
import com.google.common.primitives.Bytes;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.cairnsearch.Budget;
import org.cairnsearch.CheckpointException;
import org.cairnsearch.Search;
import org.cairnsearch.testsupport.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A checkpoint is opened, or refused and left as it is, whatever it holds. */
class CheckpointFuzzTest {
  private static final Ticker STOPPED =
      new Ticker() {
        @Override
        public long read() {
          return 0;
        }
      };

  @TempDir Path folder;

  static Set<String> kinds() {
    return Kinds.all().keySet();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void damageIsRefused(String kind) throws IOException {
    Path file = folder.resolve(kind);
    var search = Kinds.all().get(kind).saving(file);
    // The file holds the time spent, so only a stopped clock gives the same mutations every time.
    search.ticker(STOPPED).run(Budget.ofSteps(300));
    byte[] whole = Files.readAllBytes(file);
    Fuzzer.run(
        List.of(whole),
        15,
        input -> {
          boolean opened = opens(search, file, input);
          assertThat(opened).isEqualTo(Arrays.equals(input, whole));
          return opened;
        });
    // With the checksum made right again, the damage reaches the solver and the codec.
    Fuzzer.run(
        List.of(Arrays.copyOf(whole, whole.length - Integer.BYTES)),
        30,
        input -> opens(search, file, withChecksum(input)));
  }

  @Test
  void aNegativeCountOfStepsIsRefusedSinceNoBudgetWouldEnd() throws IOException {
    Path file = folder.resolve("ida");
    var search = Kinds.all().get("ida").saving(file);
    search.run(Budget.ofSteps(300));
    byte[] whole = Files.readAllBytes(file);
    byte[] forged = Arrays.copyOf(whole, whole.length - Integer.BYTES);
    forged[Bytes.indexOf(whole, Longs.toByteArray(300))] = Byte.MIN_VALUE;
    assertThat(opens(search, file, withChecksum(forged))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bound-path", "depth-first"})
  void aPlaceOutsideTheStackIsRefused(String kind) throws IOException {
    Path file = folder.resolve(kind);
    var search = Kinds.all().get(kind).saving(file);
    search.run(Budget.ofSteps(300));
    byte[] whole = Files.readAllBytes(file);
    // The top frame ends with three places, before the nine bytes of an empty table and a flag.
    for (int fromEnd : new int[] {13, 17, 21}) {
      byte[] forged = Arrays.copyOf(whole, whole.length - Integer.BYTES);
      forged[forged.length - fromEnd] = Byte.MIN_VALUE;
      assertThat(opens(search, file, withChecksum(forged))).as("%d", fromEnd).isFalse();
    }
  }

  /** Two bytes of ones make a NaN, a negative number or a move that no state has. */
  @ParameterizedTest
  @ValueSource(strings = {"genetic", "ida-threads"})
  void aNumberOutOfRangeInAPopulationOrASubtreeIsRefused(String kind) throws IOException {
    Path file = folder.resolve(kind);
    var search = Kinds.all().get(kind).saving(file);
    search.ticker(STOPPED).run(Budget.ofSteps(300));
    byte[] whole = Files.readAllBytes(file);
    int refused = 0;
    for (int fromEnd = 2; fromEnd <= 120; fromEnd++) {
      byte[] forged = Arrays.copyOf(whole, whole.length - Integer.BYTES);
      Arrays.fill(forged, forged.length - fromEnd, forged.length - fromEnd + 2, (byte) -1);
      refused += opens(search, file, withChecksum(forged)) ? 0 : 1;
    }
    assertThat(refused).isPositive();
  }

  private static byte[] withChecksum(byte[] contents) {
    return Bytes.concat(contents, Ints.toByteArray(Hashing.crc32c().hashBytes(contents).asInt()));
  }

  private static boolean opens(Search<?, ?> search, Path file, byte[] contents) throws IOException {
    Files.write(file, contents);
    try {
      search.run(Budget.ofSteps(0));
      return true;
    } catch (CheckpointException e) {
      assertThat(file).hasBinaryContent(contents);
      return false;
    } catch (IllegalStateException e) {
      // A well-formed file with a false path looks like a faulty model, and is caught as one.
      assertThat(e).hasMessageContaining("which is no goal");
      return true;
    }
  }
}
