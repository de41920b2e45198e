package dev.bml.verifier.call;

import dev.bml.verifier.check.Call;
import dev.bml.verifier.spec.Cases;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the calls of the JDK for which a lambda's code stands in. */
public interface LambdaCalls {
  /** Null unless the call does nothing but run one lambda with side effects, which is made here. */
  @Nullable InPlace of(Call call);

  /** Such a call. */
  interface InPlace {
    /** The cases as they would apply if the lambda wrote nothing. */
    List<Cases.Entered> casesWithoutIt();

    /** Runs the lambda's code as often as the call may. */
    void run();
  }
}
