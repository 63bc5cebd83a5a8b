package org.cairnsearch.problems.tiles;

/** An estimate of the moves left. All are admissible and consistent, and weakest comes first. */
public enum Heuristic {
  /** The tiles that are not in their place. The blank is never counted. */
  MISPLACED,
  /** The rows and columns between each tile and its place. */
  MANHATTAN,
  /** Manhattan distance, plus two for each tile that must leave its line to let others pass. */
  LINEAR_CONFLICT,
  /**
   * Exact distances of disjoint groups of tiles, added up; for boards of up to 64 cells. The tables
   * are built at first use and kept in a {@link org.cairnsearch.table.TableCache}.
   */
  PATTERN_DATABASE
}
