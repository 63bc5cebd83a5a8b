/** The adjacency game in a browser, served to this machine alone. */
@NullMarked
package org.cairnsearch.examples.web;

import org.jspecify.annotations.NullMarked;
