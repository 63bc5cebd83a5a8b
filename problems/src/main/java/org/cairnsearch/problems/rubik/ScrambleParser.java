package org.cairnsearch.problems.rubik;

import static org.cairnsearch.problems.text.InputException.quote;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.util.Arrays;
import org.cairnsearch.problems.text.InputException;

/**
 * Reads a scramble as people type it. Brackets are written out into a flat list of moves, which are
 * then played on a cube whose centres stay put while the hands that hold it go round.
 */
final class ScrambleParser {
  static final int MAX_MOVES = 1_000_000;
  static final int MAX_NESTING = 32;

  private static final String PRIMES = "'’‘′ʼ`´i";

  // A move is 18 times the layers that it turns, plus the index of the face turn that it follows.
  private static final int FACE = 0;
  private static final int WIDE = 1;
  private static final int SLICE = 2;
  private static final int WHOLE = 3;

  private final String text;
  private final ByteArrayList moves = new ByteArrayList();
  private int at;

  private ScrambleParser(String text) {
    this.text = text;
  }

  static Cube parse(String text) {
    var parser = new ScrambleParser(text);
    parser.readSequence(0, false);
    if (parser.at < text.length()) {
      throw parser.unexpected();
    }
    return parser.play();
  }

  /** Includes the non-breaking spaces, and the invisible marks that come with pasted text. */
  static boolean isSpace(int c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT;
  }

  /** Reads up to the end, a closing bracket, or the mark that divides square brackets. */
  private void readSequence(int nesting, boolean inSquare) {
    while (at < text.length() && !sees(inSquare ? ")],:" : ")]")) {
      if (isSpace(text.charAt(at)) || sees(",;.") || isOuterQuote()) {
        at++;
      } else if (sees("([")) {
        readGroup(nesting + 1);
      } else {
        readMove();
      }
    }
  }

  /** A quote straight after a move might mean a half turn, unless one has opened the scramble. */
  private boolean isOuterQuote() {
    return sees("\"") && text.charAt(0) == '"';
  }

  private void readMove() {
    char letter = text.charAt(at);
    int layers;
    int face;
    if (take("URFDLB")) {
      layers = take("wW") ? WIDE : FACE;
      face = Faces.LETTERS.indexOf(letter);
    } else if (take("urfdlb")) {
      take("w");
      layers = WIDE;
      face = "urfdlb".indexOf(letter);
    } else if (take("EMSems")) {
      layers = SLICE;
      face = new int[] {Faces.D, Faces.L, Faces.F}["EMSems".indexOf(letter) % 3];
    } else if (take("yxzYXZ")) {
      layers = WHOLE;
      face = "yxzYXZ".indexOf(letter) % 3;
    } else {
      throw unexpected();
    }
    boolean back = take(PRIMES);
    int amountAt = at;
    int quarters = take("²") ? 2 : readCount();
    if (quarters < 1 || quarters > 3) {
      throw error(amountAt, "a move may be followed by 1, 2 or 3; to repeat it, write (R)5");
    }
    back = back || take(PRIMES);
    makeRoom(1);
    moves.add((byte) (layers * Turn.COUNT + Turn.of(face, back ? 4 - quarters : quarters).index()));
  }

  private void readGroup(int nesting) {
    int opening = at;
    if (nesting > MAX_NESTING) {
      throw error(opening, "brackets nest more than " + MAX_NESTING + " deep");
    }
    boolean square = text.charAt(at++) == '[';
    int first = moves.size();
    readSequence(nesting, square);
    if (square) {
      readSecondHalf(nesting, opening, first);
    }
    if (!take(square ? "]" : ")")) {
      throw at < text.length() ? unexpected() : error(opening, "this bracket is never closed");
    }
    readRepeat(first);
  }

  /** [A, B] is A B A' B', and [A: B] is A B A'. */
  private void readSecondHalf(int nesting, int opening, int first) {
    boolean commutator = sees(",");
    if (take(",:")) {
      int second = moves.size();
      readSequence(nesting, true);
      if (sees(",:")) {
        throw error(at, "square brackets take one comma or colon, as in [R, U] or [R: U]");
      }
      int end = moves.size();
      appendInverse(first, second);
      if (commutator) {
        appendInverse(second, end);
      }
    } else if (moves.size() == first + 1 && moves.getByte(first) / Turn.COUNT == WIDE) {
      throw error(opening, "[r] may be a wide move or a rotation; write Rw or x");
    }
  }

