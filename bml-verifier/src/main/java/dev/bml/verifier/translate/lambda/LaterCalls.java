package dev.bml.verifier.translate.lambda;

import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.verifier.alias.Construction;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.Lambda;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Pipelines;
import dev.bml.verifier.frame.HeapWrites;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.invariant.Invariants;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Measures;
import dev.bml.verifier.spec.ProofContext;
import dev.bml.verifier.spec.Value;
import dev.bml.verifier.translate.Entry;
import dev.bml.verifier.translate.Exits;
import dev.bml.verifier.translate.NullSupplies;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Verifies a lambda on a side branch that stands for any later call. The heap is arbitrary there,
 * but all that is known of captured values holds. One that runs within the expression that makes it
 * sees the present heap.
 */
public final class LaterCalls {

  private final Task task;
  private final Program program;
  private final Hierarchy hierarchy;

  private final EffectAnalysis analysis;
  private final Emitter out;
  private final Heap heap;
  private final Adaptation adaptation;
  private final Checks checks;
  private final Entry entry;
  private final Exits exits;
  private final HeapWrites heapWrites;
  private final Invariants invariants;
  private final LambdaArguments lambdaArguments;
  private final LambdaBodies lambdaBodies;
  private final Measures measures;
  private final Construction construction;

  public LaterCalls(
      Task task,
      Program program,
      Hierarchy hierarchy,
      EffectAnalysis analysis,
      Emitter out,
      Heap heap,
      Adaptation adaptation,
      Checks checks,
      Entry entry,
      Exits exits,
      HeapWrites heapWrites,
      Invariants invariants,
      LambdaArguments lambdaArguments,
      LambdaBodies lambdaBodies,
      Measures measures,
      Construction construction) {
    this.construction = construction;
    this.task = task;
    this.program = program;
    this.hierarchy = hierarchy;

    this.analysis = analysis;
    this.out = out;
    this.heap = heap;
    this.adaptation = adaptation;
    this.checks = checks;
    this.entry = entry;
    this.exits = exits;
    this.heapWrites = heapWrites;
    this.invariants = invariants;
    this.lambdaArguments = lambdaArguments;
    this.lambdaBodies = lambdaBodies;
    this.measures = measures;
  }

  /** The contract is that of the interface, if it has one in scope. */
  void verify(Lambda made, Value object, @Nullable Contract contract) {
    boolean atOnce = contract == null && Pipelines.runsAtOnce(analysis, made.code, made.at);
    Site site = enter(made, object, contract, atOnce);
    Routine routine = site.routine();
    Value result = lambdaBodies.run(made, site, routine.env.parameters());
    Type promised = made.shape.instantiated().returnType();
    Term returned =
        promised == Type.Primitive.VOID ? null : adaptation.adapt(site, result, promised).term();
    if (returned != null
        && contract == null
        && declaredByJdk(made).filter(jdk -> jdk.nonNullResult() > 0).isPresent()) {
      checks.require(
          site,
          Terms.ne(returned, Terms.NULL),
          () ->
              site.obligation(
                  ProblemKind.NULLITY,
                  "this lambda can return null, but its result is declared non-null"));
    }
    made.reliesOnResult()
        .filter(unused -> returned != null && promised.isReference())
        .ifPresent(
            relying ->
                checks.require(
                    site,
                    Terms.ne(Objects.requireNonNull(returned), Terms.NULL),
                    () ->
                        NullSupplies.problem(
                            site, "the result of this method reference", relying)));
    made.reliesOnFilter()
        .ifPresent(
            relying ->
                checks.require(
                    site,
                    Terms.implies(
                        Objects.requireNonNull(returned),
                        Terms.ne(routine.env.parameters().get(0).term(), Terms.NULL)),
                    () -> NullSupplies.problem(site, "what this filter lets through", relying)));
    invariants.atLambdaReturn(site, object);
    if (atOnce) {
      invariants.checkNewObjects(routine);
    } else {
      exits.check(routine, contract == null ? null : returned);
    }
  }

  /**
   * Checks its code for a call that is made with invariants broken and nulls stored. That it does
   * not put them right is no fault of its own, so its exits are not checked.
   */
  void verifyAfterFault(Lambda made, Value object, @Nullable Contract contract) {
    Site site = enter(made, object, contract, false);
    Routine routine = site.routine();
    heapWrites.havocAll(Reason.INPUT, routine, Terms.FALSE);
    heap.newVersion(Reason.INPUT);
    heapWrites.newEpoch(routine.context);
    heap.setNullStored(Terms.TRUE);
    lambdaBodies.run(made, site, routine.env.parameters());
  }

  /** Starts a call of the lambda, and gives the site of its code. */
  private Site enter(Lambda made, Value object, @Nullable Contract contract, boolean atOnce) {
    Routine host = made.site.routine();
    ProofContext before = host.context;
    if (!atOnce) {
      passTime(host);
    }
    heap.grow();
    List<Value> parameters = lambdaArguments.any(made);
    Value self =
        before.self != null
                && made.captured.stream().anyMatch(value -> value.term().equals(before.self.term()))
            ? before.self
            : null;
    State old = heap.snapshot(true);
    ProofContext context = new ProofContext(null, old, self, atOnce && before.helper);
    Routine routine =
        new Routine(
            out,
            task,
            contract,
            new Env(context, List.of(), object, parameters).since(old),
            made.site.place(),
            host);
    entry.open(
        routine,
        task.type(),
        contract != null ? contract.nonNull() : made.nonNullParameters(),
        !atOnce);
    if (contract != null && contract.measured() != null) {
      routine.context.measure =
          Objects.requireNonNull(measures.of(contract, routine.env)).stream()
              .map(out::keep)
              .toList();
    }
    return checks
        .atRoot(routine, Site.Rigor.CHECKED, made.site.place())
        .within(made.site.nesting().later());
  }

  private void passTime(Routine host) {
    heapWrites.havocAll(Reason.INPUT, host, Terms.FALSE);
    heap.newVersion(Reason.INPUT);
    // By then, whatever is under construction now has all its final fields.
    host.env
        .unfinished()
        .forEach(
            each ->
                out.defer(
                    () ->
                        heap.fields().stream()
                            .filter(
                                field ->
                                    field.isFinal()
                                        && !field.isStatic()
                                        && hierarchy.isSubtype(field.owner(), each.type()))
                            .forEach(
                                field ->
                                    heapWrites.havoc(
                                        Reason.INPUT, field, each.object(), Terms.TRUE))));
    out.defer(
        () ->
            heap.fields().stream()
                .filter(field -> construction.runsBeforeItIsSet(task.method(), field))
                .forEach(field -> out.havoc(Reason.INPUT, heap.of(field))));
    ClassInfo initializing = task.initializing();
    if (initializing != null) {
      out.defer(
          () ->
              heap.fields().stream()
                  .filter(field -> field.isStatic() && field.owner().equals(initializing))
                  .forEach(field -> heapWrites.havoc(Reason.INPUT, field, Terms.NULL, Terms.TRUE)));
      invariants.afterInitialisation(initializing);
    }
  }

  /** The JDK's contract of the interface's method. */
  Optional<Contract> declaredByJdk(Lambda made) {
    LambdaSite lambda = made.shape;
    return Optional.ofNullable(
            program.target(new MethodRef(lambda.type().name(), lambda.erased()), null, true))
        .map(Program.Target::contract)
        .filter(Contract::isJdk);
  }
}
