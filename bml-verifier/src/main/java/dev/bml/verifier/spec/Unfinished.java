package dev.bml.verifier.spec;

import dev.bml.verifier.il.Term;
import dev.bml.verifier.program.ClassInfo;

/** An object under construction, whose fields from the class down may not be set yet. */
public record Unfinished(Term object, ClassInfo type) {}
