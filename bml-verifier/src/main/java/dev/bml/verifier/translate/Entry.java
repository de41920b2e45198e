package dev.bml.verifier.translate;

import dev.bml.attributes.Frame;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Span;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.ClauseChecks;
import dev.bml.verifier.check.FrameLimit;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Waivers;
import dev.bml.verifier.invariant.Invariants;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Contracts;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.result.Assumption;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Cases;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Lawfulness;
import dev.bml.verifier.spec.Measures;
import dev.bml.verifier.spec.ProofContext;
import dev.bml.verifier.spec.ProofNotes;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Regions;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Unfinished;
import dev.bml.verifier.spec.Value;
import dev.bml.verifier.support.Unsupported;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodInsnNode;

/** What holds when a method or lambda starts: types, nullity, invariants and the precondition. */
public final class Entry {

  private final Task task;
  private final Program program;
  private final Hierarchy hierarchy;
  private final Emitter out;
  private final Heap heap;
  private final ProofNotes notes;
  private final Checks checks;
  private final ClauseChecks clauseChecks;
  private final Regions frameRegions;
  private final Invariants invariants;
  private final Measures measures;
  private final Lawfulness lawfulness;
  private final Cases specCases;
  private final Typing typing;

  public Entry(
      Task task,
      Program program,
      Hierarchy hierarchy,
      Emitter out,
      Heap heap,
      ProofNotes notes,
      Checks checks,
      ClauseChecks clauseChecks,
      Regions frameRegions,
      Invariants invariants,
      Measures measures,
      Lawfulness lawfulness,
      Cases specCases,
      Typing typing) {
    this.task = task;
    this.program = program;
    this.hierarchy = hierarchy;
    this.out = out;
    this.heap = heap;
    this.notes = notes;
    this.checks = checks;
    this.clauseChecks = clauseChecks;
    this.frameRegions = frameRegions;
    this.invariants = invariants;
    this.measures = measures;
    this.lawfulness = lawfulness;
    this.specCases = specCases;
    this.typing = typing;
  }

  Routine ofTask() {
    MethodInfo method = task.method();
    ClassInfo type = task.type();
    Contract contract =
        program.contracts().of(task.kind() == Task.Kind.SUPER ? method.owner() : type, method);
    if (!contract.isHelper()
        && program
            .contracts()
            .roots(contract.declarations())
            .anyMatch(root -> root.has(Modifier.HELPER))) {
      throw new Unsupported(
          "a method that is a helper in one of its declarations, but not in another");
    }
    State old = heap.snapshot(true);
    Value self =
        method.isStatic()
            ? null
            : new Value(new Term.Var("this", Sort.Scalar.REF, true), type.type());
    ProofContext context = new ProofContext(contract, old, self, contract.isHelper());
    List<Value> parameters = new ArrayList<>();
    for (Type parameter : method.signature().parameterTypes()) {
      Term value = new Term.Var("parameter" + parameters.size(), Sorts.of(parameter), true);
      typing.assume(value, parameter);
      parameters.add(new Value(value, parameter));
    }
    context.parameters.addAll(parameters);
    lawfulness.state(method, parameters);
    List<Unfinished> unfinished = new ArrayList<>();
    if (self != null) {
      receiver(self, method, contract).ifPresent(unfinished::add);
    }
    if (contract.isHelper()
        && !method.isConstructor()
        && isCalledInConstruction(method, new HashSet<>())) {
      parameters.stream()
          .filter(value -> hierarchy.isSubtype(type.type(), value.type()))
          .forEach(value -> unfinished.add(new Unfinished(value.term(), type)));
    }
    Place place =
        task.isInherited() ? Place.ofLine(type.sourceFile(), type.line()) : method.place();
    Routine routine =
        new Routine(
            out,
            task,
            contract,
            new Env(context, List.copyOf(unfinished), self, parameters).since(old),
            place,
            null);
    open(routine, type, contract.nonNull(), true);
    if (contract.isHelper() && method.hasCode()) {
      // What a helper is handed may be broken, just as if it had written it itself.
      Site site = checks.atRoot(routine, Site.Rigor.CHECKED, place);
      parameters.forEach(parameter -> invariants.mayBeBroken(site, parameter));
    }
    if (contract.pure() || contract.measured() != null) {
      context.measure =
          Optional.ofNullable(measures.of(contract, routine.env))
              .map(parts -> parts.stream().map(out::keep).toList())
              .orElse(null);
    }
    if (Policy.asksToWrap(method) && method.hasCode()) {
      notes.assumed(Assumption.Kind.WRAPPING_ARITHMETIC, method.toString(), place);
    }
    return routine;
  }

