/**
 * The tests behind each {@link org.cairnsearch.check.Rule}, shared by checked mode and the test
 * fixtures. Start at {@link org.cairnsearch.internal.rules.Rules}. Not part of the API.
 */
@NullMarked
package org.cairnsearch.internal.rules;

import org.jspecify.annotations.NullMarked;
