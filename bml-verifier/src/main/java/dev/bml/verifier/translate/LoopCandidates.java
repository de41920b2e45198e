package dev.bml.verifier.translate;

import dev.bml.attributes.ClassSpec.ClauseKind;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.code.Describer;
import dev.bml.verifier.code.Instructions;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Candidate;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.infer.LoopGuesses;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Invariants;
import dev.bml.verifier.spec.Standpoint;
import dev.bml.verifier.spec.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The guesses at one loop's invariants, each with the tests that it must pass. */
final class LoopCandidates {
  private final Activation run;
  private final Translation t;
  private final int node;
  private final Scope scope;
  private final Place place;
  private final LoopCommands commands;
  private final String id;
  private int guesses;

  LoopCandidates(Activation run, int node, Place place, LoopCommands commands) {
    this.run = run;
    this.t = run.t;
    this.node = node;
    this.scope = run.outer.scope();
    this.place = place;
    this.commands = commands;
    this.id = "b" + t.out.block().id();
  }

  void add(Env env, State entry) {
    keptRows(env, entry);
    Contract contract =
        run.outer.inlined() || !run.code.method().equals(t.task.method()) ? null : scope.contract;
    LoopGuesses.of(t.analysis, run.flow, node, contract).forEach(guess -> guess(guess, env));
    outerInvariants().forEach(guess -> guess(guess, env));
    flags();
    keptInvariants();
  }

  /** A jump tests all bits of a boolean and a return only the lowest, so they agree on 0 and 1. */
  private void flags() {
    int head = run.flow.instruction(node);
    run.flow.body(node).stream()
        .filter(i -> i < run.code.size())
        .map(i -> Instructions.writtenLocal(run.code.at(i)))
        .filter(slot -> slot >= 0 && run.code.local(head, slot).isUsable())
        .distinct()
        .sorted()
        .filter(
            slot ->
                new Describer(t.analysis, run.code, i -> null).local(head, slot).type()
                    == Type.Primitive.BOOLEAN)
        .map(slot -> run.variables.local(slot, Type.Primitive.INT))
        .forEach(
            flag ->
                guess(
                    "",
                    () -> Terms.or(Terms.eq(flag, Terms.ZERO), Terms.eq(flag, Terms.ONE)),
                    null));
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

  /**
   * A grid and its rows are all arrays of references, but a write to a row leaves the grid alone.
   */
  private void keptRows(Env env, State entry) {
    List<Integer> body =
        run.flow.body(node).stream().filter(i -> i < run.code.size()).sorted().toList();
    if (body.stream().noneMatch(i -> run.code.at(i).getOpcode() == Opcodes.AASTORE)) {
      return;
    }
    List<Expr> grids =
        body.stream()
            .filter(i -> run.code.at(i).getOpcode() == Opcodes.AALOAD)
            .map(i -> run.code.operands(i).get(0))
            .filter(array -> array.type().descriptor().matches("\\[\\[[L\\[].*"))
            .flatMap(array -> Stream.ofNullable(run.describer.value(array)))
            .filter(grid -> grid instanceof Expr.Local || grid instanceof Expr.Field)
            .distinct()
            .toList();
    for (Expr grid : grids) {
      guess(
          BmlPrinter.print(grid) + " keeps its rows (loop at line " + place.line() + ")",
          () -> {
            Term array = t.specs.evaluate(grid, env).term();
            return Terms.eq(
                t.heap.row(State.NOW, Type.ClassType.OBJECT, array),
                t.heap.row(entry, Type.ClassType.OBJECT, array));
          },
          null);
    }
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
    commands.onEntry.add(guarded.apply(List.of(new Command.Test(term, candidate))));
    commands.onRepeat.add(guarded.apply(List.of(new Command.Test(term, candidate))));
    if (flag != null) {
      commands.onHead.add(new Command.Assign(flag, Terms.FALSE));
    }
    commands.onHead.add(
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
        guess("", () -> Terms.not(scope.published), null);
        t.types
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
                  t.types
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
      commands.emit(commands.onHead, () -> t.exposures.visible(scope, type -> Terms.and(flags)));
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
    if (flags != null
        && object != null
        && object.equals(scope.standpoint.self)
        && scope.leavesAlone(t.program, clause.clause())) {
      commands.emit(
          commands.onHead,
          () ->
              t.clauses.assumeChecked(
                  clause.clause(), t.specs.invariants.env(clause, object, scope.env), guard));
      return;
    }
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
}
