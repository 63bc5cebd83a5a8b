package org.cairnsearch.game;

import java.util.concurrent.atomic.AtomicReference;
import java.util.random.RandomGenerator;
import org.cairnsearch.Budget;
import org.cairnsearch.Game;
import org.cairnsearch.GameResult;
import org.cairnsearch.Move;
import org.jspecify.annotations.Nullable;

/** Plays with the engine, and keeps its table for as long as it is asked about the same game. */
final class EnginePlayer<S, M extends Move<S>> implements Player<S, M> {
  private record Memory(Game<?, ?> game, @Nullable TranspositionTable table) {}

  private final GameEngine engine;

  /** Empty during a search, so that one which overruns never shares its table with the next. */
  private final AtomicReference<@Nullable Memory> memory = new AtomicReference<>();

  EnginePlayer(GameEngine engine) {
    this.engine = engine;
  }

  @Override
  public Choice<M> choose(Game<S, M> game, S position, Budget budget, RandomGenerator random) {
    Memory kept = memory.getAndSet(null);
    if (kept == null || !kept.game().equals(game)) {
      kept = new Memory(game, engine.newTable(budget));
    }
    GameResult<S, M> result =
        engine.on(game, kept.table()).from(position).seed(random.nextLong()).run(budget);
    memory.set(kept);
    return Choice.from(result);
  }

  @Override
  public Player<S, M> forNewGame() {
    return new EnginePlayer<>(engine);
  }
}
