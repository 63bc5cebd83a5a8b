/** An example job for {@code spark-submit}. */
@NullMarked
package org.cairnsearch.spark.example;

import org.jspecify.annotations.NullMarked;
