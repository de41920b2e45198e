package dev.bml.compiler.link;

import static dev.bml.compiler.link.Events.TEMPORARY;
import static dev.bml.compiler.link.Events.any;
import static dev.bml.compiler.link.Events.event;
import static dev.bml.compiler.link.Events.named;
import static dev.bml.compiler.link.Events.optional;
import static dev.bml.compiler.link.Events.repeated;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.bml.compiler.link.Node.Choice;
import dev.bml.compiler.link.Step.Kind;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The steps of an expression. */
final class ExpressionFlow {
  private static final Pattern IMPLICIT_CALL =
      Pattern.compile("<init>|valueOf|\\w+Value|toString|makeConcat\\w*|getClass|requireNonNull");

  private final Flow flow;
  private final Context context;

  /** Whether the value may be unused. Of such an expression ecj keeps only the side effects. */
  private final boolean unused;

  ExpressionFlow(Flow flow, Context context, boolean unused) {
    this.flow = flow;
    this.context = context;
    this.unused = unused;
  }

  ExpressionFlow unused() {
    return new ExpressionFlow(flow, context, true);
  }

  Node condition(ExpressionTree tree, Node yes, Node no) {
    return new ConditionFlow(flow, context, unused).condition(tree, yes, no);
  }

  /** An expression that stands as a statement. */
  Node effect(ExpressionTree tree, Node next) {
    if (!(tree instanceof MethodInvocationTree || tree instanceof NewClassTree)) {
      return value(tree, next);
    }
    String name = Source.lastName(tree);
    if (tree instanceof NewClassTree || name.equals("this") || name.equals("super")) {
      name = "<init>";
    }
    return operands(
        tree, event(named(Kind.CALL, name).or(named(Kind.DISCARD, name)), context, next));
  }

  /** Evaluates a variable's new value, if it is given, and stores it. */
  Node initialise(VariableTree variable, @Nullable ExpressionTree value, Node next) {
    Node store = Events.store(variable, context, next);
    if (!flow.mayDrop(variable)) {
      return value == null ? store : value(value, store);
    } else if (value == null) {
      return new Choice(store, optional(any(Kind.DISCARD), next));
    }
    if (Source.bare(value) instanceof MethodInvocationTree) {
      return value(value, new Choice(store, event(any(Kind.DISCARD), context, next)));
    }
    Node boxed = optional(named(Kind.DISCARD, "valueOf"), next);
    return new Choice(
        value(value, store),
        unused().value(value, variable.getType() instanceof PrimitiveTypeTree ? next : boxed));
  }

  Node value(ExpressionTree expression, Node after) {
    ExpressionTree tree = Source.bare(expression);
    if (flow.constants.of(tree) != null) {
      return after;
    }
    Node next = unused ? optional(step -> mayDiscard(step, tree), after) : after;
    ExpressionTree target = Source.assigned(tree);
    if (target != null) {
      return assignment(tree, target, next);
    } else if (tree instanceof ConditionalExpressionTree choice) {
      Node yes = value(choice.getTrueExpression(), next);
      Node no = value(choice.getFalseExpression(), next);
      return (simplifies(tree) ? unused() : this).condition(choice.getCondition(), yes, no);
    } else if (ConditionFlow.jumps(tree)) {
      return truthValue(tree, next);

    } else if (tree instanceof SwitchExpressionTree choice) {
      return SwitchFlow.expression(flow, context, choice, next, null);
    } else if (tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree) {
      Node created = Events.about(tree, any(Kind.LAMBDA), context, next);
      created = unused ? new Choice(created, next) : created;
      return tree instanceof MemberReferenceTree reference
          ? value(reference.getQualifierExpression(), created)
          : created;
    } else if (tree instanceof NewClassTree && unused) {
      return operands(tree, optional(named(Kind.CALL, "<init>"), next));
    }
    return (simplifies(tree) ? unused() : this).operands(tree, next);
  }

  /**
   * The result of a call can only be dropped by that call's own tree, unless the call is implicit.
   */
  private static boolean mayDiscard(Step step, ExpressionTree tree) {
    String name = step.name();
    if (step.kind() != Kind.DISCARD) {
      return false;
    }
    boolean isNamed =
        tree instanceof MethodInvocationTree
            || tree instanceof IdentifierTree
            || tree instanceof MemberSelectTree;
    return (isNamed && name.equals(Source.lastName(tree)))
        || (name.isEmpty() && !(tree instanceof MethodInvocationTree))
        || IMPLICIT_CALL.matcher(name).matches();
  }

