/** What the magic cube and the magic square share. It is not exported. */
@NullMarked
package org.cairnsearch.problems.magic;

import org.jspecify.annotations.NullMarked;
