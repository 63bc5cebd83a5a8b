package org.cairnsearch.problems.rubik;

import static org.cairnsearch.problems.rubik.Pieces.CORNERS;
import static org.cairnsearch.problems.rubik.Pieces.EDGES;
import static org.cairnsearch.problems.text.InputException.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cairnsearch.problems.text.InputException;

/** Reads 54 stickers as pieces, and says what is wrong if no cube looks like that. */
final class FaceletParser {
  private static final int STICKERS = 54;

  /** Each sticker's letter, in upper case. */
  private final int[] letters = new int[STICKERS];

  /** Each sticker's colour, as the face whose centre has it. */
  private final int[] colors = new int[STICKERS];

  private FaceletParser() {}

  static Cube parse(String text) {
    var parser = new FaceletParser();
    parser.readLetters(text);
    parser.matchCenters();
    var cube = new Cube(parser.readPieces(CORNERS), parser.readPieces(EDGES));
    checkOrientation(CORNERS, cube.corners, "twisted");
    checkOrientation(EDGES, cube.edges, "flipped");
    checkParity(cube);
    return cube;
  }

  private void readLetters(String text) {
    int count = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (Character.isLetter(c)) {
        if (count < STICKERS) {
          letters[count] = Character.toUpperCase(c);
        }
        count++;
      } else if (!ScrambleParser.isSpace(c) && ",;/|\"".indexOf(c) < 0) {
        throw new InputException(
            "unknown character "
                + quote(Character.toString(c))
                + " at facelet "
                + (count + 1)
                + "; each facelet must be a letter");
      }
    }
    if (count != STICKERS) {
      throw new InputException(
          (count < STICKERS ? "too few" : "too many")
              + " facelets: a cube has 54 letters, but this has "
              + count);
    }
  }

  private void matchCenters() {
    Arrays.fill(colors, -1);
    int[] counts = new int[Faces.COUNT];
    for (int face = 0; face < Faces.COUNT; face++) {
      int center = Faces.facelet(face);
      if (colors[center] >= 0) {
        throw new InputException(
            "the centres of faces "
                + Faces.LETTERS.charAt(colors[center])
                + " and "
                + Faces.LETTERS.charAt(face)
                + " are both "
                + letter(center)
                + "; the six centres must differ");
      }
      for (int i = 0; i < STICKERS; i++) {
        if (letters[i] == letters[center]) {
          colors[i] = face;
          counts[face]++;
        }
      }
    }
    for (int i = 0; i < STICKERS; i++) {
      if (colors[i] < 0) {
        throw new InputException(
            "facelet " + (i + 1) + " is " + letter(i) + ", which is the colour of no centre");
      }
    }
    List<String> wrong = new ArrayList<>();
    for (int face = 0; face < Faces.COUNT; face++) {
      if (counts[face] != 9) {
        wrong.add(counts[face] + " " + letter(Faces.facelet(face)));
      }
    }
    if (!wrong.isEmpty()) {
      throw new InputException(
          "wrong colour count: each must appear 9 times, but there are " + listed(wrong));
    }
  }

  private long readPieces(Pieces kind) {
    int[] pieces = new int[kind.count()];
    long packed = 0;
    int seen = 0;
    for (int slot = 0; slot < kind.count(); slot++) {
      int[] faces = kind.faces(slot);
      int[] shown = new int[faces.length];
      for (int side = 0; side < faces.length; side++) {
        shown[side] = colors[Faces.facelet(faces[side], faces)];
      }
      int piece = kind.slotOn(shown);
      if (piece < 0) {
        throw new InputException(
            describe(kind, slot, shown) + ", but no " + kind.noun() + " has those colours");
      }
      int firstSide = kind.sideOn(piece, shown[0]);
      if (kind.sideOn(piece, shown[1]) != (firstSide + 1) % kind.sides()) {
        throw new InputException(
            describe(kind, slot, shown) + ", which is mirrored: two of its stickers are exchanged");
      }
      pieces[slot] = piece;
      seen |= 1 << piece;
      packed |= kind.field(slot, piece, kind.sides() - firstSide);
    }
    if (Integer.bitCount(seen) < kind.count()) {
      throw duplicates(kind, pieces);
    }
    return packed;
  }

  private InputException duplicates(Pieces kind, int[] pieces) {
    List<String> faults = new ArrayList<>();
    for (int piece = 0; piece < kind.count(); piece++) {
      int wanted = piece;
      List<String> places = slots(kind, slot -> pieces[slot] == wanted);
      if (places.size() != 1) {
        String fault = places.isEmpty() ? " is missing" : " is at " + listed(places);
        faults.add(spell(kind.faces(piece)) + fault);
      }
    }
    return new InputException("duplicate " + kind.noun() + ": " + String.join("; ", faults));
  }

  private static void checkOrientation(Pieces kind, long packed, String fault) {
    if (kind.totalOrientation(packed) != 0) {
      List<String> suspects = slots(kind, slot -> kind.orientation(packed, slot) != 0);
      String piece =
          suspects.size() == 1
              ? "the " + kind.noun() + " at " + suspects.get(0)
              : "one " + kind.noun();
      throw new InputException(piece + " is " + fault + " in place, which no turns can do");
    }
  }

  private static void checkParity(Cube cube) {
    if (CORNERS.isOddPermutation(cube.corners) != EDGES.isOddPermutation(cube.edges)) {
      List<String> corners = slots(CORNERS, slot -> CORNERS.piece(cube.corners, slot) != slot);
      List<String> edges = slots(EDGES, slot -> EDGES.piece(cube.edges, slot) != slot);
      String pair = "two corners or two edges";
      if (corners.size() + edges.size() == 2) {
        pair = edges.isEmpty() ? "the corners " + listed(corners) : "the edges " + listed(edges);
      }
      throw new InputException("wrong parity: " + pair + " are swapped, which no turns can do");
    }
  }

  private String describe(Pieces kind, int slot, int[] shown) {
    return "the " + kind.noun() + " at " + kind.names().get(slot) + " reads " + spell(shown);
  }

  /** Writes colours in the letters that the input uses for them. */
  private String spell(int[] faces) {
    var spelled = new StringBuilder();
    for (int face : faces) {
      spelled.append(letter(Faces.facelet(face)));
    }
    return spelled.toString();
  }

  private String letter(int facelet) {
    return Character.toString(letters[facelet]);
  }

  private static List<String> slots(Pieces kind, IntPredicate test) {
    return IntStream.range(0, kind.count()).filter(test).mapToObj(kind.names()::get).toList();
  }

  private static String listed(List<String> items) {
    return String.join(" and ", items);
  }
}
