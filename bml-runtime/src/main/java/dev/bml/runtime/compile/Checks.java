package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import dev.bml.runtime.record.ClauseKey;
import dev.bml.runtime.support.Boxes;
import dev.bml.runtime.support.Finding;
import dev.bml.runtime.support.Hits;
import dev.bml.runtime.support.Occasion;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.LabelNode;

/** Makes the methods that evaluate a condition, and raise its violation. */
public final class Checks {
  private static final String STRING = Type.ClassType.STRING.descriptor();

  private final Host host;
  private final Functions functions;
  private final boolean counting;
  private final Map<List<Object>, Routine> made = new HashMap<>();

  /** With {@code counting}, each check notes that its clause was evaluated. */
  public Checks(Host host, Functions functions, boolean counting) {
    this.host = host;
    this.functions = functions;
    this.counting = counting;
  }

  /**
   * The routine that takes an encoded {@link Occasion} after its variables, and returns the
   * outcome: a {@link Boolean}, or anything else if the condition was not evaluated. It raises a
   * violation if the condition is undefined, or is false and {@code mustHold}.
   */
  public Routine check(ClauseKey clause, Expr condition, Lowering lowering, boolean mustHold) {
    Expr lowered = lowering.lower(condition);
    List<Object> key = List.of(clause, lowered, mustHold);
    Routine routine = made.get(key);
    if (routine == null) {
      routine = generate(clause, lowered, Watches.noting(condition, lowering), mustHold);
      made.put(key, routine);
    }
    return routine;
  }

  /**
   * The routine that raises a violation of the clause, with the values of the expression's parts.
   */
  public Routine failure(ClauseKey clause, Expr shown, Lowering lowering) {
    return generate(clause, Expr.BooleanLiteral.FALSE, Watches.noting(shown, lowering), true);
  }

  /** The routine that raises a violation if the box, with the value of the expression, has none. */
  public Routine defined(ClauseKey clause, Expr box, Expr shown, Lowering lowering) {
    return generate(
        clause,
        Intrinsics.call(Boxes.class, "isDefined", box),
        Watches.noting(shown, lowering),
        true);
  }

  private Routine generate(ClauseKey clause, Expr condition, Expr notes, boolean mustHold) {
    Set<Expr> variables = Traits.freeVariables(Formulas.all(List.of(condition, notes)));
    variables.remove(Watches.FINDING);
    Draft draft = new Draft(host, "check", variables, Host.OBJECT, STRING);
    Assembler out = draft.out();
    LabelNode skipped = new LabelNode();
    LabelNode done = new LabelNode();
    Local outcome = functions.attempt(draft, condition, skipped);
    Routine report = report(clause, variables, notes);
    if (counting) {
      out.dynamic(Hits.class, "hit", "()V", clause.encode());
    }
    for (boolean value : mustHold ? List.of(true) : List.of(true, false)) {
      out.load(outcome);
      out.truth(value);
      out.jump(Opcodes.IF_ACMPEQ, done);
    }
    functions.pushVariables(out, report, draft::local);
    out.load(outcome);
    out.load(draft.further(0));
    host.call(out, report.name(), report.descriptor());
    out.add(done);
    out.load(outcome);
    out.op(Opcodes.ARETURN);
    if (!Traits.isQuiet(host.hierarchy(), condition)) {
      out.add(skipped);
      out.op(Opcodes.ACONST_NULL, Opcodes.ARETURN);
    }
    return draft.finish();
  }

  /** Apart from the check, so that the JIT compiler sees a small method. */
  private Routine report(ClauseKey clause, Set<Expr> variables, Expr notes) {
    Draft draft = new Draft(host, "report", variables, "V", Host.OBJECT, STRING);
    Assembler out = draft.out();
    LabelNode done = new LabelNode();
    out.load(draft.further(0));
    out.load(draft.further(1));
    out.constant(clause.encode());
    out.call(Finding.class, "open");
    Local finding = out.newLocal(Repr.REFERENCE, Watches.FINDING.type().descriptor());
    out.store(finding);
    out.load(finding);
    out.jump(Opcodes.IFNULL, done);
    draft.locals().put(Watches.FINDING, finding);
    functions.attempt(draft, notes, null);
    out.load(finding);
    out.call(Finding.class, "raise");
    out.add(done);
    out.op(Opcodes.RETURN);
    return draft.finish();
  }
}
