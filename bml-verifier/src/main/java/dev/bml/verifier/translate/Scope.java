package dev.bml.verifier.translate;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Type;
import dev.bml.verifier.heap.Emitter;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Contracts;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Cases;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Standpoint;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The contract that the code being translated must meet: that of the task, or of a lambda's
 * interface.
 */
final class Scope {
  final Standpoint standpoint;

  /** Null for a lambda whose interface has none. */
  final @Nullable Contract contract;

  /** The receiver and the parameters, as the contract names them. */
  final Env env;

  final Place place;

  /** Such as "this method". */
  final String subject;

  final boolean constructor;

  /** For a lambda: the scope of the method that makes it. */
  final @Nullable Scope host;

  final List<Cases.Entered> cases = new ArrayList<>();
  final List<Limit> frames = new ArrayList<>();

  /** The classes whose static invariants this code answers for. */
  final Set<ClassInfo> statics = new LinkedHashSet<>();

  /** The frames of the loops around the instruction that is being translated. */
  List<Limit> loopFrames = List.of();

  final List<Limit> accessible = new ArrayList<>();

  /** In a constructor: whether other code may have got hold of the new object. */
  final Var escaped;

  /** Likewise: whether the object outlives the constructor even if that throws. */
  final Var published;

  final Var thrown;
  final Block throwing;
  boolean mayThrow;

  /**
   * A frame that writes must keep to while the guard holds.
   *
   * @param firstNew the objects from this one on are new, and may be written freely
   * @param since the heap that the rest stays equal to, if that can be assumed
   */
  record Limit(
      Term guard,
      List<Region> regions,
      Term firstNew,
      @Nullable State since,
      ProblemKind kind,
      Problem.ClauseText clause) {}

  Scope(
      Emitter out,
      Standpoint standpoint,
      @Nullable Contract contract,
      Env env,
      Place place,
      @Nullable Scope host) {
    boolean lambda = host != null;
    this.host = host;
    this.standpoint = standpoint;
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

  /**
   * Whether the code answers for the clauses of subclasses too. No subclass verifies a lambda anew.
   */
  boolean below() {
    return host != null;
  }

  /**
   * Whether a clause about this code's object keeps its value, because the frame allows writes only
   * to new objects, and the clause does not range over those.
   */
  boolean leavesAlone(Program program, Clause clause) {
    return !constructor
        && !standpoint.helper
        && frames.stream()
            .anyMatch(
                frame ->
                    frame.guard().equals(Terms.TRUE)
                        && frame.regions().isEmpty()
                        && frame.since() != null)
        && !Exprs.contains(clause.expr(), part -> mayMeetNewObjects(program, part));
  }

  private static boolean mayMeetNewObjects(Program program, Expr expr) {
    Program.Target called =
        expr instanceof Expr.Call call ? program.target(call.method(), null, false) : null;
    return expr instanceof Expr.InvariantFor
        || (expr instanceof Expr.Quantified all
            && all.variables().stream().anyMatch(variable -> variable.type().isReference()))
        || (expr instanceof Expr.Field read && program.hierarchy().field(read.field()).isModel())
        || (called != null && called.method().model() != null && !called.contract().isJdk());
  }

  /** When the contract speaks of an implicit exception, which is then no fault in itself. */
  Term names(Hierarchy hierarchy, Type.ClassType exception) {
    Predicate<Type.ClassType> covers = type -> hierarchy.isSubtype(exception, type);
    Predicate<Type.ClassType> specific =
        type -> covers.test(type) && hierarchy.isSubtype(type, Contracts.RUNTIME_EXCEPTION);
    return Terms.or(
        cases.stream()
            .filter(
                each -> {
                  SpecCase spec = each.spec();
                  return spec.signalsOnly().types().stream()
                          .anyMatch(
                              spec.signalsOnly().written()
                                  ? covers
                                  : specific.and(type -> !type.equals(Contracts.RUNTIME_EXCEPTION)))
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
}
