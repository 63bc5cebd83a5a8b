/** The {@code cairn} command, and worked models as a user would write them. */
module org.cairnsearch.examples {
  requires transitive org.cairnsearch.problems;
  requires com.fasterxml.jackson.core;
  requires info.picocli;

  exports org.cairnsearch.examples.cli;

  opens org.cairnsearch.examples.cli to
      info.picocli;
}
