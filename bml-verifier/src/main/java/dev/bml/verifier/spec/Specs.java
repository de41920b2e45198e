package dev.bml.verifier.spec;

import dev.bml.attributes.Expr;
import dev.bml.verifier.code.Analysis;
import dev.bml.verifier.heap.Background;
import dev.bml.verifier.heap.Emitter;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.il.Waivers;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.Assumption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parts that evaluate specifications for one method, and what they share. */
public final class Specs {
  public final Analysis analysis;
  public final Program program;
  public final Hierarchy hierarchy;
  public final Emitter out;
  public final Heap heap;
  public final Background background;

  /** The class whose static initialiser is being verified. */
  public final @Nullable ClassInfo initializing;

  public final Set<Assumption> assumptions = new LinkedHashSet<>();

  /** What was worked out from the code of other methods, as text. */
  public final Set<String> derived = new LinkedHashSet<>();

  public final Evaluator evaluator = new Evaluator(this);
  public final Fields fields = new Fields(this);
  public final Typing typing = new Typing(this);
  public final PureCalls calls = new PureCalls(this);
  public final Functions functions = new Functions(this);
  public final Concatenation concatenation = new Concatenation(this);
  public final Cases cases = new Cases(this);
  public final Regions regions = new Regions(this);
  public final Invariants invariants = new Invariants(this);
  public final Measures measures = new Measures(this);

  /** Changes while the body of a lambda is verified. */
  public Standpoint standpoint = new Standpoint(null, State.NOW, null, true);

  /** For the verification of this method. */
  public Specs(Analysis analysis, MethodInfo method, Waivers waivers) {
    this.out = new Emitter(waivers);
    this.heap = new Heap(out);
    this.analysis = analysis;
    this.program = analysis.program();
    this.hierarchy = program.hierarchy();
    this.initializing = method.isInitializer() ? method.owner() : null;
    ClassInfo unborn =
        method.isInitializer() || method.isConstructor()
            ? hierarchy.supertypes(method.owner()).stream()
                .filter(ClassInfo::isEnum)
                .findFirst()
                .orElse(null)
            : null;
    this.background = new Background(analysis, Heap.ALLOCATED, unborn);
  }

  public Value evaluate(Expr expr, Env env) {
    return evaluator.evaluate(expr, env);
  }

  /**
   * A formula, weakened by leaving out the conjuncts that cannot be modelled. Only for assuming.
   */
  public Term weakened(Expr formula, Env env) {
    List<Term> parts = new ArrayList<>();
    for (Expr conjunct : formula.conjuncts()) {
      try {
        parts.add(evaluate(conjunct, env).term());
      } catch (Unsupported e) {
        // Whoever has to prove this conjunct reports it.
        parts.add(Terms.TRUE);
      }
    }
    return Terms.and(parts);
  }
}
