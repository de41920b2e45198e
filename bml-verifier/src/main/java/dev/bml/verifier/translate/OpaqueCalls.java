package dev.bml.verifier.translate;

import dev.bml.attributes.Type;
import dev.bml.verifier.code.Effects;
import dev.bml.verifier.code.Loan;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Contracts;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Region;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls that no contract describes: all that is known is a bound on their effects. */
final class OpaqueCalls {
  private final Translation t;
  private final Site site;

  OpaqueCalls(Translation t, Site site) {
    this.t = t;
    this.site = site;
  }

  /** A call of code of which nothing at all is known. */
  @Nullable Term unknown(String callee, Type type, boolean allocates, boolean passesThis) {
    t.out.add(
        new Command.Mark(
            Command.Event.ABSTRACTION,
            site.place(),
            "the call of "
                + callee
                + " at line "
                + site.place().line()
                + ", of which nothing is known",
            ""));
    run(callee, Effects.unknown(), passesThis, List.of());
    return allocates ? t.heap.allocate(type) : result(type, 0);
  }

  @Nullable Term bounded(String callee, Effects effects, Type type, int nonNull) {
    run(callee, effects, false, List.of());
    return result(type, nonNull);
  }

  /** A call of a JDK method that runs one of the program's overrides. */
  @Nullable Term overridden(Call call) {
    t.out.add(
        new Command.Mark(
            Command.Event.ABSTRACTION,
            site.place(),
            "an override of "
                + call.callee()
                + " in this program, which the JDK's contract does not describe",
            ""));
    List<Contract> overrides =
        t.program.dispatch().bodies(call.contract().type(), call.method()).stream()
            .map(body -> t.program.contracts().of(body.type(), body.method()))
            .toList();
    List<MethodInfo> hooks = t.analysis.hooks().behind(call.target());
    Effects effects =
        hooks.isEmpty()
            ? t.analysis.implementations(call.target())
            : t.analysis.effects(call.target(), call.types());
    Term function =
        effects.writesNothing() && !effects.has(Effects.Flag.UNPREDICTABLE)
            ? new Outcomes(t, call).function()
            : null;
    State before = t.heap.snapshot(false);
    run(call.callee(), effects, call.passesThis(), call.lent());
    if (!hooks.isEmpty() && !effects.has(Effects.Flag.THROWS)) {
      mayThrow(call.callee(), List.of());
    }
    Term result =
        result(
            call.resultType(),
            Stream.concat(
                    overrides.stream(),
                    hooks.isEmpty() ? Stream.empty() : Stream.of(call.contract()))
                .mapToInt(Contract::nonNullResult)
                .min()
                .orElse(0));
    if (result != null && function != null) {
      new Outcomes(t, call).link(result, function, before, call.resultType().isReference());
    }
    return result;
  }

  /**
   * A call of a JDK method with a null that it does not take, or one that calls back into code with
   * side effects.
   */
  @Nullable Term outsideContract(Call call, boolean callsBack, List<MethodInfo> hooks) {
    if (callsBack) {
      t.out.add(
          new Command.Mark(
              Command.Event.ABSTRACTION,
              site.place(),
              "the call of "
                  + call.callee()
                  + ", which may run an equals, hashCode, toString or compareTo of this program that has side effects",
              "make those methods free of side effects, and give their callees contracts"));
    }
    Effects effects =
        t.analysis.hooks().with(t.analysis.effects(call.target(), call.types()), hooks);
    run(
        call.callee(),
        effects,
        call.passesThis() || (call.chains() && !hooks.isEmpty()),
        call.lent());
    if (!effects.has(Effects.Flag.THROWS)) {
      mayThrow(call.callee(), List.of());
    }
    return call.allocates()
        ? t.heap.allocate(call.resultType())
        : result(call.resultType(), call.contract().nonNullResult());
  }

  private void run(String callee, Effects effects, boolean passesThis, List<Loan> lent) {
    t.out.startCall();
    permit(callee, effects);
    boolean seesAll = effects.has(Effects.Flag.WRITES_ALL) || effects.has(Effects.Flag.SEES_ALL);
    Exposure exposure =
        Exposure.of(seesAll, effects.sees(), passesThis && (seesAll || !effects.sees().isEmpty()))
            .lending(lent, Terms.TRUE);
    t.exposures.before(site, exposure, callee);
    havoc(effects, passesThis);
    if (!effects.writesNothing()) {
      t.exposures.after(site, exposure);
    }
    if (effects.has(Effects.Flag.THROWS)) {
      mayThrow(callee, List.of());
    }
  }

