package org.cairnsearch.examples.cli;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cairnsearch.problems.rubik.Cube;

/**
 * Draws a cube unfolded: the top face, then left, front, right and back, then the bottom.
 *
 * @param letters what to print for the faces U R F D L B
 * @param colors their colours, as initials
 */
record RubikNet(String letters, String colors) {
  private static final String FACES = "URFDLB";
  private static final String COLORS = "WRGYOB";

  /** Each colour's number among a terminal's 256. */
  private static final int[] BACKGROUNDS = {231, 196, 40, 226, 208, 33};

  /** White on top and green in front, labelled by faces. */
  static final RubikNet STANDARD = new RubikNet(FACES, COLORS);

  /** Returns the net in the colours of facelets that were typed as colours, else the standard. */
  static RubikNet matching(String facelets) {
    int[] typed = facelets.toUpperCase(Locale.ROOT).chars().filter(Character::isLetter).toArray();
    String centers =
        IntStream.iterate(4, i -> i < typed.length, i -> i + 9)
            .mapToObj(i -> Character.toString(typed[i]))
            .collect(Collectors.joining());
    boolean inColors = COLORS.chars().allMatch(color -> centers.indexOf(color) >= 0);
    return inColors ? new RubikNet(centers, centers) : STANDARD;
  }

  String draw(Cube cube, Terminal terminal) {
    String facelets = cube.facelets();
    var net = new StringBuilder();
    for (String band : new String[] {" U", "LFRB", " D"}) {
      for (int row = 0; row < 3; row++) {
        var line = new StringBuilder();
        for (int i = 0; i < band.length(); i++) {
          char face = band.charAt(i);
          for (int column = 0; column < 3; column++) {
            int at = 9 * FACES.indexOf(face) + 3 * row + column;
            line.append(face == ' ' ? "   " : sticker(facelets.charAt(at), terminal));
          }
          line.append(' ');
        }
        net.append(line.toString().stripTrailing()).append('\n');
      }
    }
    return net.toString();
  }

  private String sticker(char facelet, Terminal terminal) {
    int face = FACES.indexOf(facelet);
    int background = BACKGROUNDS[COLORS.indexOf(colors.charAt(face))];
    return terminal.paint("38;5;16;48;5;" + background, " " + letters.charAt(face) + " ");
  }
}
