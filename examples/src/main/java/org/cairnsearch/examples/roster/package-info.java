/**
 * A shift roster, as a model in the quick style: a ready-made assignment, with one function for its
 * hard rules and one for its soft ones.
 */
@NullMarked
package org.cairnsearch.examples.roster;

import org.jspecify.annotations.NullMarked;
