/**
 * Reports: one HTML file with the charts and pictures of a search. All of it is made from public
 * results and traces. Java gathers plain data, and the scripts beside these classes draw it.
 */
@NullMarked
package org.cairnsearch.examples.report;

import org.jspecify.annotations.NullMarked;
