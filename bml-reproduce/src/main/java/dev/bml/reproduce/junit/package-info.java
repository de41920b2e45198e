/**
 * Writes a failing script as a JUnit 5 test, which needs only JUnit and the user's classes to
 * compile.
 */
@NullMarked
package dev.bml.reproduce.junit;

import org.jspecify.annotations.NullMarked;
