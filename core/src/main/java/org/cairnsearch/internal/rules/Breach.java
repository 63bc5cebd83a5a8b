package org.cairnsearch.internal.rules;

import static org.cairnsearch.internal.Costs.describe;

import java.util.List;
import org.cairnsearch.check.Rule;

/** A rule that a model broke, with the evidence. */
public final class Breach extends IllegalStateException {
  private static final long serialVersionUID = 1;

  private final Rule rule;
  private final String state;
  private final String finding;
  private final String fix;
  private transient List<?> lead = List.of();

  /**
   * Creates a breach, describing the state at once, since it may change.
   *
   * @param finding what was seen, with both values
   * @param fix what most likely mends it
   */
  public Breach(Rule rule, Object state, String finding, String fix) {
    this.rule = rule;
    this.state = describe(state);
    this.finding = finding;
    this.fix = fix;
  }

  /** Returns the rule that was broken. */
  public Rule rule() {
    return rule;
  }

  /** Returns the moves from the state that was checked to the one at fault. */
  public List<?> lead() {
    return lead;
  }

  Breach after(List<?> moves) {
    lead = moves;
    return this;
  }

  @Override
  public String getMessage() {
    return report("");
  }

  /** Returns the message, with further lines that say how the state was reached. */
  public String report(String history) {
    return ("The model breaks the rule " + rule + ": " + rule.statement() + ".")
        + ("\n  Found: " + finding)
        + ("\n  In the state: " + state)
        + history
        + ("\n  Likely fix: " + fix);
  }
}
