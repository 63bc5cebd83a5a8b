package org.cairnsearch.testing.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.cairnsearch.Budget;
import org.cairnsearch.Evaluator;
import org.cairnsearch.Game;
import org.cairnsearch.GameResult;
import org.cairnsearch.GameSolver;
import org.cairnsearch.SeededRandom;
import org.cairnsearch.Side;
import org.cairnsearch.game.AlphaBeta;
import org.cairnsearch.game.GameEngine;
import org.cairnsearch.game.Minimax;
import org.cairnsearch.game.MonteCarloTreeSearch;
import org.cairnsearch.game.Player;
import org.cairnsearch.model.Games;
import org.cairnsearch.testing.RandomGameTree;
import org.cairnsearch.testing.RandomGameTree.Hop;
import org.cairnsearch.testing.RandomGameTree.Token;

class GameSolverProperties {
  private static final Budget AMPLE = Budget.ofSteps(100_000_000);

  @Provide
  Arbitrary<RandomGameTree> games() {
    return RandomGameTree.upTo(36);
  }

  private static List<GameEngine> engines() {
    List<GameEngine> engines = new ArrayList<>();
    for (GameEngine engine : List.of(GameEngine.create(), GameEngine.exact())) {
      for (int entries : new int[] {0, 2, 8, 1024}) {
        engines.add(engine.withTableSize(entries));
        engines.add(engine.withTableSize(entries).withHistory(false));
      }
    }
    return engines;
  }

  private static List<GameSolver> solvers() {
    List<GameSolver> solvers = new ArrayList<>(engines());
    solvers.addAll(List.of(Minimax.create(), AlphaBeta.create(), MonteCarloTreeSearch.create()));
    return solvers;
  }

  @Property(tries = 500)
  void everySettingGivesTheValueOfMinimaxAndAMoveThatAttainsIt(
      @ForAll("games") RandomGameTree game) {
    double value = Minimax.create().solve(game).valueFor(Side.MAX);
    assertThat(value).isEqualTo(game.optimum(game.start()));
    for (GameSolver solver : solvers()) {
      var result = solver.on(game).seed(1).run(AMPLE);
      assertThat(result.isExact()).as("%s", solver).isTrue();
      assertThat(result.valueFor(Side.MAX)).as("%s", solver).isEqualTo(value);
      assertThat(game.optimum(result.best())).as("%s", solver).isEqualTo(value);
      assertLegal(game, result);
    }
  }

  @Property(tries = 300)
  void theWinnerIsQuickestAndTheLoserSlowest(@ForAll("games") RandomGameTree game) {
    Token start = game.start();
    if (game.optimum(start) != 0 && !game.isOver(start)) {
      int length = length(game, start);
      for (GameSolver solver : solvers()) {
        Token after = solver.on(game).seed(1).run(AMPLE).best();
        assertThat(1 + length(game, after)).as("%s", solver).isEqualTo(length);
      }
    }
  }

  @Property(tries = 100)
  void theEngineSolvesGamesFarBeyondMinimax(@ForAll long seed) {
    var game = RandomGameTree.of(seed, 300);
    for (GameEngine engine : List.of(GameEngine.create(), GameEngine.exact())) {
      var result = engine.solve(game, Budget.ofSteps(20_000));
      assertSound(game, result);
    }
  }

  @Property(tries = 300)
  void aLimitedDepthGivesTheValueOfMinimaxAtThatDepth(
      @ForAll("games") RandomGameTree tree, @ForAll @IntRange(min = 1, max = 6) int depth) {
    var game = new WithoutHooks(tree);
    double value = lookAhead(game, game.start(), depth);
    for (GameSolver solver :
        List.of(
            Minimax.create().withDepth(depth),
            AlphaBeta.create().withDepth(depth),
            GameEngine.create().withDepth(depth),
            GameEngine.exact().withDepth(depth))) {
      assertThat(solver.solve(game, AMPLE).valueFor(Side.MAX)).as("%s", solver).isEqualTo(value);
    }
  }

  @Property(tries = 300)
  void aSearchCutShortGivesALegalMoveAndClaimsNothingFalse(
      @ForAll("games") RandomGameTree game,
      @ForAll @IntRange(max = 200) int steps,
      @ForAll @IntRange(min = 1, max = 6) int depth) {
    for (GameSolver solver : solvers()) {
      var result = solver.on(game).seed(1).run(Budget.ofSteps(steps));
      assertThat(result.steps()).as("%s", solver).isLessThanOrEqualTo(steps);
      assertSound(game, result);
    }
    for (GameEngine engine : engines()) {
      assertSound(game, engine.withDepth(depth).solve(game, AMPLE));
    }
  }

  @Property(tries = 200)
  void aHalfSearchedIterationNeverBringsAWorseMove(
      @ForAll("games") RandomGameTree tree, @ForAll @IntRange(min = 1, max = 4) int depth) {
    var game = new WithoutHooks(tree);
    var whole = GameEngine.create().withDepth(depth).solve(game, AMPLE);
    var deeper = GameEngine.create().withDepth(depth + 1);
    Side side = game.sideToMove(game.start());
    double old = side.signed(lookAhead(game, whole.best(), depth));
    for (long steps = whole.steps() + 1; steps < whole.steps() + 40; steps++) {
      Token after = deeper.solve(game, Budget.ofSteps(steps)).best();
      assertThat(side.signed(lookAhead(game, after, depth))).isGreaterThanOrEqualTo(old);
    }
  }

