/**
 * The statements that build a method's inputs and call it. They can be run, or written as Java.
 * Uses {@code load}.
 */
@NullMarked
package dev.bml.reproduce.script;

import org.jspecify.annotations.NullMarked;
