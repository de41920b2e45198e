package dev.bml.verifier.translate;

import dev.bml.attributes.ClassSpec.ClauseKind;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Span;
import dev.bml.attributes.Type;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.code.Instructions;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.il.Waivers;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Contracts;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.result.Assumption;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Cases;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Invariants;
import dev.bml.verifier.spec.Measures;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Specs;
import dev.bml.verifier.spec.Standpoint;
import dev.bml.verifier.spec.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodInsnNode;

/** What holds when a method or lambda starts: types, nullity, invariants and the precondition. */
final class Entry {
  private final Translation t;
  private final Specs specs;

  Entry(Translation t) {
    this.t = t;
    this.specs = t.specs;
  }

  Scope ofTask() {
    MethodInfo method = t.task.method();
    ClassInfo type = t.task.type();
    Contract contract =
        t.program.contracts().of(t.task.kind() == Task.Kind.SUPER ? method.owner() : type, method);
    if (!contract.isHelper()
        && t.program
            .contracts()
            .roots(contract.declarations())
            .anyMatch(root -> root.has(Modifier.HELPER))) {
      throw new Unsupported(
          "a method that is a helper in one of its declarations, but not in another");
    }
    State old = t.heap.snapshot(true);
    Value self =
        method.isStatic()
            ? null
            : new Value(new Term.Var("this", Sort.Scalar.REF, true), type.type());
    specs.standpoint = new Standpoint(contract, old, self, contract.isHelper());
    List<Value> parameters = new ArrayList<>();
    for (Type parameter : method.signature().parameterTypes()) {
      Term value = new Term.Var("parameter" + parameters.size(), Sorts.of(parameter), true);
      specs.typing.assume(value, parameter);
      parameters.add(new Value(value, parameter));
    }
    specs.standpoint.parameters.addAll(parameters);
    if (self != null) {
      receiver(self, method, contract);
    }
    if (contract.isHelper()
        && !method.isConstructor()
        && isCalledInConstruction(method, new HashSet<>())) {
      parameters.stream()
          .filter(value -> t.hierarchy.isSubtype(type.type(), value.type()))
          .forEach(
              value ->
                  specs.standpoint.unfinished.add(new Standpoint.Unfinished(value.term(), type)));
    }
    Place place =
        t.task.isInherited() ? Place.ofLine(type.sourceFile(), type.line()) : method.place();
    Scope scope =
        new Scope(
            t.out, specs.standpoint, contract, Env.of(self, parameters).since(old), place, null);
    open(scope, type, contract.nonNull(), true);
    if (contract.isHelper() && method.hasCode()) {
      // What a helper is handed may be broken, just as if it had written it itself.
      Site site = Site.atRoot(t, scope, Site.Rigor.CHECKED, place);
      parameters.forEach(parameter -> t.exposures.written(site, parameter));
    }
    if (contract.pure() || Measures.written(contract) != null) {
      specs.standpoint.measure =
          Optional.ofNullable(specs.measures.of(contract, scope.env))
              .map(parts -> parts.stream().map(t.out::keep).toList())
              .orElse(null);
    }
    if (Policy.asksToWrap(method) && method.hasCode()) {
      t.assumed(Assumption.Kind.WRAPPING_ARITHMETIC, method.toString(), place);
    }
    return scope;
  }

