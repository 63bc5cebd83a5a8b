package org.cairnsearch.problems.rubik;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.cairnsearch.Budget;
import org.cairnsearch.Run;
import org.cairnsearch.table.TableCache;
import org.jspecify.annotations.Nullable;

/** Holds the pruning tables of one cache, and decides when the large ones are worth building. */
final class TableSupply {
  // Searching this many steps with the small tables takes about as long as getting the large.
  private static final long BUILD_COST_IN_STEPS = 300_000_000;
  private static final long LOAD_COST_IN_STEPS = 8_000_000;

  /** What is left of a heap of 256 MB when the collector has taken its share. */
  private static final long HEAP_FOR_LARGE = 220L << 20;

  // A run with less time than this does not stop for the large tables.
  private static final Duration TIME_FOR_BUILD = Duration.ofMinutes(1);
  private static final Duration TIME_FOR_LOAD = Duration.ofSeconds(2);

  static final TableSupply STANDARD = new TableSupply(TableCache.standard());

  private final TableCache cache;
  private final long loadCost;
  private final long buildCost;
  private final Supplier<PruningTables> small;
  private final AtomicLong stepsWithSmall = new AtomicLong();
  private volatile @Nullable PruningTables large;

  TableSupply(TableCache cache) {
    this(cache, LOAD_COST_IN_STEPS, BUILD_COST_IN_STEPS);
  }

  TableSupply(TableCache cache, long loadCost, long buildCost) {
    this.cache = cache;
    this.loadCost = loadCost;
    this.buildCost = buildCost;
    this.small = Suppliers.memoize(() -> SmallTables.from(cache));
  }

  /** Loads or builds all that {@link #get} may need. */
  void prepare(RubikSolver.Tables choice) {
    if (choice != RubikSolver.Tables.LARGE) {
      var unused = small.get();
    }
    boolean earned = choice == RubikSolver.Tables.AUTO && stepsWithSmall.get() >= loadCost;
    if (large == null && (choice == RubikSolver.Tables.LARGE || (earned && canLoadLarge()))) {
      large(cache);
    }
    MoveTables.load();
  }

  /** Returns the tables to start with, which are built if they have to be. */
  PruningTables get(RubikSolver.Tables choice, Budget budget) {
    return switch (choice) {
      case SMALL -> small.get();
      case LARGE -> large(cache);
      case AUTO -> countsSteps(budget) || large == null ? small.get() : large(cache);
    };
  }

  /**
   * Notes steps that were taken with the small tables, and returns whether a run with this budget
   * should now change to the large.
   *
   * @param comingSteps the steps that the run expects to take next
   */
  boolean outgrowsSmall(long steps, long comingSteps, Budget budget) {
    long total = stepsWithSmall.addAndGet(steps) + comingSteps;
    if (countsSteps(budget)) {
      return false;
    }
    return large != null
        || (comingSteps >= loadCost && allows(budget, TIME_FOR_LOAD) && canLoadLarge())
        || (total >= buildCost && allows(budget, TIME_FOR_BUILD) && largeFitsHeap());
  }

  /** Returns the large tables, or throws CancellationException if the run stops meanwhile. */
  PruningTables largeDuring(Run<?> run) {
    return large(
        cache.withListener(
            (name, fraction) -> {
              if (!run.addSteps(0)) {
                throw new CancellationException();
              }
            }));
  }

  /** Steps depend on the tables, so a budget of steps must not depend on what is cached. */
  private static boolean countsSteps(Budget budget) {
    return budget.steps().isPresent() || budget.stagnation().isPresent();
  }

  private static boolean largeFitsHeap() {
    return Runtime.getRuntime().maxMemory() >= HEAP_FOR_LARGE;
  }

  private static boolean allows(Budget budget, Duration time) {
    return budget.time().orElse(time).compareTo(time) >= 0;
  }

  private boolean canLoadLarge() {
    return largeFitsHeap() && LargeTables.areIn(cache);
  }

  // The cache builds each table once. A lock here would keep a waiting thread from its interrupt.
  private PruningTables large(TableCache source) {
    PruningTables tables = large;
    if (tables == null) {
      checkArgument(
          largeFitsHeap(),
          "The large tables need a heap of 256 MB. Raise -Xmx, or use the small tables.");
      tables = new LargeTables(source);
      large = tables;
    }
    return tables;
  }
}
