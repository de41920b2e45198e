package dev.bml.verifier.translate;

import dev.bml.attributes.ClassSpec.ClauseKind;
import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Location;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.code.Code;
import dev.bml.verifier.code.Instructions;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Candidate;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Loop;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.infer.LoopGuesses;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Invariants;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Standpoint;
import dev.bml.verifier.spec.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Builds what stands in for one loop: its written clauses, and guesses at the rest. */
final class LoopHead {
  private final Activation run;
  private final Translation t;
  private final int node;
  private final int index;
  private final Scope scope;
  private final Statement.@Nullable Loop written;
  private final Place place;
  private final List<Command> onEntry = new ArrayList<>();
  private final List<Command> onHead = new ArrayList<>();
  private final List<Command> onRepeat = new ArrayList<>();
  private final String id;
  private int guesses;

  LoopHead(Activation run, int node) {
    this.run = run;
    this.t = run.t;
    this.node = node;
    this.index = run.flow.instruction(node);
    this.scope = run.outer.scope();
    this.written =
        run.outer.rigor() == Site.Rigor.CHECKED
                && run.flow.statement(node) instanceof Statement.Loop loop
            ? loop
            : null;
    this.place =
        written != null
            ? Place.of(written.span())
            : Place.ofLine(run.site(index).place().file(), run.site(index).place().line());
    this.id = "b" + t.out.block().id();
  }

  /** Makes the current block the loop's head. Gives the loop's written frame, if it has one. */
  Scope.@Nullable Limit build() {
    t.everyLoopAnnotated &= written != null && !written.invariants().isEmpty();
    Var count = run.variables.count(node);
    List<State> entry = new ArrayList<>();
    Map<Term, Term> firstValues = new HashMap<>();
    emit(
        onEntry,
        () -> {
          t.out.assign(count, Terms.ZERO);
          entry.add(t.heap.snapshot(true));
          held().forEach(value -> firstValues.put(value.term(), t.out.keep(value.term())));
        });
    State before = entry.get(0);
    Env env =
        run.envAt(index)
            .withLoopEntry(
                now ->
                    now.in(before)
                        .withLocals(
                            run.variables.at(
                                index,
                                run.env.parameters(),
                                local -> firstValues.getOrDefault(local, local))));
    String name =
        run.outer.inlined() ? "a loop in " + run.code.method() : "the loop at line " + place.line();
    emit(onHead, () -> arbitraryIteration(name, count, before));
    emit(
        onRepeat,
        () ->
            t.out.assign(
                count, Arithmetic.fits(Sort.Scalar.LONG, Arithmetic.add(count, Terms.ONE))));
    if (!run.flow.body(node).isEmpty()) {
      Contract contract =
          run.outer.inlined() || !run.code.method().equals(t.task.method()) ? null : scope.contract;
      LoopGuesses.of(t.analysis, run.flow, node, contract).forEach(guess -> guess(guess, env));
      outerInvariants().forEach(guess -> guess(guess, env));
      keptInvariants();
    }
    Scope.Limit frame = written == null ? null : clauses(written, env, before);
    List<Scope.Limit> limits =
        Stream.concat(scope.frames.stream(), Stream.ofNullable(frame)).toList();
    t.out
        .block()
        .makeHead(
            new Loop(
                name,
                onEntry,
                onHead,
                onRepeat,
                (variable, total) ->
                    limits.stream()
                        .flatMap(
                            limit -> t.writes.unchangedOutside(limit, variable, total).stream())
                        .toList(),
                scope.standpoint.old.get(Heap.ALLOCATED)));
    return frame;
  }

  /**
   * What is written for the loops around this one and speaks of the heap often holds in here too.
   */
  private Stream<Expr> outerInvariants() {
    return run.flow.heads().stream()
        .filter(head -> head != node && run.flow.body(head).contains(node))
        .map(run.flow::statement)
        .filter(Statement.Loop.class::isInstance)
        .flatMap(outer -> ((Statement.Loop) Objects.requireNonNull(outer)).invariants().stream())
        .flatMap(clause -> clause.expr().conjuncts().stream())
        .filter(
            conjunct ->
                Exprs.contains(
                    conjunct,
                    part ->
                        part instanceof Expr.Element
                            || part instanceof Expr.Field
                            || part instanceof Expr.Call));
  }

