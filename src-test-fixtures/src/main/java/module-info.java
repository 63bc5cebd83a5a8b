/** Contracts for models and solvers, and random problems that know their own answers. */
module org.cairnsearch.testing {
  requires transitive net.jqwik.api;
  requires transitive org.cairnsearch;

  exports org.cairnsearch.testing;
}
