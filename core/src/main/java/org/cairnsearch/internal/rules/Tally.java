package org.cairnsearch.internal.rules;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.cairnsearch.check.Rule;

/** Which rules apply to a model, and how often each was put to the test. Safe for many threads. */
public final class Tally {
  private final Map<Rule, LongAdder> tests = new ConcurrentHashMap<>();

  Tally() {}

  /** Notes that the rules apply, whether or not they can be tested. */
  void expect(Rule... rules) {
    for (Rule rule : rules) {
      testsOf(rule);
    }
  }

  /** Notes one test that the rule could have failed. */
  void pass(Rule rule) {
    testsOf(rule).increment();
  }

  /** Returns the number of tests of each rule that applies. */
  public Map<Rule, Long> counts() {
    Map<Rule, Long> counts = new EnumMap<>(Rule.class);
    tests.forEach((rule, count) -> counts.put(rule, count.sum()));
    return counts;
  }

  private LongAdder testsOf(Rule rule) {
    return tests.computeIfAbsent(rule, unused -> new LongAdder());
  }
}
