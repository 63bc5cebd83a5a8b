package org.cairnsearch.table;

/** Hears how the building of a table is going. It hears nothing of a table that is only loaded. */
@FunctionalInterface
public interface TableListener {
  /**
   * Called on the thread that asked for the table: first with 0, last with 1, and at most a hundred
   * times in between.
   *
   * @param name the table's name in its cache
   * @param fraction the share of the work that is done
   */
  void onProgress(String name, double fraction);
}
