package dev.bml.verifier.check;

import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.MethodInfo;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * What an earlier attempt at a translation learnt too late. They only grow, so the attempts end.
 */
public final class Hints {
  /** The classes with invariants whose objects are written. */
  public final Set<ClassInfo> written = new LinkedHashSet<>();

  /** Those whose parts are passed in, and written. */
  public final Set<ClassInfo> owed = new LinkedHashSet<>();

  /** Those whose static fields are. */
  public final Set<ClassInfo> writtenStatics = new LinkedHashSet<>();

  /** Those of whose static invariants a part is passed in, and written. */
  public final Set<ClassInfo> owedStatics = new LinkedHashSet<>();

  /** The callees whose code cannot be translated. */
  public final Set<MethodInfo> notInlined = new HashSet<>();

  /** Whether a lambda may be run after a waived check has failed. */
  boolean lambdasRunAfterFault;

  /** Whether only the code of the task's class and of classes in scope is worth inlining. */
  public final boolean brief;

  public Hints(boolean brief) {
    this.brief = brief;
  }
}
