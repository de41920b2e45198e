package dev.bml.verifier.effect;

import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** An upper bound on what some code may do, apart from writing objects that it made itself. */
public final class Effects {
  final Set<Flag> flags = EnumSet.noneOf(Flag.class);
  final Set<Part> writes = new LinkedHashSet<>();
  final Set<Part> reads = new LinkedHashSet<>();
  final Set<ClassInfo> sees = new LinkedHashSet<>();
  final Set<ClassInfo> assumes = new LinkedHashSet<>();
  final Set<FieldInfo> finals = new LinkedHashSet<>();
  final Set<FieldInfo> unwatched = new LinkedHashSet<>();

  /** What is not said part by part. */
  public enum Flag {
    WRITES_ALL,
    READS_ALL,
    /** It may get at any object, and so rely on any invariant. */
    SEES_ALL,
    /** It may throw on purpose, or call something that does. */
    THROWS,
    /** It has a loop or recursion. */
    REPEATS,
    /** It has a loop or recursion that is not known to end. */
    DIVERGES,
    /** It is known to read a clock or the like. */
    UNPREDICTABLE,
    /** It may return an object that did not exist before. */
    ALLOCATES
  }

  /** The effects of code that is not at hand. */
  public static Effects unknown() {
    Effects all = new Effects();
    all.flags.addAll(EnumSet.complementOf(EnumSet.of(Flag.UNPREDICTABLE)));
    return all;
  }

  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  public Set<Part> writes() {
    return Collections.unmodifiableSet(writes);
  }

  public Set<Part> reads() {
    return Collections.unmodifiableSet(reads);
  }

  /** The classes on whose invariants the code may rely. */
  public Set<ClassInfo> sees() {
    return Collections.unmodifiableSet(sees);
  }

  /** Those of {@link #sees} that a method sees which is verified and no helper. */
  public Set<ClassInfo> assumes() {
    return Collections.unmodifiableSet(assumes);
  }

  /** The final fields that the code reads, which change only while their holder is initialised. */
  public Set<FieldInfo> finals() {
    return Collections.unmodifiableSet(finals);
  }

  /** The fields of classes in scope that code out of scope writes. */
  public Set<FieldInfo> unwatched() {
    return Collections.unmodifiableSet(unwatched);
  }

  public boolean writesNothing() {
    return writes.isEmpty() && !has(Flag.WRITES_ALL);
  }

  void add(Effects other) {
    flags.addAll(other.flags);
    writes.addAll(other.writes);
    reads.addAll(other.reads);
    sees.addAll(other.sees);
    assumes.addAll(other.assumes);
    finals.addAll(other.finals);
    unwatched.addAll(other.unwatched);
  }
}