  private void emit(List<Command> into, Runnable action) {
    into.addAll(t.out.capture(action));
  }

  /** The locals and stack entries that have a value at the head. */
  private List<Value> held() {
    Code code = run.code;
    return Stream.concat(
            IntStream.range(0, code.localCount(index))
                .filter(slot -> code.local(index, slot).isUsable())
                .mapToObj(
                    slot ->
                        new Value(
                            run.variables.local(slot, code.local(index, slot).type()),
                            code.local(index, slot).type())),
            IntStream.range(0, code.depth(index))
                .mapToObj(
                    i ->
                        new Value(
                            run.variables.stack(i, code.stack(index, i).type()),
                            code.stack(index, i).type())))
        .toList();
  }

  private void arbitraryIteration(String name, Var count, State before) {
    t.out.add(
        new Command.Mark(
            Command.Event.ABSTRACTION,
            place,
            "the invariants of " + name,
            "if no real run has these values, say more in a loop_invariant of " + name));
    // No run gets through 2^63 iterations.
    t.out.assume(
        Terms.and(
            Arithmetic.within(Terms.ZERO, count, Terms.integer(Long.MAX_VALUE)),
            Arithmetic.le(before.get(Heap.ALLOCATED), Heap.ALLOCATED)));
    Set<Term> assigned =
        run.flow.body(node).stream()
            .filter(i -> i < run.code.size() && run.code.at(i).getOpcode() == Opcodes.ASTORE)
            .map(
                i ->
                    run.variables.local(
                        Instructions.writtenLocal(run.code.at(i)), Type.ClassType.OBJECT))
            .collect(Collectors.toSet());
    held().stream()
        .filter(value -> assigned.contains(value.term()))
        .forEach(value -> t.specs.typing.assume(value.term(), value.type()));
    scope.standpoint.written.forEach((type, object) -> t.specs.typing.assume(object, type.type()));
    t.writes.newEpoch(scope.standpoint);
  }

  private void guess(Expr formula, Env env) {
    try {
      guess(
          BmlPrinter.print(formula) + " (loop at line " + place.line() + ")",
          () -> t.specs.evaluate(formula, env).term(),
          null);
    } catch (Unsupported e) {
      // A guess that cannot be modelled is no guess.
      return;
    }
  }

  /** The flag, if given, is true at the head while the guess stands. */
  private void guess(String text, Supplier<Term> formula, @Nullable Var flag) {
    List<Term> found = new ArrayList<>();
    List<Command> facts = t.out.capture(() -> found.add(formula.get()));
    Term term = found.get(0);
    Set<Term> parts = new HashSet<>();
    Terms.collect(term, parts);
    boolean costly =
        term.hasQuantifier()
            || parts.stream()
                .anyMatch(part -> part.sort().isFloat() || t.specs.background.folds().isFold(part));
    Candidate candidate = new Candidate(id + " " + guesses++, text, costly);
    Function<List<Command>, Command> guarded =
        own -> new Command.Guess(candidate, Stream.concat(facts.stream(), own.stream()).toList());
    onEntry.add(guarded.apply(List.of(new Command.Test(term, candidate))));
    onRepeat.add(guarded.apply(List.of(new Command.Test(term, candidate))));
    if (flag != null) {
      onHead.add(new Command.Assign(flag, Terms.FALSE));
    }
    onHead.add(
        guarded.apply(
            flag == null
                ? List.of(new Command.Assume(term))
                : List.of(new Command.Assume(term), new Command.Assign(flag, Terms.TRUE))));
  }

