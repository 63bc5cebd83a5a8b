package org.cairnsearch.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.cairnsearch.SeededRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableFileTest {
  @TempDir Path folder;

  /** Index 0 is the goal, and only the last index is next to it. */
  private record Sparse(long size) implements Abstraction {
    @Override
    public long[] goals() {
      return new long[] {0};
    }

    @Override
    public void neighbors(long index, LongConsumer out) {
      out.accept(size - 1);
    }
  }

  @Test
  void aTableOfAnyLengthAndWidthIsReadAsItWasWritten() throws IOException {
    for (int bits : new int[] {2, 4, 8, 16}) {
      for (int size : new int[] {1, 300_000}) {
        long[] words = new SeededRandom(bits).longs(DistanceTable.wordCount(size, bits)).toArray();
        Path file = folder.resolve("table");
        TableFile.write(file, new DistanceTable(new Sparse(size), bits, words), 7);
        var table = TableFile.read(file, new Sparse(size), 7);
        assertThat(Arrays.mismatch(table.words(), words)).isNegative();
        assertThat(table.bits()).isEqualTo(bits);
      }
    }
  }

  @Test
  void aCacheContainsOnlyWholeFilesAndLeavesThemUnlocked() throws IOException {
    assertThat(TableCache.in(folder).get("sparse", new Sparse(50)).distance(49)).isOne();
    assertThat(TableCache.in(folder).contains("sparse")).isTrue();
    try (var lock = FileChannel.open(folder.resolve("sparse.lock"), StandardOpenOption.WRITE)) {
      assertThat(lock.tryLock()).isNotNull();
    }
    Files.write(folder.resolve("sparse.table"), new byte[1], StandardOpenOption.APPEND);
    assertThat(TableCache.in(folder).contains("sparse")).isFalse();
    assertThatThrownBy(() -> TableCache.in(folder).contains("../sparse"))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
