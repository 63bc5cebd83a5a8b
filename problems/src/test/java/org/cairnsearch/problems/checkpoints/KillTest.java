package org.cairnsearch.problems.checkpoints;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.cairnsearch.Budget;
import org.cairnsearch.problems.checkpoints.Kinds.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class KillTest {
  private static final int KILLS = 20;
  private static final List<String> NAMES =
      List.of("annealing", "tabu", "genetic", "portfolio", "ida", "bound-tree", "cube-tree");

  @Test
  @Timeout(600)
  void aProcessKilledTwentyTimesEndsLikeAnUnbrokenRun(@TempDir Path folder) throws Exception {
    Random random = new Random(1);
    for (int kill = 1; kill <= KILLS; kill++) {
      Process process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Victim.class.getName(),
                  folder.toString(),
                  Double.toString((kill - random.nextDouble()) / (KILLS + 2)),
                  Integer.toString(1 + random.nextInt(NAMES.size())))
              .start();
      try (var out = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8))) {
        if (out.readLine() == null) {
          throw new AssertionError(new String(process.getErrorStream().readAllBytes(), UTF_8));
        }
      } finally {
        process.destroyForcibly().waitFor();
      }
    }

    var kinds = Kinds.all();
    for (String name : NAMES) {
      Kind<?> kind = kinds.get(name);
      var unbroken = kind.search().run();
      var resumed = kind.saving(folder.resolve(name)).run();
      assertThat(resumed).as(name).hasToString(unbroken.toString());
      assertThat(resumed.counts()).as(name).isEqualTo(unbroken.counts());
      // Only the victims' clock runs this fast, so the time shows that their work was kept.
      assertThat(resumed.elapsed().toSeconds()).as(name).isGreaterThan(10);
    }
  }

  /**
   * Runs the searches side by side, each no further than a share of its work. When so many have got
   * there it asks to be killed, which catches the others anywhere, also in the middle of a save.
   */
  static final class Victim {
    public static void main(String[] args) throws IOException, InterruptedException {
      double share = Double.parseDouble(args[1]);
      CountDownLatch arrived = new CountDownLatch(Integer.parseInt(args[2]));
      var kinds = Kinds.all();
      for (String name : NAMES) {
        Kind<?> kind = kinds.get(name);
        var search =
            kind.saving(Path.of(args[0], name))
                .ticker(Kinds.hurried())
                .onProgress(
                    now -> {
                      if (now.steps() >= share * kind.steps()) {
                        arrived.countDown();
                        while (true) {
                          LockSupport.park();
                        }
                      }
                    });
        Thread thread =
            new Thread(
                () -> {
                  search.run(Budget.ofSteps(kind.steps()));
                  arrived.countDown();
                });
        thread.setUncaughtExceptionHandler(
            (failed, thrown) -> {
              thrown.printStackTrace();
              Runtime.getRuntime().halt(1);
            });
        thread.start();
      }
      arrived.await();
      System.out.println("kill me");
      System.in.read();
      Runtime.getRuntime().halt(1);
    }
  }
}