  /**
   * Invariants and constraints usually hold at a loop's head. Where all invariants do, it is a
   * visible state.
   */
  private void keptInvariants() {
    Standpoint standpoint = scope.standpoint;
    List<AbstractInsnNode> body =
        run.flow.body(node).stream().filter(i -> i < run.code.size()).map(run.code::at).toList();
    boolean calls =
        body.stream()
            .anyMatch(at -> at instanceof MethodInsnNode || at instanceof InvokeDynamicInsnNode);
    if (!calls
        && run.flow.body(node).stream()
            .allMatch(
                i -> i < run.code.size() || !(run.flow.statement(i) instanceof Statement.Assign))
        && body.stream()
            .noneMatch(
                at ->
                    at.getOpcode() == Opcodes.PUTFIELD
                        || at.getOpcode() == Opcodes.PUTSTATIC
                        || Instructions.isArrayStore(at.getOpcode()))) {
      return;
    }
    List<Term> flags = new ArrayList<>();
    Value self = standpoint.self;
    if (self != null) {
      kept(self, false, Terms.TRUE, flags);
      if (scope.constructor) {
        guess("", () -> Terms.not(scope.escaped), null);
        t.exposures
            .unsetFields(t.task.type(), false)
            .forEach(
                field ->
                    guess(
                        "",
                        () -> Terms.ne(t.heap.read(State.NOW, field, self.term()), Terms.NULL),
                        null));
      }
    }
    standpoint.written.forEach(
        (type, object) ->
            kept(
                new Value(object, type.type()),
                true,
                Terms.and(
                    Terms.ne(object, Terms.NULL),
                    self == null ? Terms.TRUE : Terms.ne(object, self.term())),
                flags));
    for (ClassInfo type : scope.statics) {
      Stream.of(ClauseKind.INVARIANT, ClauseKind.CONSTRAINT)
          .forEach(
              kind ->
                  t.exposures
                      .statics(kind, type)
                      .forEach(
                          clause ->
                              kept(
                                  clause,
                                  null,
                                  Terms.TRUE,
                                  kind == ClauseKind.INVARIANT ? flags : null)));
    }
    if (calls && run.outer.rigor() != Site.Rigor.TRUSTED) {
      emit(onHead, () -> t.exposures.visible(scope, type -> Terms.and(flags)));
    }
  }

  private void kept(Value object, boolean below, Term guard, List<Term> flags) {
    for (ClauseKind kind : List.of(ClauseKind.INVARIANT, ClauseKind.CONSTRAINT)) {
      for (Invariants.Applicable clause :
          t.specs.invariants.clauses(t.hierarchy.classOf(object.type()), kind, false, below)) {
        Term old =
            kind == ClauseKind.CONSTRAINT
                ? t.specs.typing.exists(object.term(), scope.standpoint.old)
                : Terms.TRUE;
        kept(
            clause,
            object,
            Terms.and(guard, old, t.specs.invariants.applies(clause, object)),
            kind == ClauseKind.INVARIANT ? flags : null);
      }
    }
  }

  private void kept(
      Invariants.Applicable clause,
      @Nullable Value object,
      Term guard,
      @Nullable List<Term> flags) {
    for (Expr conjunct : clause.clause().expr().conjuncts()) {
      Var flag = t.out.variable("kept", Sort.Scalar.BOOL);
      try {
        guess(
            BmlPrinter.print(conjunct) + " (loop at line " + place.line() + ")",
            () -> {
              Value value =
                  t.specs.evaluate(conjunct, t.specs.invariants.env(clause, object, scope.env));
              return Terms.implies(guard, Terms.and(value.defined(), value.term()));
            },
            flag);
        Stream.ofNullable(flags).forEach(all -> all.add(flag));
      } catch (Unsupported e) {
        Stream.ofNullable(flags).forEach(all -> all.add(Terms.FALSE));
      }
    }
  }

