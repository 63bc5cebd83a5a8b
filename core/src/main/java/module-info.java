/** Cairn's API and its algorithms. Start at the package {@link org.cairnsearch}. */
// fastutil names itself only in its manifest, and the fixtures are built after this module.
@SuppressWarnings({"requires-automatic", "module"})
module org.cairnsearch {
  requires transitive com.google.common;
  requires transitive org.jspecify;
  requires it.unimi.dsi.fastutil;
  requires org.slf4j;

  exports org.cairnsearch;
  exports org.cairnsearch.bound;
  exports org.cairnsearch.experiment;
  exports org.cairnsearch.game;
  exports org.cairnsearch.check;
  exports org.cairnsearch.genetic;
  exports org.cairnsearch.local;
  exports org.cairnsearch.model;
  exports org.cairnsearch.parallel;
  exports org.cairnsearch.path;
  exports org.cairnsearch.table;
  exports org.cairnsearch.internal to
      org.cairnsearch.testing;
  exports org.cairnsearch.internal.rules to
      org.cairnsearch.testing;
}
