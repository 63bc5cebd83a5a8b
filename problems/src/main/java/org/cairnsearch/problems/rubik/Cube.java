package org.cairnsearch.problems.rubik;

import static org.cairnsearch.problems.rubik.Pieces.CORNERS;
import static org.cairnsearch.problems.rubik.Pieces.EDGES;

import java.util.List;
import java.util.random.RandomGenerator;
import org.cairnsearch.State;
import org.cairnsearch.problems.text.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A position of Rubik's cube. It is immutable and equal by value, and it can always be solved:
 * anything else is refused when it is read.
 *
 * <pre>{@code
 * Cube cube = Cube.ofScramble("R U R' U'");
 * String facelets = cube.after(List.of(Turn.F2)).facelets();
 * }</pre>
 */
public final class Cube implements State<Cube> {
  private static final Cube SOLVED = new Cube(CORNERS.solved(), EDGES.solved());

  // Both are packed as Pieces describes.
  final long corners;
  final long edges;

  Cube(long corners, long edges) {
    this.corners = corners;
    this.edges = edges;
  }

  /** Returns the solved cube. */
  public static Cube solved() {
    return SOLVED;
  }

  /**
   * Reads 54 stickers: the faces in the order U R F D L B, each row by row as it lies in the
   * unfolded net. Any six letters will do, in any case, since the centres say which is which.
   * Spaces, commas, semicolons, slashes and bars are ignored.
   *
   * @throws InputException if no cube looks like that; it says why and, if it can, at which piece
   */
  public static Cube ofFacelets(String facelets) {
    return FaceletParser.parse(facelets);
  }

  /**
   * Returns the solved cube after a scramble, as it is held at the end.
   *
   * <p>A scramble may have face turns ({@code R R2 R' R3 Ri}), wide turns ({@code Rw} or {@code
   * r}), slices ({@code M E S}), rotations ({@code x y z}), groups ({@code (R U)3}), commutators
   * ({@code [R, U]}) and conjugates ({@code [R: U]}). Brackets may nest 32 deep, and stand for a
   * million turns in all.
   *
   * @throws InputException if the scramble cannot be read; it says why and at which character
   */
  public static Cube ofScramble(String scramble) {
    return ScrambleParser.parse(scramble);
  }

  /** Returns one of the 43 quintillion positions, each as likely as any other. */
  public static Cube random(RandomGenerator random) {
    long corners = shuffled(CORNERS, random);
    long edges;
    do {
      edges = shuffled(EDGES, random);
    } while (EDGES.isOddPermutation(edges) != CORNERS.isOddPermutation(corners));
    return new Cube(corners, edges);
  }

  /** Returns the cube that the turns lead to. */
  public Cube after(List<Turn> turns) {
    Cube cube = this;
    for (Turn turn : turns) {
      cube = turn.apply(cube);
    }
    return cube;
  }

  /** Returns whether each face is of one colour. */
  public boolean isSolved() {
    return equals(SOLVED);
  }

  /** Returns the 54 stickers in the order that {@link #ofFacelets} reads, as U R F D L and B. */
  public String facelets() {
    char[] stickers = new char[9 * Faces.COUNT];
    for (int face = 0; face < Faces.COUNT; face++) {
      stickers[Faces.facelet(face)] = Faces.LETTERS.charAt(face);
    }
    paint(stickers, CORNERS, corners);
    paint(stickers, EDGES, edges);
    return new String(stickers);
  }

  /** Returns this cube, since nothing can change it. */
  @Override
  public Cube copy() {
    return this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cube that && corners == that.corners && edges == that.edges;
  }

  @Override
  public int hashCode() {
    return Long.hashCode((corners * 0x9E3779B97F4A7C15L + edges) * 0x9E3779B97F4A7C15L);
  }

  /** Returns the {@link #facelets}. */
  @Override
  public String toString() {
    return facelets();
  }

  /** Returns this cube after the turns that make {@code next} from a solved one. */
  Cube then(Cube next) {
    return new Cube(CORNERS.multiply(corners, next.corners), EDGES.multiply(edges, next.edges));
  }

  /** Returns the cube that this one's scramble makes if the turn comes first. */
  Cube behind(Turn turn) {
    return turn.apply(SOLVED).then(this);
  }

  Cube inverse() {
    return new Cube(CORNERS.inverse(corners), EDGES.inverse(edges));
  }

  private static void paint(char[] stickers, Pieces kind, long packed) {
    for (int slot = 0; slot < kind.count(); slot++) {
      int[] faces = kind.faces(slot);
      String colors = kind.names().get(kind.piece(packed, slot));
      for (int side = 0; side < kind.sides(); side++) {
        int face = faces[(side + kind.orientation(packed, slot)) % kind.sides()];
        stickers[Faces.facelet(face, faces)] = colors.charAt(side);
      }
    }
  }

  /** Deals the pieces to the slots. The last orientation follows from the others. */
  private static long shuffled(Pieces kind, RandomGenerator random) {
    int[] pieces = new int[kind.count()];
    for (int i = 0; i < pieces.length; i++) {
      int j = random.nextInt(i + 1);
      pieces[i] = pieces[j];
      pieces[j] = i;
    }
    long packed = 0;
    for (int slot = 1; slot < pieces.length; slot++) {
      packed |= kind.field(slot, pieces[slot], random.nextInt(kind.sides()));
    }
    return packed | kind.field(0, pieces[0], kind.sides() - kind.totalOrientation(packed));
  }
}
