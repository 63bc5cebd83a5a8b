/** The {@code cairn} command, and worked models as a user would write them. */
@SuppressWarnings("requires-automatic") // fastutil names itself only in its manifest.
module org.cairnsearch.examples {
  requires transitive org.cairnsearch.problems;
  requires com.fasterxml.jackson.core;
  requires info.picocli;
  requires it.unimi.dsi.fastutil;
  requires jdk.httpserver;

  exports org.cairnsearch.examples.cli;

  opens org.cairnsearch.examples.cli to
      info.picocli;
}
