package dev.bml.verifier.translate.loop;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.bytecode.Expressions;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.invariant.Invariants;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.support.Unsupported;
import dev.bml.verifier.theory.FoldFacts;
import dev.bml.verifier.translate.Activation;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The guesses at one loop's invariants, each with the tests that it must pass. */
public final class LoopCandidates {

  private final Task task;
  private final Emitter out;
  private final Heap heap;
  private final FoldFacts folds;
  private final Evaluator evaluator;
  private final LoopGuesser guesser;
  private final Invariants invariants;

  public LoopCandidates(
      Task task,
      Emitter out,
      Heap heap,
      FoldFacts folds,
      Evaluator evaluator,
      LoopGuesser guesser,
      Invariants invariants) {
    this.task = task;
    this.out = out;
    this.heap = heap;
    this.folds = folds;
    this.evaluator = evaluator;
    this.guesser = guesser;
    this.invariants = invariants;
  }

  void add(LoopSite at, Env env, State entry) {
    Activation run = at.run();
    Guesses guesses = new Guesses(out, folds, at);
    keptRows(at, guesses, env, entry);
    Contract contract =
        run.outer.inlined() || !run.code.method().equals(task.method())
            ? null
            : at.run().outer.routine().contract;
    guesser.invariants(run.flow, at.node(), contract).forEach(guess -> guess(guesses, guess, env));
    outerInvariants(at).forEach(guess -> guess(guesses, guess, env));
    flags(at, guesses);
    keptInvariants(at, guesses);
  }

  /** A jump tests all bits of a boolean and a return only the lowest, so they agree on 0 and 1. */
  private void flags(LoopSite at, Guesses guesses) {
    Activation run = at.run();
    int node = at.node();
    int head = run.flow.instruction(node);
    run.flow.body(node).stream()
        .filter(i -> i < run.code.size())
        .map(i -> Instructions.writtenLocal(run.code.at(i)))
        .filter(slot -> slot >= 0 && run.code.local(head, slot).isUsable())
        .distinct()
        .sorted()
        .filter(slot -> Expressions.local(run.code, head, slot).type() == Type.Primitive.BOOLEAN)
        .map(slot -> run.variables.local(slot, Type.Primitive.INT))
        .forEach(
            flag ->
                guesses.guess(
                    null,
                    () -> Terms.or(Terms.eq(flag, Terms.ZERO), Terms.eq(flag, Terms.ONE)),
                    null));
  }

  /**
   * What is written for the loops around this one and speaks of the heap often holds in here too.
   */
  private Stream<Expr> outerInvariants(LoopSite at) {
    Activation run = at.run();
    int node = at.node();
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
  private void keptRows(LoopSite at, Guesses guesses, Env env, State entry) {
    List<Expr> grids = guesser.grids(at.run().flow, at.node());
    for (Expr grid : grids) {
      guesses.guess(
          BmlPrinter.print(grid) + " keeps its rows",
          () -> {
            Term array = evaluator.evaluate(grid, env).term();
            return Terms.eq(
                heap.row(State.NOW, Type.ClassType.OBJECT, array),
                heap.row(entry, Type.ClassType.OBJECT, array));
          },
          null);
    }
  }

  private void guess(Guesses guesses, Expr formula, Env env) {
    try {
      guesses.guess(BmlPrinter.print(formula), () -> evaluator.evaluate(formula, env).term(), null);
    } catch (Unsupported e) {
      // A guess that cannot be modelled is no guess.
      return;
    }
  }

  /** The clauses of objects and classes can change only in a loop that writes or calls. */
  private void keptInvariants(LoopSite at, Guesses guesses) {
    Activation run = at.run();
    int node = at.node();
    List<AbstractInsnNode> body =
        run.flow.body(node).stream().filter(i -> i < run.code.size()).map(run.code::at).toList();
    boolean calls =
        body.stream()
            .anyMatch(
                each -> each instanceof MethodInsnNode || each instanceof InvokeDynamicInsnNode);
    if (!calls
        && run.flow.body(node).stream()
            .allMatch(
                i -> i < run.code.size() || !(run.flow.statement(i) instanceof Statement.Assign))
        && body.stream()
            .noneMatch(
                each ->
                    each.getOpcode() == Opcodes.PUTFIELD
                        || each.getOpcode() == Opcodes.PUTSTATIC
                        || Instructions.isArrayStore(each.getOpcode()))) {
      return;
    }
    invariants.atLoop(run.outer, guesses, calls);
  }
}
