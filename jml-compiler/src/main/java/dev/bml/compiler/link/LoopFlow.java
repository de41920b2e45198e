package dev.bml.compiler.link;

import static dev.bml.compiler.link.Events.TEMPORARY;
import static dev.bml.compiler.link.Events.any;
import static dev.bml.compiler.link.Events.event;
import static dev.bml.compiler.link.Events.named;
import static dev.bml.compiler.link.Events.optional;

import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import dev.bml.compiler.link.Anchor.Side;
import dev.bml.compiler.link.Events.Test;
import dev.bml.compiler.link.Node.Choice;
import dev.bml.compiler.link.Step.Kind;
import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;

/** The steps and places of a loop. Where the compiler puts the test makes no difference to them. */
final class LoopFlow {
  private final Flow flow;
  private final Context context;
  private final ExpressionFlow expressions;
  private final StatementTree tree;
  private final Node next;
  private final Choice afterHead = new Choice();
  private final Node head;
  private final Node back;

  /** The hidden copy of the array that an enhanced for runs over. */
  record HiddenArray(Tree loop) {}

  /** The hidden index into it. */
  record HiddenIndex(Tree loop) {}

  LoopFlow(Flow flow, Context context, StatementTree tree, Node next) {
    this.flow = flow;
    this.context = context;
    this.expressions = flow.expressions(context);
    this.tree = tree;
    this.next = next;
    this.head = flow.places(Side.HEAD, tree, afterHead);
    this.back = optional(any(Kind.SPIN), head);
  }

  Node loop() {
    if (tree instanceof WhileLoopTree loop) {
      afterHead.add(
          expressions.condition(loop.getCondition(), body(loop.getStatement(), back), next));
      return head;
    } else if (tree instanceof DoWhileLoopTree loop) {
      afterHead.add(
          body(loop.getStatement(), expressions.condition(loop.getCondition(), back, next)));
      return head;
    } else if (tree instanceof ForLoopTree loop) {
      Node body = body(loop.getStatement(), flow.statements(loop.getUpdate(), context, back));
      ExpressionTree test = loop.getCondition();
      afterHead.add(test == null ? body : expressions.condition(test, body, next));
      return flow.statements(loop.getInitializer(), context, head);
    }
    return enhanced((EnhancedForLoopTree) tree);
  }

  private Node enhanced(EnhancedForLoopTree loop) {
    HiddenIndex index = new HiddenIndex(loop);
    Predicate<Step> increment = named(Kind.STORE, "").and(step -> step.opcode() == Opcodes.IINC);
    Node update = new Choice(Events.about(index, increment, null, head), head);
    Node body = expressions.initialise(loop.getVariable(), null, body(loop.getStatement(), update));
    afterHead.add(Events.branch(Test.STRICT, context, body, next));
    afterHead.add(Events.branch(Test.VALUE, named(Kind.BRANCH, "hasNext"), context, body, next));

    Node length = event(TEMPORARY, context, Events.about(index, TEMPORARY, context, head));
    Node array = Events.about(new HiddenArray(loop), TEMPORARY, context, length);
    Node iterator = event(TEMPORARY.and(s -> followsIterator(s.index())), context, head);
    Choice start = new Choice(array, iterator);
    if (flow.ecj) {
      // If the body never comes round again, ecj keeps no index and tests the length.
      Predicate<Step> ofLength = step -> flow.code.opcode(step.index() - 1) == Opcodes.ARRAYLENGTH;

      start.add(
          optional(
              TEMPORARY,
              flow.places(
                  Side.HEAD, tree, Events.branch(Test.VALUE, ofLength, context, body, next))));
    }
    Node node = expressions.value(loop.getExpression(), start);
    boolean isEmpty =
        Source.isEmptyBlock(loop.getStatement())
            || loop.getStatement() instanceof EmptyStatementTree;
    // ecj drops an empty loop over an array.
    return flow.ecj && isEmpty
        ? new Choice(node, expressions.unused().value(loop.getExpression(), next))
        : node;
  }

  private boolean followsIterator(int index) {
    return flow.code.member(index - 1).equals("iterator");
  }

  private Node body(StatementTree body, Node onContinue) {
    return flow.statement(
        body, context.with(new Context.Target(tree, next, onContinue)), onContinue);
  }
}
