package dev.bml.runtime.support;

import dev.bml.runtime.record.Journal;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** Notes which clauses were evaluated. */
public final class Hits {
  private Hits() {}

  /** The bootstrap method for a class's flags. Each argument has an encoded clause on each line. */
  public static CallSite link(
      MethodHandles.Lookup caller, String name, MethodType type, String... clauses) {
    boolean[] flags = Journal.get().flagsFor(String.join("\n", clauses).split("\n", -1));
    return new ConstantCallSite(MethodHandles.constant(boolean[].class, flags));
  }

  /** Only the first hit writes, so that threads do not fight over the array. */
  public static void mark(boolean[] flags, int clause) {
    if (!flags[clause]) {
      flags[clause] = true;
    }
  }
}
