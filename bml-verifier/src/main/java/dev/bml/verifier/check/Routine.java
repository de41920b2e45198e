package dev.bml.verifier.check;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Type;
import dev.bml.verifier.effect.HeapUse;
import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Cases;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.ProofContext;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A method or lambda that is being verified, with the contract that it must meet. */
public final class Routine {
  public final ProofContext context;

  /** Null for a lambda whose interface has none. */
  public final @Nullable Contract contract;

  /** The receiver and the parameters, as the contract names them. */
  public final Env env;

  public final Place place;

  /** Such as "this method". */
  public final String subject;

  public final boolean constructor;

  /** For a lambda: the scope of the method that makes it. */
  public final @Nullable Routine host;

  public final List<Cases.Entered> cases = new ArrayList<>();
  public final List<FrameLimit> frames = new ArrayList<>();

  /** The classes whose static invariants this code answers for. */
  public final Set<ClassInfo> statics = new LinkedHashSet<>();

  public final List<FrameLimit> accessible = new ArrayList<>();

  /** In a constructor: whether other code may have got hold of the new object. */
  public final Var escaped;

  /** Likewise: whether the object outlives the constructor even if that throws. */
  public final Var published;

  public final Var thrown;
  public final Block throwing;
  public boolean mayThrow;

  private final boolean inherited;

  public Routine(
      Emitter out,
      Task task,
      @Nullable Contract contract,
      Env env,
      Place place,
      @Nullable Routine host) {
    boolean lambda = host != null;
    this.host = host;
    this.context = env.context();
    this.inherited = task.isInherited();
    this.contract = contract;
    this.env = env;
    this.place = place;
    this.constructor = !lambda && contract != null && contract.method().isConstructor();
    this.subject = lambda ? "this lambda" : constructor ? "this constructor" : "this method";
    this.escaped = out.variable("escaped", Sort.Scalar.BOOL);
    this.published = out.variable("published", Sort.Scalar.BOOL);
    this.thrown = out.variable("thrown", Sort.Scalar.REF);
    this.throwing = out.newBlock();
  }

  /** An obligation at one of the exits. */
  public Obligation atExit(ProblemKind kind, String message) {
    return new Obligation(kind, place, message).atExit(!inherited);
  }

  /**
   * Whether the code answers for the clauses of subclasses too. No subclass verifies a lambda anew.
   */
  public boolean below() {
    return host != null;
  }

  /**
   * Whether a clause about this code's object keeps its value, because the frame allows writes only
   * to new objects, and the clause does not range over those.
   */
  public boolean leavesAlone(Program program, Clause clause) {
    return !constructor
        && !context.helper
        && frames.stream()
            .anyMatch(
                frame ->
                    frame.guard().equals(Terms.TRUE)
                        && frame.regions().isEmpty()
                        && frame.since() != null)
        && !Exprs.contains(clause.expr(), part -> mayMeetNewObjects(program, part));
  }

  /**
   * When the contract names an implicit exception, which is then no fault in itself.
   * RuntimeException names none.
   */
  Term names(Hierarchy hierarchy, Type.ClassType exception) {
    Predicate<Type.ClassType> specific =
        type ->
            hierarchy.isSubtype(exception, type)
                && !hierarchy.isSubtype(JavaLang.RUNTIME_EXCEPTION, type);
    return Terms.or(
        cases.stream()
            .filter(
                each -> {
                  SpecCase spec = each.spec();
                  return spec.signalsOnly().types().stream().anyMatch(specific)
                      || spec.signals().stream()
                          .anyMatch(
                              signals ->
                                  specific.test(signals.type())
                                      && !signals
                                          .clause()
                                          .expr()
                                          .equals(Expr.BooleanLiteral.FALSE));
                })
            .map(Cases.Entered::applies)
            .toList());
  }

  private static boolean mayMeetNewObjects(Program program, Expr expr) {
    return switch (HeapUse.of(expr)) {
      case INVARIANTS -> true;
      case QUANTIFIER ->
          ((Expr.Quantified) expr)
              .variables().stream().anyMatch(variable -> variable.type().isReference());
      case FIELD -> program.hierarchy().field(((Expr.Field) expr).field()).isModel();
      case CALL -> {
        Program.Target called = program.target(((Expr.Call) expr).method(), null, false);
        yield called != null && called.method().model() != null && !called.contract().isJdk();
      }
      case NONE, ELEMENT, ALL_ELEMENTS, CONSTRUCTOR, NEW_ARRAY, CONCATENATION -> false;
    };
  }
}