  private Scope.@Nullable Limit clauses(Statement.Loop loop, Env env, State before) {
    for (Clause invariant : loop.invariants()) {
      emit(
          onEntry,
          () ->
              t.clauses.check(
                  "loop_invariant",
                  invariant,
                  env,
                  Terms.TRUE,
                  () ->
                      obligation(
                          ProblemKind.LOOP_INVARIANT_ENTRY,
                          "this loop invariant can be false when the loop is entered")));
      emit(onHead, () -> t.clauses.assumeChecked(invariant, env, Terms.TRUE));
      emit(
          onRepeat,
          () ->
              t.clauses.check(
                  "loop_invariant",
                  invariant,
                  env,
                  Terms.TRUE,
                  () ->
                      obligation(
                          ProblemKind.LOOP_INVARIANT_STEP,
                          "an iteration can break this loop invariant")));
    }
    loop.decreases().forEach(measure -> decreases(measure, env));
    Frame frame = loop.frame();
    if (frame == null
        || frame.locations().stream().anyMatch(Location.Everything.class::isInstance)) {
      return null;
    }
    // A frame that moves with the loop's variables is read anew in each iteration, and is only
    // checked.
    boolean moves =
        frame.locations().stream()
            .filter(location -> !(location instanceof Location.Local))
            .anyMatch(
                location -> {
                  List<Expr> parts = Exprs.children(new Expr.NotModified(List.of(location)));
                  return parts.stream()
                      .anyMatch(
                          expr ->
                              Exprs.contains(
                                  expr,
                                  part ->
                                      part instanceof Expr.Count
                                          || frame.locations().contains(new Location.Local(part))));
                });
    List<Region> regions = new ArrayList<>();
    emit(
        moves ? onHead : onEntry,
        () ->
            t.specs
                .regions
                .withGroups(frame.locations(), env)
                .forEach(region -> regions.add(region.map(t.out::keep))));
    return new Scope.Limit(
        Terms.TRUE,
        regions,
        before.get(Heap.ALLOCATED),
        moves ? null : before,
        ProblemKind.LOOP_FRAME,
        Clauses.text("loop_modifies", frame));
  }

  private void decreases(Clause measure, Env env) {
    List<Value> start = new ArrayList<>();
    emit(
        onHead,
        () -> {
          Value value = t.specs.evaluate(measure.expr(), env);
          start.add(new Value(t.out.keep(value.term()), value.type(), t.out.keep(value.defined())));
        });
    Problem.ClauseText text = Clauses.text("decreases", measure, -1);
    Value first = start.get(0);
    emit(
        onRepeat,
        () -> {
          Term next = t.specs.evaluate(measure.expr(), env).term();
          t.clauses.defined(first, Terms.TRUE, () -> text);
          List<Watch> values =
              List.of(
                  new Watch("measure before", measure.expr().type(), first.term()),
                  new Watch("measure after", measure.expr().type(), next));
          t.out.check(
              Arithmetic.le(Terms.ZERO, first.term()),
              () ->
                  obligation(
                          ProblemKind.TERMINATION,
                          "this loop can go on while its measure is negative")
                      .clause(text)
                      .watches(values));
          t.out.check(
              Arithmetic.lt(next, first.term()),
              () ->
                  obligation(
                          ProblemKind.TERMINATION,
                          "an iteration can fail to decrease this loop's measure")
                      .clause(text)
                      .watches(values));
        });
  }

  private Obligation obligation(ProblemKind kind, String message) {
    return new Obligation(kind, place, message).watches(run.watches(index));
  }

  /**
   * Asserts that each written frame around an instruction lists a local that was declared outside
   * its loop.
   */
  static void permitLocal(Activation run, Site site, int index, Expr variable) {
    run.enclosingFrames(index)
        .forEach(
            head -> {
              Frame frame =
                  Objects.requireNonNull(
                      ((Statement.Loop) Objects.requireNonNull(run.flow.statement(head))).frame());
              int at = run.flow.instruction(head);
              boolean outside =
                  variable instanceof Expr.Local local
                      ? run.code.local(at, local.slot()).isUsable()
                          && run.code.declaration(at, local.slot()) != null
                      : IntStream.range(0, run.code.method().points().size())
                          .map(run.flow::nodeOfPoint)
                          .anyMatch(
                              point ->
                                  !run.flow.body(head).contains(point)
                                      && run.flow.statement(point) instanceof Statement.Assign set
                                      && set.target().equals(variable));
              boolean listed =
                  frame.locations().stream()
                      .anyMatch(
                          location ->
                              location instanceof Location.Local named
                                  && (named.variable().equals(variable)
                                      || (named.variable() instanceof Expr.Local a
                                          && variable instanceof Expr.Local b
                                          && a.slot() == b.slot())));
              // A value that nothing is known of keeps the run going after this independent
              // failure.
              run.t.out.check(
                  !outside || listed ? Terms.TRUE : run.t.out.any("listed", Sort.Scalar.BOOL),
                  () ->
                      site.obligation(
                              ProblemKind.LOOP_FRAME,
                              "this writes "
                                  + BmlPrinter.print(variable)
                                  + ", which the loop's frame does not allow")
                          .clause(Clauses.text("loop_modifies", frame)));
            });
  }
}
