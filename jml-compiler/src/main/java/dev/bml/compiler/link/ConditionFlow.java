package dev.bml.compiler.link;

import static dev.bml.compiler.link.Events.TEMPORARY;
import static dev.bml.compiler.link.Events.repeated;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import dev.bml.compiler.link.Events.Test;
import dev.bml.compiler.link.Node.Choice;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The steps of a boolean expression that is compiled to jumps. */
final class ConditionFlow {
  private final Flow flow;
  private final Context context;
  private final boolean unused;
  private final ExpressionFlow values;

  ConditionFlow(Flow flow, Context context, boolean unused) {
    this.flow = flow;
    this.context = context;
    this.unused = unused;
    this.values = new ExpressionFlow(flow, context, unused);
  }

  /** Whether the expression is compiled to jumps even where its value is wanted. */
  static boolean jumps(ExpressionTree tree) {
    return switch (tree.getKind()) {
      case LOGICAL_COMPLEMENT, CONDITIONAL_AND, CONDITIONAL_OR, EQUAL_TO, NOT_EQUAL_TO -> true;
      case LESS_THAN, LESS_THAN_EQUAL, GREATER_THAN, GREATER_THAN_EQUAL -> true;
      case INSTANCE_OF -> ((InstanceOfTree) tree).getPattern() != null;
      default -> false;
    };
  }

  /** The value that ecj sees an expression to have, though it may be no constant: a && false. */
  static @Nullable Boolean outcome(Flow flow, ExpressionTree expression) {
    ExpressionTree tree = Source.bare(expression);
    if (flow.constants.of(tree) instanceof Boolean value) {
      return value;
    } else if (tree.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      Boolean operand = outcome(flow, ((UnaryTree) tree).getExpression());
      return operand == null ? null : !operand;
    }
    if (tree instanceof ConditionalExpressionTree choice
        && flow.constants.of(choice.getCondition()) instanceof Boolean test) {
      return outcome(flow, test ? choice.getTrueExpression() : choice.getFalseExpression());
    }
    Boolean decisive =
        switch (tree.getKind()) {
          case AND, CONDITIONAL_AND -> false;
          case OR, CONDITIONAL_OR -> true;
          default -> null;
        };
    if (decisive == null) {
      return null;
    }
    Boolean left = outcome(flow, ((BinaryTree) tree).getLeftOperand());
    Boolean right = outcome(flow, ((BinaryTree) tree).getRightOperand());
    if (decisive.equals(left) || decisive.equals(right)) {
      return decisive;
    }
    return left == null ? null : right;
  }

  Node condition(ExpressionTree expression, Node yes, Node no) {
    ExpressionTree tree = Source.bare(expression);
    if (flow.constants.of(tree) instanceof Boolean value) {
      return value ? yes : no;
    }
    Boolean outcome = (flow.ecj && yes != no) ? outcome(flow, tree) : null;
    if (outcome != null) {
      return values.unused().value(tree, outcome ? yes : no);
    } else if (tree instanceof BinaryTree binary) {
      Node direct = binary(binary, yes, no);
      if (flow.ecj || !bindsInAssert(tree)) {
        return direct;
      }
      // javac gives the bindings a scope of their own, whose value it then tests.
      Node tested = branch(Test.VALUE, step -> true, yes, no);
      return new Choice(direct, binary(binary, tested, tested));
    } else if (tree.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      return condition(((UnaryTree) tree).getExpression(), no, yes);
    } else if (tree instanceof InstanceOfTree test && test.getPattern() != null) {
      Node matched = new PatternFlow(flow, context).bind(test.getPattern(), yes, no);
      Node tested = branch(Test.VALUE, step -> true, matched, no);
      return values.value(test.getExpression(), repeated(TEMPORARY, tested));
    }
    Node tested = values.value(tree, branch(Test.VALUE, step -> true, yes, no));
    // Unless their type is Boolean, these two jump from each of their arms.
    if (tree instanceof ConditionalExpressionTree choice) {
      Node first = condition(choice.getTrueExpression(), yes, no);
      Node second = condition(choice.getFalseExpression(), yes, no);
      return new Choice(tested, condition(choice.getCondition(), first, second));
    } else if (tree instanceof SwitchExpressionTree choice && !flow.ecj) {

      return new Choice(tested, SwitchFlow.expression(flow, context, choice, yes, no));
    }
    return tested;
  }

  private boolean bindsInAssert(Tree tree) {
    Tree around = flow.source.parent(tree);
    while (around instanceof ParenthesizedTree || around instanceof UnaryTree) {
      around = flow.source.parent(around);
    }
    return around instanceof AssertTree
        && Source.contains(tree, BindingPatternTree.class::isInstance);
  }

  private Node binary(BinaryTree tree, Node yes, Node no) {
    ExpressionTree left = tree.getLeftOperand();
    ExpressionTree right = tree.getRightOperand();
    Tree.Kind operator = tree.getKind();
    if (operator == Tree.Kind.CONDITIONAL_AND) {
      return condition(left, condition(right, yes, no), no);
    } else if (operator == Tree.Kind.CONDITIONAL_OR) {
      return condition(left, yes, condition(right, yes, no));
    }
    boolean leftIsConstant = flow.constants.of(left) instanceof Boolean;
    Object constant = flow.constants.of(leftIsConstant ? left : right);
    if (flow.ecj && constant instanceof Boolean) {
      // ecj tests just the other operand, so the jump's sense depends on the constant.
      return condition(
          leftIsConstant ? right : left,
          Boolean.TRUE.equals(Folding.binary(operator, true, constant)) ? yes : no,
          Boolean.TRUE.equals(Folding.binary(operator, false, constant)) ? yes : no);
    }
    Predicate<Step> usesBoth =
        step ->
            !Boolean.TRUE.equals(constant)
                || (step.opcode() >= Opcodes.IF_ICMPEQ && step.opcode() <= Opcodes.IF_ICMPNE)
                || flow.code.opcode(step.index() - 1) == Opcodes.IXOR;
    Node test =
        switch (operator) {
          case EQUAL_TO -> branch(Test.EQUAL, usesBoth, yes, no);
          case NOT_EQUAL_TO -> branch(Test.EQUAL, usesBoth, no, yes);
          case LESS_THAN, GREATER_THAN -> branch(Test.STRICT, step -> true, yes, no);
          case LESS_THAN_EQUAL, GREATER_THAN_EQUAL -> branch(Test.STRICT, step -> true, no, yes);
          case XOR -> branch(Test.VALUE, usesBoth, yes, no);
          default -> branch(Test.VALUE, step -> true, yes, no);
        };
    return values.value(left, values.value(right, test));
  }

  private Node branch(Test test, Predicate<Step> accepts, Node yes, Node no) {
    Node branch = Events.branch(test, accepts, context, yes, no);
    return unused ? new Choice(branch, yes, no) : branch;
  }
}
