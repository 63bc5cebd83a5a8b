/** Ready-made problems for Cairn's solvers, with their readers and printers. */
@SuppressWarnings("requires-automatic") // fastutil names itself only in its manifest.
module org.cairnsearch.problems {
  requires transitive org.cairnsearch;
  requires it.unimi.dsi.fastutil;

  exports org.cairnsearch.problems.adjacency;
  exports org.cairnsearch.problems.magiccube;
  exports org.cairnsearch.problems.magicsquare;
  exports org.cairnsearch.problems.rubik;
  exports org.cairnsearch.problems.text;
  exports org.cairnsearch.problems.tiles;
}
