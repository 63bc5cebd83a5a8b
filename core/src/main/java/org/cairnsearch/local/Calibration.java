package org.cairnsearch.local;

import java.util.Arrays;
import org.cairnsearch.Archive;
import org.cairnsearch.Move;
import org.jspecify.annotations.Nullable;

/**
 * Finds the temperatures that suit a problem, by a greedy descent.
 *
 * <p>The last gains of a descent are as large as the features that trap it, which are those that
 * annealing must melt and then freeze slowly. Unlike a rate of acceptance or a mean change in cost,
 * their size does not depend on how many hopeless moves the problem offers. A small problem has few
 * such gains, so it is scrambled and descended again until there are enough.
 */
final class Calibration<S, M extends Move<S>> {
  private static final int RECENT = 256;
  private static final int ENOUGH_SAMPLES = 64;
  private static final int MAX_DESCENTS = 24;
  private static final int FIRST_WINDOW = 128;

  /** A descent has stalled when its second half made at most one in so many of its gains. */
  private static final int STALL = 12;

  // The shares of the budget at which a descent is cut short.
  private static final double USEFUL_LIMIT = 0.5;
  private static final double WASTED_LIMIT = 0.03;

  // The main part of the schedule runs from HEAT times the upper quartile of the gains to CHILL
  // times the lower one.
  private static final double HEAT = 1.5;
  private static final double CHILL = 0.35;

  /** A descent that takes more than this share of the budget leaves too little to melt it all. */
  private static final double AMPLE = 0.005;

  /** The schedule begins this much hotter still, briefly, to melt the few largest features. */
  private static final double BOOST = 6;

  // It ends with a quench, over this share of the budget and by this factor.
  private static final double QUENCH_SHARE = 0.03;
  private static final double QUENCH_FACTOR = 0.02;

  private final Walk<S, M> walk;

  /** The latest gains of this descent, as a ring. */
  private double[] recent = new double[RECENT];

  private double[] samples = {};
  private long gains;
  private long gainsBeforeWindow;
  private long age;
  private long windowEnd = FIRST_WINDOW;
  private long scrambles;
  private int descents;
  private double smallestChange = Double.POSITIVE_INFINITY;
  private double firstShare;

  /** Where the annealing starts, unless that is wherever the first descent has got to. */
  private @Nullable S home;

  private boolean done;

  Calibration(Walk<S, M> walk) {
    this.walk = walk;
    // The descent follows the cost alone, so under hard rules its outcome is of no use.
    this.home = walk.hasHardRules() ? walk.problem.copy(walk.state) : null;
  }

  boolean isDone() {
    return done;
  }

  /** Takes one step. */
  void advance() {
    M move = walk.tryRandomMove();
    if (move == null) {
      return;
    }
    int order = Walk.compare(walk.trialLoss, walk.loss);
    double change = Math.abs(walk.trialLoss - walk.loss);
    boolean measurable = order != 0 && Double.isFinite(change);
    if (measurable && change < smallestChange) {
      smallestChange = change;
    }
    if (scrambles > 0) {
      scrambles--;
      if (order <= 0 || measurable) {
        walk.make(move);
      }
    } else {
      age++;
      if (order <= 0) {
        walk.make(move);
      }
      if (order < 0 && measurable) {
        recent[(int) (gains++ % RECENT)] = change;
      }
    }
    long steps = walk.run.steps();
    if ((steps < FIRST_WINDOW || steps % 32 == 0)
        && used() >= (home == null ? USEFUL_LIMIT : WASTED_LIMIT)) {
      if (samples.length == 0) {
        takeSamples();
      }
      finish();
    } else if (age == windowEnd) {
      endWindow();
    }
  }

  private void endWindow() {
    if (age == FIRST_WINDOW || (gains - gainsBeforeWindow) * STALL > gains) {
      gainsBeforeWindow = gains;
      windowEnd *= 2;
      return;
    }
    takeSamples();
    if (samples.length >= ENOUGH_SAMPLES || descents == MAX_DESCENTS || used() >= WASTED_LIMIT) {
      finish();
      return;
    }
    if (home == null) {
      home = walk.problem.copy(walk.state);
    }
    scrambles = gains + 8L * descents;
    gains = 0;
    gainsBeforeWindow = 0;
    age = 0;
    windowEnd = FIRST_WINDOW;
  }

  /** Keeps the last quarter of this descent's gains. */
  private void takeSamples() {
    int count = (int) Math.min(RECENT, (gains + 3) / 4);
    int before = samples.length;
    samples = Arrays.copyOf(samples, before + count);
    for (int i = 0; i < count; i++) {
      samples[before + i] = recent[(int) ((gains - 1 - i) % RECENT)];
    }
    if (descents++ == 0) {
      firstShare = used();
    }
  }

  private void finish() {
    done = true;
    if (samples.length == 0) {
      samples = new double[] {Double.isFinite(smallestChange) ? smallestChange : 1};
    }
    Arrays.sort(samples);
    if (home != null) {
      walk.jumpTo(home);
      home = null;
    }
  }

  private double used() {
    double used = walk.run.budgetUsed();
    return Double.isNaN(used) ? 0 : used;
  }

  /**
   * Returns the temperature once this share of the cooling is done, with a share of its hot end
   * left out.
   */
  double temperature(double progress, double skipped) {
    double end = endTemperature();
    double left = (1 - skipped) * (1 - progress / (1 - QUENCH_SHARE));
    if (left <= 0) {
      return end * StrictMath.pow(QUENCH_FACTOR, 1 - (1 - progress) / QUENCH_SHARE);
    }
    double affordable = Math.sqrt(AMPLE / Math.max(AMPLE, firstShare));
    double start = Math.max(end, HEAT * affordable * quantile(0.75));
    double boost = StrictMath.pow(BOOST, affordable * left * left * left * left);
    return end * StrictMath.pow(start / end, left) * boost;
  }

  private double endTemperature() {
    // Near the boundary of the rules, a gain and its penalty nearly cancel, and leave finer
    // features.
    return CHILL * quantile(0.25) * (walk.hasHardRules() ? 0.2 : 1);
  }

  private double quantile(double share) {
    return samples[(int) (share * samples.length)];
  }

  void sync(Archive<S> archive) {
    recent = archive.sync(recent);
    samples = archive.sync(samples);
    gains = archive.sync(gains);
    gainsBeforeWindow = archive.sync(gainsBeforeWindow);
    age = archive.sync(age);
    windowEnd = archive.sync(windowEnd);
    scrambles = archive.sync(scrambles);
    descents = archive.sync(descents);
    smallestChange = archive.sync(smallestChange);
    firstShare = archive.sync(firstShare);
    home = archive.sync(home != null) ? archive.syncState(home) : null;
    done = archive.sync(done);
  }
}
