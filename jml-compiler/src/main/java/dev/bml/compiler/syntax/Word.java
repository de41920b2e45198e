package dev.bml.compiler.syntax;

import dev.bml.compiler.source.Range;

/** A name or keyword and where it stands. */
public record Word(String text, Range at) {}
