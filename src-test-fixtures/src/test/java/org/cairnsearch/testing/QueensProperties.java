package org.cairnsearch.testing;

// region model-properties
class QueensProperties extends ModelProperties {
  QueensProperties() {
    super(Queens.problem(6));
  }
}
// endregion
