package org.cairnsearch.testsupport;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds reference instances, which live outside the repository, for the tests of any module. */
public final class ReferenceData {
  private ReferenceData() {}

  /**
   * Returns a file or folder, such as {@code tiles/korf100.tsv}, under the folder that the {@code
   * cairn.data} property names. Without the property the calling test is skipped; with it, a
   * missing file fails the test.
   */
  public static Path path(String name) {
    String folder = System.getProperty("cairn.data", "");
    if (folder.isBlank()) {
      String reason = "Skipped: needs the reference file " + name + "; set -Dcairn.data=FOLDER";
      System.err.println(reason);
      abort(reason);
    }
    Path path = Path.of(folder, name);
    assertTrue(Files.exists(path), () -> "The reference file " + path + " is missing");
    return path;
  }
}
