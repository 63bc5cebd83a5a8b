/** Runs searches on Apache Spark. Start at {@link org.cairnsearch.spark.SparkSearches}. */
@NullMarked
package org.cairnsearch.spark;

import org.jspecify.annotations.NullMarked;
