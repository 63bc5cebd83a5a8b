package org.cairnsearch.benchmarks.local;

import com.google.common.base.Ticker;
import io.jenetics.Chromosome;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.Mutator;
import io.jenetics.MutatorResult;
import io.jenetics.PartiallyMatchedCrossover;
import io.jenetics.TruncationSelector;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.MSeq;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.random.RandomGenerator;

/**
 * Jenetics with its permutation codec and partially matched crossover. It has no incremental
 * evaluation, and no 2-opt mutation, so it is given one.
 */
final class JeneticsRival implements Rival {
  private static final int POPULATION = 20;

  @Override
  public String name() {
    return "Jenetics";
  }

  @Override
  public Answer solve(Distances distances, Style style, double seconds, Ticker clock) {
    var codec = Codecs.ofPermutation(distances.size);
    var evaluations = new LongAdder();
    Engine<EnumGene<Integer>, Integer> engine =
        Engine.builder(
                (int[] tour) -> {
                  evaluations.increment();
                  return distances.length(tour);
                },
                codec)
            .minimizing()
            .populationSize(POPULATION)
            .maximalPhenotypeAge(Long.MAX_VALUE)
            .survivorsSelector(new TruncationSelector<>())
            .alterers(new Reversal(), new PartiallyMatchedCrossover<>(0.05))
            .executor(Runnable::run)
            .build();
    List<Genotype<EnumGene<Integer>>> founders =
        style == Style.QUICK
            ? List.of()
            : Collections.nCopies(POPULATION, codec.encode(distances.greedyTour(0)));
    long end = clock.read() + (long) (seconds * 1e9);
    var best =
        engine.stream(founders)
            .limit(generation -> generation.generation() == 1 || clock.read() < end)
            .collect(EvolutionResult.toBestPhenotype());
    return new Answer(codec.decode(best.genotype()), best.fitness(), evaluations.doubleValue());
  }

  private static final class Reversal extends Mutator<EnumGene<Integer>, Integer> {
    Reversal() {
      super(1);
    }

    @Override
    protected MutatorResult<Chromosome<EnumGene<Integer>>> mutate(
        Chromosome<EnumGene<Integer>> chromosome, double chance, RandomGenerator random) {
      MSeq<EnumGene<Integer>> genes = MSeq.of(chromosome);
      int one = random.nextInt(genes.length());
      int other = random.nextInt(genes.length());
      for (int i = Math.min(one, other), j = Math.max(one, other); i < j; i++, j--) {
        genes.swap(i, j);
      }
      return new MutatorResult<>(chromosome.newInstance(genes.toISeq()), 1);
    }
  }
}