  private void readRepeat(int first) {
    int countAt = at;
    if (sees("xX") && at + 1 < text.length() && Character.isDigit(text.charAt(at + 1))) {
      throw error(at, "this x may be a repeat or a rotation; leave it out, or put a space first");
    }
    boolean back = take(PRIMES);
    if (take("*×^") && !seesDigit()) {
      throw error(countAt, "a repeat count must follow");
    }
    int count = readCount();
    if (count == 0) {
      throw error(countAt, "a repeat count must be at least 1");
    }
    int length = moves.size() - first;
    if (back || take(PRIMES)) {
      byte[] group = Arrays.copyOfRange(moves.elements(), first, first + length);
      for (int i = 0; i < length; i++) {
        moves.set(first + i, inverse(group[length - 1 - i]));
      }
    }
    long extra = (count - 1L) * length;
    makeRoom(extra);
    for (int i = 0; i < extra; i++) {
      moves.add(moves.getByte(first + i));
    }
  }

  /** Reads a number, or nothing as 1. */
  private int readCount() {
    int start = at;
    int count = 0;
    while (seesDigit()) {
      count = 10 * count + (text.charAt(at++) - '0');
      if (count > MAX_MOVES) {
        throw error(start, "a repeat count may be at most " + MAX_MOVES);
      }
    }
    return at == start ? 1 : count;
  }

  private void appendInverse(int from, int to) {
    makeRoom(to - from);
    for (int i = to - 1; i >= from; i--) {
      moves.add(inverse(moves.getByte(i)));
    }
  }

  private static byte inverse(byte move) {
    return (byte) (move + 2 - 2 * (move % 3));
  }

  private void makeRoom(long more) {
    if (moves.size() + more > MAX_MOVES) {
      throw error(at - 1, "the scramble comes to more than " + MAX_MOVES + " moves");
    }
  }

  /** A wide turn is the opposite face and a rotation; a slice is both faces and a rotation. */
  private Cube play() {
    Cube cube = Cube.solved();
    int[] centerAt = Faces.rotation(Faces.U, 0);
    for (int i = 0; i < moves.size(); i++) {
      int layers = moves.getByte(i) / Turn.COUNT;
      Turn like = Turn.ALL.get(moves.getByte(i) % Turn.COUNT);
      Turn near = Turn.of(centerAt[like.face()], like.quarters());
      if (layers == FACE) {
        cube = near.apply(cube);
        continue;
      }
      if (layers != WHOLE) {
        cube = Turn.of(Faces.opposite(near.face()), near.quarters()).apply(cube);
      }
      if (layers == SLICE) {
        cube = near.inverse().apply(cube);
      }
      int[] cameFrom = Faces.rotation(like.face(), 4 - like.quarters());
      int[] before = centerAt.clone();
      Arrays.setAll(centerAt, face -> before[cameFrom[face]]);
    }
    int[] heldAs = new int[Faces.COUNT];
    for (int face = 0; face < Faces.COUNT; face++) {
      heldAs[centerAt[face]] = face;
    }
    return new Symmetry(heldAs).apply(cube);
  }

  private boolean seesDigit() {
    return sees("0123456789");
  }

  private boolean sees(String anyOf) {
    return at < text.length() && anyOf.indexOf(text.charAt(at)) >= 0;
  }

  private boolean take(String anyOf) {
    boolean seen = sees(anyOf);
    at += seen ? 1 : 0;
    return seen;
  }

  private InputException unexpected() {
    String found = quote(Character.toString(text.codePointAt(at)));
    return sees(")]")
        ? error(at, found + " has no opening bracket to match")
        : error(at, found + " is not a move; use U R F D L B, Rw or r, M E S, or x y z");
  }

  private InputException error(int index, String cause) {
    return new InputException("character " + (index + 1) + " of the scramble: " + cause);
  }
}