  private static List<Region> written(Effects effects) {
    return effects.has(Effects.Flag.WRITES_ALL)
        ? List.of(new Region.Everything())
        : effects.writes().stream().<Region>map(Region.Anywhere::new).toList();
  }

  /** Holds the effects to the frames that are in force. */
  void permit(String callee, Effects effects) {
    for (Region region : written(effects)) {
      t.writes.permit(
          site, region, Terms.TRUE, () -> callee + " may write " + Outcomes.describe(region));
    }
    if (effects.has(Effects.Flag.READS_ALL) || !effects.reads().isEmpty()) {
      t.writes.permitRead(site, new Region.Everything(), () -> callee + " may read anything");
    }
  }

  void havoc(Effects effects, boolean passesThis) {
    Scope scope = site.scope();
    if (effects.has(Effects.Flag.WRITES_ALL)) {
      t.writes.havocAll(
          scope, scope.constructor && !passesThis ? Terms.not(scope.escaped) : Terms.FALSE);
    } else {
      written(effects).forEach(region -> t.writes.havoc(region, Terms.TRUE));
    }
    t.heap.grow();
    if (!effects.writesNothing()) {
      t.out.havoc(Heap.VERSION);
      t.writes.newEpoch(scope.standpoint);
    }
  }

  /** Code that nobody verifies may have stored anything in the fields that it writes. */
  void unwatched(String callee, FieldInfo field) {
    ClassInfo owner = field.owner();
    if (field.isStatic()) {
      t.exposures.writtenStatic(site, owner);
    } else {
      t.exposures.writtenAny(site, owner);
    }
    if (t.program.nullity().of(field) > 0) {
      site.storesNonNull(
          t.out.any("stored", Sort.Scalar.BOOL),
          () ->
              site.obligation(
                      ProblemKind.NULLITY,
                      callee
                          + " is not verified, and may store null in "
                          + field.name()
                          + ", which is declared non-null")
                  .help("give the callee's class a specification, so that it is verified too"));
    }
  }

  private @Nullable Term result(Type type, int nonNull) {
    if (type == Type.Primitive.VOID) {
      return null;
    }
    Term result = t.specs.typing.any("result", type);
    t.out.assume(t.specs.typing.nonNull(result, type, Math.min(1, nonNull), site.scope().env));
    return result;
  }

  /** An exception that a callee has thrown. */
  Term exception() {
    t.heap.grow();
    Term thrown = t.specs.typing.any("exception", Type.ClassType.THROWABLE);
    t.out.assume(Terms.ne(thrown, Terms.NULL));
    return thrown;
  }

  /**
   * Code without a contract may throw anything. What its declaration does not announce goes to
   * handlers, but is held against no contract.
   */
  void mayThrow(String callee, List<Type.ClassType> declared) {
    t.out.leaveIf(
        t.out.any("throws", Sort.Scalar.BOOL),
        () -> {
          Term thrown = exception();
          Term announced =
              Terms.or(
                  Stream.concat(declared.stream(), Stream.of(Contracts.RUNTIME_EXCEPTION))
                      .map(type -> Symbols.is(thrown, type))
                      .toList());
          t.out.assume(Terms.eq(Symbols.EXCUSED.apply(thrown), Terms.not(announced)));
          site.raise(thrown, null, callee + " throws");
        });
  }

  /** No contract speaks of errors, so one can come out of any callee that a handler waits for. */
  void mayThrowError(String callee) {
    Type error = new Type.ClassType("java/lang/Error");
    if (site.handlers().caught().stream().anyMatch(type -> t.specs.invariants.mayBe(type, error))) {
      t.out.leaveIf(
          t.out.any("throws", Sort.Scalar.BOOL),
          () -> {
            Term thrown = exception();
            t.out.assume(Terms.and(Symbols.is(thrown, error), Symbols.EXCUSED.apply(thrown)));
            site.raise(thrown, null, callee + " throws");
          });
    }
  }
}
