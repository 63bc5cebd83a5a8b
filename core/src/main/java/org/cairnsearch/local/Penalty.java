package org.cairnsearch.local;

import org.cairnsearch.Archive;

/**
 * The price of breaking the hard rules, which lets a walk cross infeasible ground. It rises while
 * the walk breaks them and falls while it meets them, and so keeps the walk near the boundary,
 * where the best solutions lie. This is Glover's strategic oscillation.
 */
final class Penalty {
  private static final double FACTOR = 1.05;

  /** The factor until the rules are first met, so that a short run still finds a solution. */
  private static final double FIRST_FACTOR = 1.25;

  /** The price is held above this share of its first guess. */
  private static final double FLOOR = 1e-6;

  /** Rises without progress after which the walk is trapped, and is let go at a low price. */
  private static final int PATIENCE = 200;

  private static final double RELEASE = 1e-2;
  private static final int MAX_PERIOD = 1 << 24;

  private final Walk<?, ?> walk;

  // The first changes seen in each measure. Their ratio is the first guess at the price.
  private double lossScale;
  private double violationScale;

  private double level = 1;
  private double price = 1;
  private double lowest = Double.POSITIVE_INFINITY;
  private boolean everMet;
  private int fruitless;
  private int maxPeriod;
  private long ticks;
  private long nextUpdate;

  /** Creates a penalty that changes at least once in so many calls to {@link #adapt}, at first. */
  Penalty(Walk<?, ?> walk, int maxPeriod) {
    this.walk = walk;
    this.maxPeriod = maxPeriod;
  }

  /**
   * Returns how much worse the walk's trial is than its state; negative if it is better. A new best
   * is better at any price.
   */
  double worsening() {
    if (walk.hasHardRules() && (lossScale == 0 || violationScale == 0)) {
      lossScale = firstChange(lossScale, walk.trialLoss, walk.loss);
      violationScale = firstChange(violationScale, walk.trialViolation, walk.violation);
      updatePrice();
    }
    double worsening = worseningOver(walk.loss, walk.violation);
    return walk.hasHardRules() && walk.trialBeatsBest()
        ? Math.min(worsening, -Double.MIN_NORMAL)
        : worsening;
  }

  /** Returns how much worse the walk's trial is than a state with these values. */
  double worseningOver(double loss, double violation) {
    double change = difference(walk.trialLoss, loss);
    if (walk.trialViolation == violation) {
      return change;
    }
    double breach = difference(walk.trialViolation, violation);
    return Double.isInfinite(breach) ? breach : change + price * breach;
  }

  private static double difference(double value, double from) {
    return Walk.compare(value, from) == 0 ? 0 : value - from;
  }

  private static double firstChange(double known, double value, double from) {
    double change = Math.abs(difference(value, from));
    return known == 0 && Double.isFinite(change) ? change : known;
  }

  /** Notes whether the walk meets the rules, and now and then changes the price. */
  void adapt() {
    if (!walk.hasHardRules() || ++ticks < nextUpdate) {
      return;
    }
    nextUpdate = ticks + Math.min(maxPeriod, 1 + ticks / 1024);
    if (walk.violation == 0) {
      everMet = true;
      level = Math.max(FLOOR, level / FACTOR);
      restartCount();
    } else if (walk.violation < lowest) {
      lowest = walk.violation;
      fruitless = 0;
      rise();
    } else if (++fruitless < PATIENCE) {
      rise();
    } else {
      // Each new rise is slower, like the cycles of an annealing on the violation alone.
      level = RELEASE;
      everMet = true;
      maxPeriod = Math.min(MAX_PERIOD, 2 * maxPeriod);
      restartCount();
    }
    updatePrice();
  }

  private void rise() {
    level = Math.min(1 / (FLOOR * FLOOR), level * (everMet ? FACTOR : FIRST_FACTOR));
  }

  private void restartCount() {
    lowest = Double.POSITIVE_INFINITY;
    fruitless = 0;
  }

  private void updatePrice() {
    price = level * (lossScale == 0 ? 1 : lossScale) / (violationScale == 0 ? 1 : violationScale);
  }

  void sync(Archive<?> archive) {
    lossScale = archive.sync(lossScale);
    violationScale = archive.sync(violationScale);
    level = archive.sync(level);
    lowest = archive.sync(lowest);
    everMet = archive.sync(everMet);
    fruitless = archive.sync(fruitless);
    maxPeriod = archive.sync(maxPeriod);
    ticks = archive.sync(ticks);
    nextUpdate = archive.sync(nextUpdate);
    updatePrice();
  }
}