  /** Gives the receiver if it may be under construction. */
  private Optional<Unfinished> receiver(Value self, MethodInfo method, Contract contract) {
    if (method.isConstructor()) {
      out.assume(Reason.ALLOCATION, Terms.eq(self.term(), Heap.ALLOCATED));
      heap.grow();
    }
    out.assume(Reason.INSTRUCTION, Terms.ne(self.term(), Terms.NULL));
    typing.assume(self.term(), self.type());
    return contract.declarations().stream()
        .filter(
            declared ->
                method.isConstructor()
                    || (contract.isHelper() && isCalledInConstruction(declared, new HashSet<>())))
        .reduce((nearer, above) -> above)
        .map(declared -> new Unfinished(self.term(), declared.owner()));
  }

  private static boolean isCalledInConstruction(MethodInfo helper, Set<MethodInfo> seen) {
    return seen.add(helper)
        && helper.owner().methods().stream()
            .anyMatch(
                caller ->
                    (caller.isConstructor() || caller.has(Modifier.HELPER))
                        && caller.instructions().stream()
                            .anyMatch(
                                at ->
                                    at instanceof MethodInsnNode call
                                        && Instructions.method(call)
                                            .signature()
                                            .equals(helper.signature()))
                        && (caller.isConstructor() || isCalledInConstruction(caller, seen)));
  }

  /**
   * Assumes all that the routine's code may rely on, and sets up its frames.
   *
   * @param called false if the code runs in the present state, of which enough is known already
   */
  public void open(Routine routine, ClassInfo type, List<Integer> nonNull, boolean called) {
    ProofContext context = routine.context;
    Env env = routine.env.visible(!context.helper && !routine.constructor);
    for (int i = 0; i < nonNull.size(); i++) {
      Value parameter = env.parameters().get(i);
      out.assume(
          Reason.PRECONDITION,
          typing.nonNull(parameter.term(), parameter.type(), nonNull.get(i), env));
    }

    // Where what may be assumed is known to contradict itself, nothing is.
    boolean contradictory = out.waivers().hasFailed(ProblemKind.VACUOUS, routine.place);
    boolean restricted = invariants.atEntry(routine, type, env, called && !contradictory);
    Contract contract = routine.contract;
    List<Contract.Case> cases =
        contract == null
            ? List.of()
            : contract.cases().isEmpty()
                ? List.of(Contracts.defaultCase(contract.method()))
                : contract.cases();
    for (Contract.Case each : cases) {
      Cases.Entered entered =
          specCases.enterNow(
              each,
              env,
              true,
              (clause, conjunct, value, before) ->
                  clauseChecks.defined(
                      value,
                      before,
                      () ->
                          ClauseChecks.text(conjunct < 0 ? "old" : "requires", clause, conjunct)));
      routine.cases.add(
          new Cases.Entered(each, entered.applies(), routine.env.withOldsOf(entered.env())));
      restricted |= !each.isTotal();
    }
    if (contract != null && contract.equals(context.verified) && task.kind() == Task.Kind.OWN) {
      behaviors(routine, contract);
    }
    Term callable =
        cases.isEmpty()
            ? Terms.TRUE
            : Terms.or(routine.cases.stream().map(Cases.Entered::applies).toList());
    if (!contradictory
        && restricted
        && contract != null
        && contract.equals(context.verified)
        && out.waivers().checked() == Waivers.Checked.ALL
        && task.kind() != Task.Kind.LAMBDAS) {
      out.add(new Command.Cover(Reason.PRECONDITION, callable, vacuous(routine, cases), true));
    } else if (!contradictory) {
      out.assume(Reason.PRECONDITION, callable);
    }
    if (routine.cases.size() == 1) {
      routine.cases.set(0, new Cases.Entered(cases.get(0), Terms.TRUE, routine.cases.get(0).env()));
    }
    if (contract != null
        && !task.isOfContract()
        && (task.kind() != Task.Kind.LAMBDAS || !contract.equals(context.verified))) {
      frames(routine, contract);
    }
  }

