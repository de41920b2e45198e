package dev.bml.verifier.call;

import dev.bml.verifier.check.Site;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.spec.Env;
import org.jspecify.annotations.Nullable;

/** Translates a callee's code at its call. */
public interface Inliner {
  /**
   * Goes on at its normal exit, and gives its result. The environment has its receiver and
   * arguments.
   */
  @Nullable Term run(Site site, MethodInfo callee, Env env);
}