  @Property(tries = 200)
  void aTableKeptBetweenMovesKeepsValuesExact(
      @ForAll("games") RandomGameTree game, @ForAll long seed) {
    for (GameEngine engine : engines()) {
      var random = new SeededRandom(seed);
      Player<Token, Hop> player = Player.of(engine);
      for (Token token = game.start(); !game.isOver(token); ) {
        player.choose(game, token.copy(), Budget.ofSteps(random.nextInt(30)), random);
        var result = player.choose(game, token.copy(), AMPLE, random).search().orElseThrow();
        assertThat(result.isExact()).as("%s", engine).isTrue();
        assertThat(result.valueFor(Side.MAX)).as("%s", engine).isEqualTo(game.optimum(token));
        token = Player.<Token, Hop>random().choose(game, token, AMPLE, random).move().apply(token);
      }
    }
  }

  @Property(tries = 100)
  void immutablePositionsAreRememberedByValue(@ForAll("games") RandomGameTree tree) {
    var game =
        Games.from(tree.start())
            .players(Side.MAX, Side.MIN, tree::sideToMove)
            .moves(tree::moves, (token, hop) -> hop.apply(token.copy()))
            .scoredBy((token, side) -> side == Side.MAX ? tree.evaluator().evaluate(token) : 0);
    for (GameEngine engine : engines()) {
      assertThat(engine.solve(game, AMPLE).valueFor(Side.MAX))
          .as("%s", engine)
          .isEqualTo(tree.optimum(tree.start()));
    }
  }

  private static void assertSound(RandomGameTree game, GameResult<Token, Hop> result) {
    assertLegal(game, result);
    Token start = game.start();
    double optimum = game.optimum(start);
    assertThat(result.bound()).isGreaterThanOrEqualTo(game.sideToMove(start).signed(optimum));
    if (result.isExact()) {
      assertThat(result.valueFor(Side.MAX)).isEqualTo(optimum);
      assertThat(game.optimum(result.best())).isEqualTo(optimum);
    }
  }

  private static void assertLegal(RandomGameTree game, GameResult<Token, Hop> result) {
    Token token = game.start();
    assertThat(result.move().isEmpty()).isEqualTo(game.isOver(token));
    for (Hop hop : result.line()) {
      assertThat(game.moves(token)).contains(hop);
      token = hop.apply(token);
    }
  }

  private static double lookAhead(Game<Token, Hop> game, Token token, int depth) {
    if (depth == 0 || game.isOver(token)) {
      return game.evaluator().evaluate(token);
    }
    var values =
        game.moves(token).stream()
            .mapToDouble(h -> lookAhead(game, h.apply(token.copy()), depth - 1));
    return (game.sideToMove(token) == Side.MAX ? values.max() : values.min()).orElseThrow();
  }

  /** The moves to the end, if both keep the value, the winner hurries and the loser delays. */
  private static int length(RandomGameTree game, Token token) {
    double value = game.optimum(token);
    IntStream lengths =
        game.moves(token).stream()
            .map(hop -> hop.apply(token.copy()))
            .filter(next -> game.optimum(next) == value)
            .mapToInt(next -> 1 + length(game, next));
    return (game.sideToMove(token).signed(value) > 0 ? lengths.min() : lengths.max()).orElse(0);
  }

  /** The bare rules, through which a search cannot see past its depth. */
  private record WithoutHooks(RandomGameTree tree) implements Game<Token, Hop> {
    @Override
    public Token start() {
      return tree.start();
    }

    @Override
    public Side sideToMove(Token token) {
      return tree.sideToMove(token);
    }

    @Override
    public boolean isOver(Token token) {
      return tree.isOver(token);
    }

    @Override
    public List<Hop> moves(Token token) {
      return tree.moves(token);
    }

    @Override
    public Evaluator<Token, Hop> evaluator() {
      return tree.evaluator();
    }

    @Override
    public boolean lengthMatters() {
      return false;
    }
  }

  @Property(tries = 200)
  void theLineIsTheBestPlayOfBothSides(
      @ForAll("games") RandomGameTree tree, @ForAll @IntRange(min = 1, max = 6) int depth) {
    var game = new WithoutHooks(tree);
    double value = lookAhead(game, game.start(), depth);
    for (GameSolver solver :
        List.of(
            Minimax.create().withDepth(depth),
            AlphaBeta.create().withDepth(depth),
            GameEngine.create().withDepth(depth).withTableSize(0))) {
      var result = solver.solve(game, AMPLE);
      Token token = game.start();
      int left = depth;
      for (Hop hop : result.line()) {
        token = hop.apply(token);
        assertThat(lookAhead(game, token, --left)).as("%s", solver).isEqualTo(value);
      }
      assertThat(left == 0 || game.isOver(token)).as("%s", solver).isTrue();
      assertThat(result.depth()).as("%s", solver).isBetween(result.line().size(), depth);
    }
  }

  @Property(tries = 200)
  void alphaBetaTriesNoMoreMovesThanTheTextbooksAlgorithm(
      @ForAll("games") RandomGameTree tree, @ForAll @IntRange(min = 1, max = 6) int depth) {
    var game = new WithoutHooks(tree);
    var steps = new AtomicLong(1);
    prune(game, game.start(), depth, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, steps);
    assertThat(AlphaBeta.create().withDepth(depth).solve(game).steps())
        .isLessThanOrEqualTo(steps.get());
  }

  private static double prune(
      Game<Token, Hop> game, Token token, int depth, double low, double high, AtomicLong steps) {
    if (depth == 0 || game.isOver(token)) {
      return game.evaluator().evaluate(token);
    }
    boolean max = game.sideToMove(token) == Side.MAX;
    for (Hop hop : game.moves(token)) {
      if (low < high) {
        steps.incrementAndGet();
        double value = prune(game, hop.apply(token.copy()), depth - 1, low, high, steps);
        low = max ? Math.max(low, value) : low;
        high = max ? high : Math.min(high, value);
      }
    }
    return max ? low : high;
  }
}
