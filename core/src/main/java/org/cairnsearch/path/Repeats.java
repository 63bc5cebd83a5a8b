package org.cairnsearch.path;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.cairnsearch.Archive;
import org.cairnsearch.Problem;
import org.cairnsearch.internal.Costs;

/**
 * The states that IDA* has met, each with the least cost at which it did (Reinefeld and Marsland,
 * 1994). Once full, it holds a new state only while that is on the current path, which is enough to
 * cut every cycle.
 */
final class Repeats<S> {
  private static final class Visit {
    double cost;
    int pass;

    Visit(double cost, int pass) {
      this.cost = cost;
      this.pass = pass;
    }
  }

  private record Guest<S>(S state, int depth) {}

  private final Problem<S, ?> problem;
  private final long capacity;
  private final Map<S, Visit> visits = new HashMap<>();

  /** The states beyond the capacity, deepest last. */
  private final Deque<Guest<S>> guests = new ArrayDeque<>();

  private int pass;

  Repeats(Problem<S, ?> problem, long capacity) {
    this.problem = problem;
    this.capacity = capacity;
  }

  void beginPass(S start) {
    pass++;
    enter(start, 0, 0);
  }

  /**
   * Returns whether to go into the state: not if this pass has been, or will be, there as cheaply.
   */
  boolean enter(S state, double cost, int depth) {
    while (!guests.isEmpty() && guests.getLast().depth() >= depth) {
      visits.remove(guests.removeLast().state());
    }
    Visit visit = visits.get(state);
    if (visit == null) {
      S copy = problem.copy(state);
      if (visits.size() >= capacity) {
        guests.addLast(new Guest<>(copy, depth));
      }
      visits.put(copy, new Visit(cost, pass));
      return true;
    }
    double rounding = Costs.rounding(cost);
    if (visit.pass == pass ? cost >= visit.cost - rounding : cost > visit.cost + rounding) {
      return false;
    }
    visit.cost = cost;
    visit.pass = pass;
    return true;
  }

  void sync(Archive<S> archive) {
    pass = archive.sync(pass);
    int visitCount = archive.sync(visits.size());
    int guestCount = archive.sync(guests.size());
    if (archive.isLoading()) {
      visits.clear();
      guests.clear();
      for (int i = 0; i < visitCount; i++) {
        visits.put(archive.syncState(null), new Visit(archive.sync(0.0), archive.sync(0)));
      }
      for (int i = 0; i < guestCount; i++) {
        guests.addLast(new Guest<>(archive.syncState(null), archive.sync(0)));
      }
      return;
    }
    visits.forEach(
        (state, visit) -> {
          archive.syncState(state);
          archive.sync(visit.cost);
          archive.sync(visit.pass);
        });
    for (Guest<S> guest : guests) {
      archive.syncState(guest.state());
      archive.sync(guest.depth());
    }
  }
}
