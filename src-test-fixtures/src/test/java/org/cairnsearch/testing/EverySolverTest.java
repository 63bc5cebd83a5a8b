package org.cairnsearch.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.ClassPath;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Set;
import org.cairnsearch.Solver;
import org.cairnsearch.genetic.GeneticAlgorithm;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EverySolverTest {
  /** These are given temperatures, which suit costs of one scale. */
  private static final Set<String> TUNED =
      Set.of("geometric-annealing", "fixed-annealing", "annealed-iterated", "annealed-vns");

  /** To repeat on any number of threads, these let each island or member stop by itself. */
  private static final Set<String> DIVIDED = Set.of("islands", "small-islands", "portfolio");

  static Set<String> names() {
    return AllSolvers.all().keySet();
  }

  @ParameterizedTest
  @MethodSource("names")
  void keepsItsPromises(String name) {
    var contract =
        SolverContract.of(AllSolvers.all().get(name)).withSeed(Long.getLong("cairn.seed", 1));
    contract = TUNED.contains(name) ? contract.without(SolverPromise.ANY_SCALE) : contract;
    contract = DIVIDED.contains(name) ? contract.without(SolverPromise.EARLY_STOP) : contract;
    (AllSolvers.exact().containsKey(name) ? contract.exact() : contract).verify();
  }

  @Test
  @Tag("huge")
  void aHugePopulationKeepsThemToo() {
    SolverContract.of(GeneticAlgorithm.create().withPopulation(100_000)).verify();
  }

  @Test
  void noSolverIsMissingFromTheList() throws IOException {
    URL core = Solver.class.getProtectionDomain().getCodeSource().getLocation();
    try (var loader = new URLClassLoader(new URL[] {core}, null)) {
      List<String> solvers =
          ClassPath.from(loader).getTopLevelClassesRecursive("org.cairnsearch").stream()
              .map(ClassPath.ClassInfo::getName)
              .filter(EverySolverTest::isPublicSolver)
              .toList();
      assertThat(solvers)
          .hasSizeGreaterThan(20)
          .isSubsetOf(AllSolvers.all().values().stream().map(s -> s.getClass().getName()).toList());
    }
  }

  private static boolean isPublicSolver(String name) {
    try {
      Class<?> type = Class.forName(name, false, Solver.class.getClassLoader());
      return Solver.class.isAssignableFrom(type)
          && !type.isInterface()
          && Modifier.isPublic(type.getModifiers());
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }
}
