package org.cairnsearch.parallel;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cairnsearch.Result;
import org.cairnsearch.Search;
import org.cairnsearch.internal.Team;

/**
 * Several searches of one problem, run as one that keeps the best of their results.
 *
 * <pre>{@code
 * var both = Portfolio.of(SimulatedAnnealing.create().on(problem), TabuSearch.create().on(problem));
 * var result = both.threads(2).run(Budget.ofTime(Duration.ofSeconds(10)));
 * }</pre>
 *
 * <p>Give the seed, the budget and listeners to the portfolio; of a member's own settings, only
 * {@link Search#from} counts. Each member gets a seed of its own and an equal share of the steps.
 * If there are more members than threads, they share the time too. A limit on stagnation applies to
 * each. The default budget is the first member's.
 *
 * <p>With a seed and a budget of steps, the result is the same on any number of threads, and on a
 * cluster. A member that reaches the target or proves its answer ends the others; with a budget of
 * steps, only those after it. Memory is that of the members that run at once. On threads it can use
 * checkpoints if every member can.
 *
 * <p>Huberman, Lukose and Hogg, "An economics approach to hard computational problems", 1997.
 */
public final class Portfolio {
  private static final int MAX_MEMBERS = 100_000;

  private Portfolio() {}

  /** Returns the portfolio of the searches, which must all be of the same problem. */
  @SafeVarargs
  public static <S> Search<S, Result<S>> of(Search<S, Result<S>>... searches) {
    List<Search<S, Result<S>>> members = new ArrayList<>();
    for (Search<S, Result<S>> search : searches) {
      members.add(search);
    }
    return of(members);
  }

  /** Returns the portfolio of the searches, which must all be of the same problem. */
  public static <S> Search<S, Result<S>> of(List<Search<S, Result<S>>> searches) {
    checkCount("the number of searches", searches.size());
    for (int i = 1; i < searches.size(); i++) {
      checkArgument(
          searches.get(i).problem().equals(searches.get(0).problem()),
          "search %s is of another problem than the first; make the problem once, and give it to each"
              + " solver",
          i + 1);
    }
    return Team.race(List.copyOf(searches));
  }

  /** Returns the portfolio that runs one search several times, each with its own seed. */
  public static <S> Search<S, Result<S>> multiStart(Search<S, Result<S>> search, int starts) {
    checkCount("starts", starts);
    return of(Collections.nCopies(starts, search));
  }

  private static void checkCount(String name, int count) {
    checkArgument(count >= 1 && count <= MAX_MEMBERS, "%s is %s; give 1 to 100,000", name, count);
  }
}
