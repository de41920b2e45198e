/**
 * Weaves the checks into a class: at entries and exits, at the points of its clauses, and at
 * instructions.
 */
@NullMarked
package dev.bml.runtime.instrument;

import org.jspecify.annotations.NullMarked;
