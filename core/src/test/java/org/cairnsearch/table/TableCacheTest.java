package org.cairnsearch.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.cairnsearch.table.RandomGraph.contents;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.cairnsearch.testsupport.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableCacheTest {
  private static final RandomGraph GRAPH = RandomGraph.of(1, 100, 2, true, true);

  @TempDir Path folder;
  private final AtomicInteger builds = new AtomicInteger();

  private TableCache cacheIn(Path path) {
    return TableCache.in(path).withListener((name, done) -> builds.addAndGet(done == 0 ? 1 : 0));
  }

  private void assertGivesTheTable(TableCache cache) {
    assertThat(contents(cache.get("graph", GRAPH))).isEqualTo(GRAPH.distances());
  }

  @Test
  void aTableIsBuiltOnceAndThenLoaded() {
    assertThat(cacheIn(folder).contains("graph")).isFalse();
    assertGivesTheTable(cacheIn(folder));
    assertThat(cacheIn(folder).contains("graph")).isTrue();
    assertGivesTheTable(cacheIn(folder));
    assertThat(builds).hasValue(1);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("graph.table", "graph.lock");
  }

  @Test
  void aFuzzedFileIsLoadedOnlyIfItIsUnchanged() throws IOException {
    assertGivesTheTable(cacheIn(folder));
    Path file = folder.resolve("graph.table");
    byte[] whole = Files.readAllBytes(file);
    Fuzzer.run(
        List.of(whole),
        100,
        input -> {
          Files.write(file, input);
          builds.set(0);
          assertGivesTheTable(cacheIn(folder));
          assertThat(builds).hasValue(Arrays.equals(input, whole) ? 0 : 1);
          return builds.get() == 0;
        });
  }

  @Test
  void damageToAnyByteOrToTheLengthIsMended() throws IOException {
    assertGivesTheTable(cacheIn(folder));
    Path file = folder.resolve("graph.table");
    byte[] whole = Files.readAllBytes(file);
    List<byte[]> damaged = new ArrayList<>();
    for (int i = 0; i < whole.length; i++) {
      damaged.add(whole.clone());
      damaged.get(i)[i] ^= 4;
    }
    for (int length : new int[] {0, 20, whole.length - 1, whole.length + 1}) {
      damaged.add(Arrays.copyOf(whole, length));
    }
    for (byte[] bytes : damaged) {
      Files.write(file, bytes);
      assertGivesTheTable(cacheIn(folder));
      assertThat(file).hasBinaryContent(whole);
    }
    assertThat(builds).hasValue(1 + damaged.size());
  }

  @Test
  void anotherAbstractionOfTheSameNameGetsItsOwnTable() {
    var cache = cacheIn(folder);
    assertGivesTheTable(cache);
    var other =
        new RandomGraph(RandomGraph.of(2, 100, 2, true, true).edges(), GRAPH.goals(), true, true);
    assertThat(contents(cache.get("graph", other))).isEqualTo(other.distances());
  }

  @Test
  void aFolderThatCannotBeWrittenLeavesTheTableInMemory() throws IOException {
    var cache = cacheIn(Files.createFile(folder.resolve("file")).resolve("below"));
    assertGivesTheTable(cache);
    assertGivesTheTable(cache.withThreads(2));
    assertThat(cache.contains("graph")).isTrue();
    assertThat(builds).hasValue(1);
  }

  @Test
  void threadsThatStartTogetherBuildOnce() throws Exception {
    Callable<int[]> task = () -> contents(cacheIn(folder).get("graph", GRAPH));
    var pool = Executors.newFixedThreadPool(6);
    for (var future : pool.invokeAll(Collections.nCopies(6, task))) {
      assertThat(future.get()).isEqualTo(GRAPH.distances());
    }
    pool.shutdown();
    assertThat(builds).hasValue(1);
  }

  /** Says when it has begun to build, and then takes its time. */
  static final class SlowProcess {
    public static void main(String[] args) {
      TableListener slow =
          (name, done) -> {
            if (done == 0) {
              System.out.println("building");
              Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(300));
            }
          };
      TableCache.in(Path.of(args[0])).withListener(slow).get("graph", GRAPH);
    }
  }

  @Test
  void aProcessWaitsForTheOneThatIsBuilding() throws Exception {
    String path =
        System.getProperty("java.class.path")
            + File.pathSeparator
            + System.getProperty("jdk.module.path", "");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process other =
        new ProcessBuilder(java, "-cp", path, SlowProcess.class.getName(), folder.toString())
            .start();
    assertThat(other.inputReader().readLine()).isEqualTo("building");
    assertGivesTheTable(cacheIn(folder));
    assertThat(other.waitFor()).isZero();
    assertThat(builds).hasValue(0);
  }

  @Test
  void namesCannotLeaveTheFolder() {
    for (String name : List.of("", "../up", "a/b", "Upper", ".hidden")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> cacheIn(folder).get(name, GRAPH))
          .withMessageContaining('"' + name + '"');
    }
  }

  @Test
  void theStandardFolderFollowsThePlatform() {
    String home = folder.toString();
    String set = folder.resolve("set").toString();
    assertThat(standard(Map.of("CAIRN_CACHE", set), "Linux", home)).isEqualTo(Path.of(set));
    assertThat(standard(Map.of("XDG_CACHE_HOME", set), "Linux", home))
        .isEqualTo(Path.of(set, "cairn"));
    assertThat(standard(Map.of("LOCALAPPDATA", set), "Windows 11", home))
        .isEqualTo(Path.of(set, "cairn"));
    assertThat(standard(Map.of("CAIRN_CACHE", ""), "Linux", home))
        .isEqualTo(folder.resolve(".cache/cairn"));
    assertThat(standard(Map.of(), "Mac OS X", home))
        .isEqualTo(folder.resolve("Library/Caches/cairn"));
    assertThat(standard(Map.of(), "Linux", "?")).isAbsolute();
  }

  private static Path standard(Map<String, String> environment, String os, String home) {
    return CacheFolder.standardPath(environment::get, os, home);
  }
}
