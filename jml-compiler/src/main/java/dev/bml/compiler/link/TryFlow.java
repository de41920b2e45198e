package dev.bml.compiler.link;

import static dev.bml.compiler.link.Events.TEMPORARY;
import static dev.bml.compiler.link.Events.any;
import static dev.bml.compiler.link.Events.event;
import static dev.bml.compiler.link.Events.named;
import static dev.bml.compiler.link.Events.optional;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import dev.bml.compiler.link.Context.Cleanup;
import dev.bml.compiler.link.Context.Handler;
import dev.bml.compiler.link.Events.Test;
import dev.bml.compiler.link.Node.Choice;
import dev.bml.compiler.link.Step.Kind;
import java.util.function.UnaryOperator;

/** The steps and places of try and synchronized statements. */
final class TryFlow {
  private final Flow flow;

  TryFlow(Flow flow) {
    this.flow = flow;
  }

  Node attempt(TryTree tree, Context outer, Node after) {
    Context context = outer;
    Node next = after;
    BlockTree last = tree.getFinallyBlock();
    if (Source.isEmptyBlock(last) && (flow.ecj || tree.getCatches().isEmpty())) {
      flow.doubt(
          last,
          "the compiler left out this finally block, since it has no statement; add one: ';' will"
              + " do");
    } else if (last != null) {
      Node rethrown = flow.statement(last, outer, Events.last(any(Kind.THROW), null));
      Node handler = event(TEMPORARY.or(any(Kind.DISCARD)), null, rethrown);
      context =
          outer
              .with(new Cleanup(true, then -> flow.statement(last, outer, then)))
              .with(new Handler(null, false, handler));
      next = flow.statement(last, outer, after);
    }
    Context guarded = context;
    for (int i = tree.getCatches().size() - 1; i >= 0; i--) {
      CatchTree clause = tree.getCatches().get(i);
      Node block = flow.statement(clause.getBlock(), context, next);
      Node entry =
          new Choice(
              Events.store(clause.getParameter(), null, block),
              event(any(Kind.DISCARD), null, block));
      guarded = guarded.with(new Handler(clause, false, entry));
    }
    Node node = resources(tree, 0, guarded, next);
    // ecj first clears two temporaries for the exceptions.
    return flow.ecj && !tree.getResources().isEmpty()
        ? event(TEMPORARY, null, event(TEMPORARY, null, node))
        : node;
  }

  private Node resources(TryTree tree, int index, Context context, Node next) {
    if (index == tree.getResources().size()) {
      return flow.statement(tree.getBlock(), context, next);
    }
    Context inner = context.with(new Cleanup(false, TryFlow::close));
    // ecj closes all but the last resource in the handlers that add suppressed exceptions.
    if (!flow.ecj || index == tree.getResources().size() - 1) {
      inner = inner.with(new Handler(null, true, new Choice()));
    }
    Node rest = resources(tree, index + 1, inner, close(next));
    ExpressionFlow expressions = flow.expressions(context);
    Tree resource = tree.getResources().get(index);
    return resource instanceof VariableTree variable
        ? expressions.value(variable.getInitializer(), Events.store(variable, context, rest))
        : expressions.value((ExpressionTree) resource, optional(TEMPORARY, rest));
  }

  private static Node close(Node next) {
    Node call = event(named(Kind.CALL, "close"), null, next);
    return new Choice(call, Events.branch(Test.NULL, null, next, call));
  }

  Node locked(SynchronizedTree tree, Context context, Node next) {
    UnaryOperator<Node> unlock = then -> event(any(Kind.UNLOCK), null, then);
    Context inner = context.with(new Cleanup(false, unlock));
    Node body = flow.statement(tree.getBlock(), inner, unlock.apply(next));
    return flow.expressions(context)
        .value(tree.getExpression(), optional(TEMPORARY, event(any(Kind.LOCK), context, body)));
  }
}