  /** What {@code behaviors} says of the cases, whatever the arguments are. */
  private void behaviors(Routine routine, Contract contract) {
    List<Term> applies = routine.cases.stream().map(Cases.Entered::applies).toList();
    if (contract.method().declares(Modifier.BEHAVIORS_COMPLETE)) {
      out.check(
          Terms.or(applies),
          () ->
              new Obligation(
                  ProblemKind.ASSERTION,
                  routine.place,
                  "the cases are said to be complete, but there are calls to which none applies"));
    }
    if (contract.method().declares(Modifier.BEHAVIORS_DISJOINT)) {
      out.check(
          Arithmetic.le(
              applies.stream().map(Terms::bit).reduce(Terms.ZERO, Arithmetic::add), Terms.ONE),
          () ->
              new Obligation(
                  ProblemKind.ASSERTION,
                  routine.place,
                  "the cases are said to be disjoint, but there are calls to which two apply"));
    }
  }

  private static Obligation vacuous(Routine routine, List<Contract.Case> cases) {
    Obligation obligation =
        new Obligation(
            ProblemKind.VACUOUS,
            routine.place,
            "no call can meet the precondition and the invariants of " + routine.subject);
    cases.stream()
        .flatMap(each -> each.spec().premises().stream())
        .filter(premise -> premise.variable() == null)
        .findFirst()
        .ifPresent(
            premise -> obligation.clause(ClauseChecks.text("requires", premise.clause(), -1)));
    return obligation;
  }

  private void frames(Routine routine, Contract contract) {
    State old = routine.context.old;
    Term firstNew = old.get(Heap.ALLOCATED);
    if (contract.pure()) {
      MethodInfo promising = contract.declarations().get(contract.declarations().size() - 1);
      Place place =
          contract.declarations().stream()
              .filter(m -> m.has(Modifier.PURE))
              .findFirst()
              .orElse(promising)
              .place();
      Problem.ClauseText text =
          new Problem.ClauseText(
              new Span(place.file(), place.line(), place.column(), 0),
              contract.getter() != null ? "the plain getter " + promising : "pure");
      routine.frames.add(
          new FrameLimit(
              Terms.TRUE, List.of(), firstNew, unlessBroken(text, old), ProblemKind.FRAME, text));
    }
    for (Cases.Entered each : contract.pure() ? List.<Cases.Entered>of() : routine.cases) {
      if (!each.source().writesEverything()) {
        routine.frames.add(
            limit(each.applies(), each.spec().assignable(), "assignable", each.env(), old));
      }
    }

    if (contract.has(Modifier.FUNCTION)) {
      Frame nothing =
          new Frame(
              List.of(),
              contract.declarations().stream()
                  .map(MethodInfo::spec)
                  .filter(Objects::nonNull)
                  .findFirst()
                  .orElseThrow()
                  .span());
      routine.accessible.add(limit(Terms.TRUE, nothing, "function: accessible", routine.env, old));
    }
    for (Cases.Entered each : routine.cases) {
      Frame accessible = each.spec().accessible();
      if (accessible != null) {
        routine.accessible.add(limit(each.applies(), accessible, "accessible", each.env(), old));
      }
    }
  }

  private FrameLimit limit(Term guard, Frame frame, String keyword, Env env, State old) {

    List<Region> regions =
        frameRegions.withGroups(frame.locations(), env).stream()
            .map(region -> region.map(out::keep))
            .toList();
    Problem.ClauseText text = ClauseChecks.text(keyword, frame);
    return new FrameLimit(
        guard, regions, old.get(Heap.ALLOCATED), unlessBroken(text, old), ProblemKind.FRAME, text);
  }

  /** Nothing follows from a frame that the code is known to break. */
  private @Nullable State unlessBroken(Problem.ClauseText frame, State old) {
    return out.waivers().hasFailed(ProblemKind.FRAME, frame) ? null : old;
  }
}
