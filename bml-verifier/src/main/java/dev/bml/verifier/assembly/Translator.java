package dev.bml.verifier.assembly;

import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.check.Hints;
import dev.bml.verifier.check.Restart;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Waivers;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.support.Unsupported;
import dev.bml.verifier.translate.Translation;
import java.util.Set;

/** The entry to translation. Safe on many threads. */
public final class Translator {
  private final Analyses analyses;
  private final boolean brief;

  public Translator(Analyses analyses) {
    this(analyses, false);
  }

  /** With {@code brief}, little is inlined, which keeps the queries small. */
  public Translator(Analyses analyses, boolean brief) {
    this.brief = brief;
    this.analyses = analyses;
  }

  /**
   * Throws {@link Unsupported} if the method uses what is not modelled.
   *
   * @param failed the obligations that are waived, so that the translation goes on past them as the
   *     JVM would
   */
  public Translation translate(Task task, Set<Obligation.Key> failed) {
    Waivers waivers = new Waivers(checked(task), failed);
    Hints hints = new Hints(brief);
    Code code =
        task.method().hasCode() && !task.isOfContract()
            ? analyses.codes().once(task.method())
            : null;
    Translation translation = null;
    while (translation == null) {
      try {
        translation = Assembly.of(analyses, task, waivers, hints).translate(code);
      } catch (Restart e) {
        translation = null;
      }
    }
    return translation;
  }

  private static Waivers.Checked checked(Task task) {
    return switch (task.kind()) {
      case OWN, INHERITED, SUPER, LAMBDAS, CONTRACT, REENTERED -> Waivers.Checked.ALL;
      case STUB -> Waivers.Checked.NONE;
      case CALLS -> Waivers.Checked.CALLEES;
    };
  }
}
