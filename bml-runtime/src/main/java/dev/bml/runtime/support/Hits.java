package dev.bml.runtime.support;

import dev.bml.runtime.record.Journal;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** Notes which clauses were evaluated. */
public final class Hits {
  private Hits() {}

  /**
   * The bootstrap method for a call that does nothing. The JVM links a call when it first runs, so
   * that is the hit, and later ones cost no time.
   */
  public static CallSite link(
      MethodHandles.Lookup caller, String name, MethodType type, String clause)
      throws ReflectiveOperationException {
    Journal.get().exercised(clause);
    return new ConstantCallSite(MethodHandles.lookup().findStatic(Hits.class, "nothing", type));
  }

  static void nothing() {}
}