  /** An operator that is compiled to jumps, where its value is wanted. */
  private Node truthValue(ExpressionTree tree, Node next) {
    Node tested = (simplifies(tree) ? unused() : this).condition(tree, next, next);
    if (flow.ecj) {
      // ecj compiles != on booleans as ^.
      return tree.getKind() == Tree.Kind.NOT_EQUAL_TO
          ? new Choice(tested, operands(tree, next))
          : tested;
    }
    // javac turns "true && b" and "false || b" into b.
    boolean isAnd = tree.getKind() == Tree.Kind.CONDITIONAL_AND;
    return (isAnd || tree.getKind() == Tree.Kind.CONDITIONAL_OR)
            && tree instanceof BinaryTree binary
            && Boolean.valueOf(isAnd).equals(ConditionFlow.outcome(flow, binary.getLeftOperand()))
        ? new Choice(tested, value(binary.getRightOperand(), next))
        : tested;
  }

  /** Whether ecj may fold an operator away, as in {@code a && true}. */
  private boolean simplifies(ExpressionTree tree) {
    return flow.ecj
        && (tree instanceof BinaryTree || tree instanceof ConditionalExpressionTree)
        && Source.children(tree).stream()
            .anyMatch(c -> ConditionFlow.outcome(flow, (ExpressionTree) c) != null);
  }

  private Node operands(ExpressionTree tree, Node next) {
    if (tree instanceof MemberSelectTree select) {
      // The qualifier of a static member or constant is evaluated and dropped.
      String name =
          Source.bare(select.getExpression()) instanceof NewClassTree
              ? "<init>"
              : Source.lastName(select.getExpression());
      boolean isComputed =
          !(select.getExpression() instanceof IdentifierTree
              || select.getExpression() instanceof MemberSelectTree);
      Predicate<Step> dropped =
          any(Kind.DISCARD)
              .and(
                  s ->
                      (s.name().isEmpty() && isComputed)
                          || s.name().equals(name)
                          || Steps.isNullCheck(s.name()));
      return value(select.getExpression(), optional(dropped, next));
    }
    List<Tree> operands = Source.children(tree);
    Node node = next;
    for (int i = operands.size() - 1; i >= 0; i--) {
      if (operands.get(i) instanceof ExpressionTree operand
          && !(operand instanceof AnnotationTree)) {
        node = value(operand, node);
      }
    }
    return node;
  }

  private Node assignment(ExpressionTree tree, ExpressionTree target, Node after) {
    String name = Source.lastName(target);
    VariableTree local = target instanceof IdentifierTree ? flow.scopes.find(target, name) : null;
    // To update a boxed value, javac keeps the target's parts and the old value in temporaries.
    boolean mayBox =
        !flow.ecj
            && !(tree instanceof AssignmentTree)
            && !(local != null && local.getType() instanceof PrimitiveTypeTree);
    Node next = mayBox ? optional(TEMPORARY.and(this::followsWrite), after) : after;
    Choice store = new Choice();
    if (local != null) {
      store.add(Events.store(local, context, next));
    }
    if (target instanceof ArrayAccessTree) {
      store.add(event(any(Kind.ELEMENT_STORE), context, next));
    } else if (local == null || flow.scopes.isBinding(local)) {
      store.add(event(named(Kind.FIELD_STORE, name), context, next));
    }
    ExpressionTree value =
        Source.isStep(tree) ? null : (ExpressionTree) Source.children(tree).get(1);
    Node node = value == null ? store : value(value, store);
    if (local != null && flow.mayDrop(local)) {
      node = new Choice(node, value == null ? next : unused().value(value, next));
    }
    if (!mayBox) {
      return operands(target, node);
    }
    Predicate<Step> part = TEMPORARY.and(step -> !followsWrite(step));
    return repeated(part, operands(target, repeated(part, node)));
  }

  /** Whether a step takes the value of an assignment just before it. */
  private boolean followsWrite(Step step) {
    int before = flow.code.opcode(step.index() - 1);
    return before == Opcodes.ASTORE
        || before == Opcodes.AASTORE
        || before == Opcodes.PUTFIELD
        || before == Opcodes.PUTSTATIC
        || flow.code.member(step.index() - 1).matches("access\\$\\d*02");
  }
}
