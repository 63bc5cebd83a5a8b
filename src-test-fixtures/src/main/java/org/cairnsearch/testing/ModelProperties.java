package org.cairnsearch.testing;

import static java.util.Objects.requireNonNull;

import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Reporter;
import net.jqwik.api.ShrinkingMode;
import org.cairnsearch.Problem;

/**
 * The {@link ModelContract} as jqwik properties. Extend this, and pass in the problem:
 *
 * <pre>{@code
 * class QueensTest extends ModelProperties {
 *   QueensTest() { super(new Queens(8)); }
 * }
 * }</pre>
 */
public abstract class ModelProperties {
  private final ModelContract<?> contract;

  /** Creates the properties of the problem. */
  protected ModelProperties(Problem<?, ?> problem) {
    this(ModelContract.of(problem));
  }

  /** Creates the properties of a contract that has been adjusted. */
  protected ModelProperties(ModelContract<?> contract) {
    this.contract = requireNonNull(contract, "contract");
  }

  /** Tests walks that jqwik seeds. The contract shrinks the moves, so the seed is left as it is. */
  @Property(tries = 20, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  public final void everyRuleHoldsOnRandomWalks(@ForAll long seed) {
    contract.verifyOneWalk(seed);
  }

  /** Fails if a rule that applies finds nothing to test, and reports how often each was tested. */
  @Example
  public final void everyRuleIsPutToTheTest(Reporter reporter) {
    reporter.publishValue("tests made", contract.verify().toString());
  }
}