  private void receiver(Value self, MethodInfo method, Contract contract) {
    if (method.isConstructor()) {
      t.out.assume(Terms.eq(self.term(), Heap.ALLOCATED));
      t.heap.grow();
    }
    t.out.assume(Terms.ne(self.term(), Terms.NULL));
    specs.typing.assume(self.term(), self.type());
    contract.declarations().stream()
        .filter(
            declared ->
                method.isConstructor()
                    || (contract.isHelper() && isCalledInConstruction(declared, new HashSet<>())))
        .reduce((nearer, above) -> above)
        .ifPresent(
            declared ->
                specs.standpoint.unfinished.add(
                    new Standpoint.Unfinished(self.term(), declared.owner())));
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
   * Assumes all that the scope's code may rely on, and sets up its frames.
   *
   * @param called false if the code runs in the present state, of which enough is known already
   */
  void open(Scope scope, ClassInfo type, List<Integer> nonNull, boolean called) {
    Standpoint standpoint = scope.standpoint;
    Env env = scope.env.visible(!standpoint.helper && !scope.constructor);
    for (int i = 0; i < nonNull.size(); i++) {
      Value parameter = env.parameters().get(i);
      t.out.assume(specs.typing.nonNull(parameter.term(), parameter.type(), nonNull.get(i), env));
    }
    t.exposures.begin(scope, type);
    // Where what may be assumed is known to contradict itself, nothing is.
    boolean contradictory = t.out.waivers().hasFailed(ProblemKind.VACUOUS, scope.place);
    boolean restricted = called && !contradictory && assumeInvariants(scope, type, env);
    Contract contract = scope.contract;
    List<Contract.Case> cases =
        contract == null
            ? List.of()
            : contract.cases().isEmpty()
                ? List.of(Contracts.defaultCase(contract.method()))
                : contract.cases();
    for (Contract.Case each : cases) {
      Cases.Entered entered =
          specs.cases.enterNow(
              each,
              env,
              true,
              (clause, conjunct, value, before) ->
                  t.clauses.defined(
                      value,
                      before,
                      () -> Clauses.text(conjunct < 0 ? "old" : "requires", clause, conjunct)));
      scope.cases.add(
          new Cases.Entered(each, entered.applies(), scope.env.withOldsOf(entered.env())));
      restricted |= !each.isTotal();
    }
    Term callable =
        cases.isEmpty()
            ? Terms.TRUE
            : Terms.or(scope.cases.stream().map(Cases.Entered::applies).toList());
    if (!contradictory
        && restricted
        && contract != null
        && contract.equals(standpoint.verified)
        && t.task.kind().checked() == Waivers.Checked.ALL
        && t.task.kind() != Task.Kind.LAMBDAS) {
      t.out.add(new Command.Cover(callable, vacuous(scope, cases), true));
    } else if (!contradictory) {
      t.out.assume(callable);
    }
    if (scope.cases.size() == 1) {
      scope.cases.set(0, new Cases.Entered(cases.get(0), Terms.TRUE, scope.cases.get(0).env()));
    }
    if (contract != null
        && !t.task.isOfContract()
        && (t.task.kind() != Task.Kind.LAMBDAS || !contract.equals(standpoint.verified))) {
      frames(scope, contract);
    }
  }

  private static Obligation vacuous(Scope scope, List<Contract.Case> cases) {
    Obligation obligation =
        new Obligation(
            ProblemKind.VACUOUS,
            scope.place,
            "no call can meet the precondition and the invariants of " + scope.subject);
    cases.stream()
        .flatMap(each -> each.spec().premises().stream())
        .filter(premise -> premise.variable() == null)
        .findFirst()
        .ifPresent(premise -> obligation.clause(Clauses.text("requires", premise.clause(), -1)));
    return obligation;
  }

  /** Says whether there was anything to assume. */
  private boolean assumeInvariants(Scope scope, ClassInfo type, Env env) {
    int before = t.out.block().commands().size();
    for (Invariants.Applicable axiom :
        specs.invariants.clauses(type, ClauseKind.AXIOM, true, false)) {
      t.assumed(
          Assumption.Kind.AXIOM,
          "axiom " + BmlPrinter.print(axiom.clause().expr()),
          Place.of(axiom.clause().span()));
      t.clauses.assume(axiom.clause(), specs.invariants.env(axiom, null, env), Terms.TRUE);
    }
    if (!scope.standpoint.helper) {
      scope.statics.stream()
          .filter(each -> !each.equals(specs.initializing))
          .forEach(each -> t.types.assumeStatics(each, env, Terms.TRUE));
      if (scope.standpoint.self != null && !scope.constructor) {
        t.types.assume(ClauseKind.INVARIANT, scope.standpoint.self, scope.below(), env, Terms.TRUE);
      }
    }
    return t.out.block().commands().size() > before;
  }

  private void frames(Scope scope, Contract contract) {
    State old = scope.standpoint.old;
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
      scope.frames.add(
          new Scope.Limit(
              Terms.TRUE, List.of(), firstNew, unlessBroken(text, old), ProblemKind.FRAME, text));
    }
    for (Cases.Entered each : contract.pure() ? List.<Cases.Entered>of() : scope.cases) {
      if (!each.source().writesEverything()) {
        scope.frames.add(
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
      scope.accessible.add(limit(Terms.TRUE, nothing, "function: accessible", scope.env, old));
    }
    for (Cases.Entered each : scope.cases) {
      Frame accessible = each.spec().accessible();
      if (accessible != null) {
        scope.accessible.add(limit(each.applies(), accessible, "accessible", each.env(), old));
      }
    }
  }

  private Scope.Limit limit(Term guard, Frame frame, String keyword, Env env, State old) {

    List<Region> regions =
        specs.regions.withGroups(frame.locations(), env).stream()
            .map(region -> region.map(t.out::keep))
            .toList();
    Problem.ClauseText text = Clauses.text(keyword, frame);
    return new Scope.Limit(
        guard, regions, old.get(Heap.ALLOCATED), unlessBroken(text, old), ProblemKind.FRAME, text);
  }

  /** Nothing follows from a frame that the code is known to break. */
  private @Nullable State unlessBroken(Problem.ClauseText frame, State old) {
    return t.out.waivers().hasFailed(ProblemKind.FRAME, frame) ? null : old;
  }
}
