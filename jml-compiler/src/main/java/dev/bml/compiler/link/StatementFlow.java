package dev.bml.compiler.link;

import static dev.bml.compiler.link.Events.TEMPORARY;
import static dev.bml.compiler.link.Events.any;
import static dev.bml.compiler.link.Events.event;
import static dev.bml.compiler.link.Events.named;
import static dev.bml.compiler.link.Events.optional;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import dev.bml.compiler.link.Anchor.Side;
import dev.bml.compiler.link.Context.Cleanup;
import dev.bml.compiler.link.Context.Layer;
import dev.bml.compiler.link.Context.Result;
import dev.bml.compiler.link.Context.Target;
import dev.bml.compiler.link.Events.Test;
import dev.bml.compiler.link.Node.Choice;
import dev.bml.compiler.link.Node.Evaluation;
import dev.bml.compiler.link.Step.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps and places of a statement. */
final class StatementFlow {
  private final Flow flow;
  private final Context context;
  private final ExpressionFlow expressions;

  StatementFlow(Flow flow, Context context) {
    this.flow = flow;
    this.context = context;
    this.expressions = flow.expressions(context);
  }

  Node statement(StatementTree tree, Node next) {
    return flow.places(Side.BEFORE, tree, steps(tree, next));
  }

  private Node steps(StatementTree tree, Node next) {
    if (tree instanceof BlockTree block) {
      return flow.statements(block.getStatements(), context, flow.places(Side.END, block, next));
    } else if (tree instanceof ExpressionStatementTree statement) {
      return expressions.effect(statement.getExpression(), next);
    } else if (tree instanceof VariableTree variable && variable.getInitializer() != null) {
      return expressions.initialise(variable, variable.getInitializer(), next);
    } else if (tree instanceof IfTree branch) {
      return branch(branch, next);
    } else if (Source.isLoop(tree)) {
      return new LoopFlow(flow, context, tree, next).loop();
    } else if (tree instanceof LabeledStatementTree labelled) {
      Context inner = context.with(new Target(tree, next, null));
      return flow.statement(labelled.getStatement(), inner, next);
    } else if (tree instanceof SwitchTree choice) {
      return SwitchFlow.statement(flow, context, choice, next);
    } else if (tree instanceof TryTree attempt) {
      return new TryFlow(flow).attempt(attempt, context, next);
    } else if (tree instanceof SynchronizedTree locked) {
      return new TryFlow(flow).locked(locked, context, next);
    } else if (tree instanceof AssertTree assertion) {
      return assertion(assertion, next);
    } else if (tree instanceof ThrowTree thrown) {
      return expressions.value(thrown.getExpression(), Events.last(any(Kind.THROW), context));
    } else if (tree instanceof ReturnTree exit) {
      return leave(exit.getExpression(), null, Events.last(any(Kind.RETURN), null));
    } else if (tree instanceof YieldTree exit) {
      return result(exit.getValue());
    } else if (tree instanceof BreakTree jump) {
      return jump(jump.getLabel(), false);
    } else if (tree instanceof ContinueTree jump) {
      return jump(jump.getLabel(), true);
    }
    return next;
  }

  /** Gives the innermost switch expression its value. */
  Node result(ExpressionTree value) {
    Result result = context.layers(Result.class).get(0);
    if (result.whenFalse() == null) {
      return leave(value, result, result.next());
    }
    return expressions.condition(
        value, context.leave(result, result.next()), context.leave(result, result.whenFalse()));
  }

  private Node leave(@Nullable ExpressionTree value, @Nullable Layer limit, Node destination) {
    Node left = context.leave(limit, destination);
    if (value == null) {
      return left;
    }
    List<Cleanup> cleanups = context.cleanups(limit);
    boolean passesFinally = cleanups.stream().anyMatch(Cleanup::isFinally);
    if (passesFinally && !flow.ecj) {
      left = event(TEMPORARY, context, left);
    } else if (passesFinally && limit != null && !isPlain(value)) {
      // ecj keeps a yielded value on the stack, so nothing shows where the finally block starts.
      left =
          new Choice(
              event(TEMPORARY.or(any(Kind.DISCARD)), context, left),
              new Node.Place(Mark.BLURRED, left));
    } else if (!cleanups.isEmpty() || (limit instanceof Result result && result.savesStack())) {
      left = optional(TEMPORARY, left);
    }
    // ecj drops the value if a finally block never lets it through, and loads a constant last.
    boolean mayBeUnused = flow.ecj && passesFinally;
    Node node = (mayBeUnused ? expressions.unused() : expressions).value(value, left);
    boolean mayBeLate = flow.ecj && !cleanups.isEmpty() && isPlain(value);
    return mayBeLate ? node : new Evaluation(context, node);
  }

  private boolean isPlain(ExpressionTree value) {
    return flow.constants.of(value) != null
        || value instanceof LiteralTree
        || value instanceof IdentifierTree;
  }

  private Node jump(@Nullable CharSequence label, boolean continues) {
    Target loop = null;
    for (Target target : context.layers(Target.class)) {
      loop = target.onContinue() == null ? loop : target;
      boolean found =
          target.statement() instanceof LabeledStatementTree labelled
              ? label != null && labelled.getLabel().contentEquals(label)
              : label == null && (!continues || loop != null);
      if (found) {
        return continues && loop != null
            ? context.leave(loop, loop.onContinue())
            : context.leave(target, target.onBreak());
      }
    }
    return new Choice();
  }

  private Node branch(IfTree tree, Node next) {
    StatementTree otherwise = tree.getElseStatement();
    if (flow.ecj
        && Source.isEmptyBlock(tree.getThenStatement())
        && (otherwise == null || Source.isEmptyBlock(otherwise))
        && ConditionFlow.outcome(flow, tree.getCondition()) == null) {
      return untested(tree, next);
    }
    Node yes = statement(tree.getThenStatement(), next);
    Node no = otherwise == null ? next : statement(otherwise, next);
    return expressions.condition(tree.getCondition(), yes, no);
  }

  /** ecj does not test the condition of an if with empty branches. */
  private Node untested(IfTree tree, Node next) {
    boolean repeatable =
        !Source.contains(
            tree.getCondition(),
            part ->
                Source.assigned(part) != null
                    || part instanceof MethodInvocationTree
                    || part instanceof NewClassTree
                    || part instanceof BindingPatternTree);
    Node node = next;
    for (boolean value : List.of(false, true)) {
      Tree block = value ? tree.getThenStatement() : tree.getElseStatement();
      if (block != null && repeatable) {
        Guard guard = new Guard(tree.getCondition(), value);
        node = flow.places(Side.BEFORE, block, guard, flow.places(Side.END, block, guard, node));
      } else if (block != null) {
        flow.doubt(block, Guard.BRANCH_LEFT_OUT);
      }
    }
    return expressions.unused().value(tree.getCondition(), node);
  }

  private Node assertion(AssertTree tree, Node next) {
    Node thrown = Events.last(any(Kind.THROW), context);
    Node failed = tree.getDetail() == null ? thrown : expressions.value(tree.getDetail(), thrown);
    Node checked = expressions.condition(tree.getCondition(), next, failed);
    Node node =
        Events.branch(
            Test.VALUE, named(Kind.BRANCH, "$assertionsDisabled"), context, next, checked);
    boolean holds = Boolean.TRUE.equals(ConditionFlow.outcome(flow, tree.getCondition()));
    return holds ? new Choice(node, next) : node;
  }
}
