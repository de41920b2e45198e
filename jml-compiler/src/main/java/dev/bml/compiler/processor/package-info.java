/**
 * Runs the JML compiler at the end of a javac run, for builds that have no BML step of their own.
 * It uses {@code dev.bml.compiler} and only the exported API of javac.
 */
@NullMarked
package dev.bml.compiler.processor;

import org.jspecify.annotations.NullMarked;
