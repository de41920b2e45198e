package dev.bml.compiler.link;

import static dev.bml.compiler.link.Events.any;
import static dev.bml.compiler.link.Events.event;
import static dev.bml.compiler.link.Events.named;
import static dev.bml.compiler.link.Events.repeated;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.bml.compiler.link.Anchor.Side;
import dev.bml.compiler.link.Events.Test;
import dev.bml.compiler.link.Node.Choice;
import dev.bml.compiler.link.Step.Kind;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The flow graph of a whole method, with what compilers add to constructors and initialisers. */
final class BodyFlow {
  /** Sets up the enclosing instance, captured values, an enum's values or the assertion flag. */
  private static final Predicate<Step> SETUP =
      any(Kind.FIELD_STORE)
          .and(step -> step.name().contains("$"))
          .or(named(Kind.BRANCH, "desiredAssertionStatus"))
          .or(
              named(Kind.BRANCH, "$assertionsDisabled")
                  .and(s -> s.index() == 1 && s.opcode() == Opcodes.IFEQ));

  private final Flow flow;
  private final Body body;
  private final Context context = new Context();

  BodyFlow(Flow flow, Body body) {
    this.flow = flow;
    this.body = body;
  }

  Node graph() {
    Node end = Events.last(any(Kind.RETURN), null);
    if (body.declaration() instanceof LambdaExpressionTree lambda) {
      if (lambda.getBody() instanceof ExpressionTree value) {
        ExpressionFlow expressions = flow.expressions(context);
        return new Choice(expressions.value(value, end), expressions.effect(value, end));
      }
      return flow.statement((BlockTree) lambda.getBody(), context, end);
    } else if (body.declaration() instanceof MethodTree method) {
      return method.getReturnType() == null
          ? constructor(method.getBody(), end)
          : nullChecks(flow.statement(method.getBody(), contextOf(method), end));
    } else if (body.method().name.equals("<clinit>")) {
      return repeated(SETUP, initialisers(true, end));
    }
    // A generated constructor may go on to check and store its parameters, or call another one.
    Node rest =
        repeated(
            any(Kind.FIELD_STORE).or(any(Kind.BRANCH)),
            new Choice(end, Events.last(any(Kind.THROW), null)));
    return setup(
        event(named(Kind.CALL, "<init>"), context, delegates() ? rest : initialisers(false, rest)));
  }

  private boolean delegates() {
    return IntStream.range(0, flow.code.size())
            .filter(
                i ->
                    flow.code.get(i) instanceof MethodInsnNode call
                        && call.name.equals("<init>")
                        && call.owner.equals(body.owner().name))
            .count()
        > IntStream.range(0, flow.code.size())
            .filter(
                i ->
                    flow.code.opcode(i) == Opcodes.NEW
                        && ((TypeInsnNode) flow.code.get(i)).desc.equals(body.owner().name))
            .count();
  }

  private Node constructor(BlockTree block, Node end) {
    // A compact constructor ends by storing the components.
    Node node =
        body.type().getKind() == Tree.Kind.RECORD ? repeated(any(Kind.FIELD_STORE), end) : end;
    node = flow.places(Side.END, block, node);
    boolean chained = false;
    for (int i = block.getStatements().size() - 1; i >= 0; i--) {
      StatementTree statement = block.getStatements().get(i);
      String callee =
          statement instanceof ExpressionStatementTree s
                  && s.getExpression() instanceof MethodInvocationTree call
              ? Source.lastName(call)
              : "";
      if (callee.equals("this") || callee.equals("super")) {
        chained = true;
        node = callee.equals("super") ? initialisers(false, nullChecks(node)) : nullChecks(node);
      }
      node = flow.statement(statement, context, node);
    }
    if (!chained) {
      node = event(named(Kind.CALL, "<init>"), context, initialisers(false, nullChecks(node)));
    }
    return setup(node);
  }

  private static Node setup(Node next) {
    return repeated(SETUP, next);
  }

  private Node initialisers(boolean isStatic, Node next) {
    Node node = next;
    List<? extends Tree> members = body.type().getMembers();
    for (int i = members.size() - 1; i >= 0; i--) {
      Tree member = members.get(i);
      if (member instanceof BlockTree block && block.isStatic() == isStatic) {
        node = flow.statement(block, context, node);
      } else if (member instanceof VariableTree field
          && field.getInitializer() != null
          && Body.isStatic(body.owner(), field) == isStatic
          && !(isStatic && Body.field(body.owner(), field).anyMatch(f -> f.value != null))) {
        Node stored = isStatic ? repeated(SETUP, node) : node;
        Node store = event(named(Kind.FIELD_STORE, field.getName().toString()), context, stored);
        node = flow.expressions(context).value(field.getInitializer(), store);
      }
    }
    return node;
  }

  /** Lombok wraps the body of a method that is annotated SneakyThrows in a handler. */
  private Context contextOf(MethodTree method) {

    return isAnnotated(method.getModifiers(), "SneakyThrows")
        ? context.with(new Context.Handler(null, true, new Choice()))
        : context;
  }

  private static boolean isAnnotated(ModifiersTree modifiers, String name) {
    return modifiers.getAnnotations().stream()
        .anyMatch(a -> Source.lastName(a.getAnnotationType()).equals(name));
  }

  /** Lombok starts a body with a check of each parameter that is annotated NonNull. */
  private Node nullChecks(Node next) {
    Node node = next;
    for (VariableTree parameter : body.parameters()) {
      if (isAnnotated(parameter.getModifiers(), "NonNull")) {
        Node thrown = Events.last(any(Kind.THROW), null);
        node = new Choice(node, Events.branch(Test.NULL, null, thrown, node));
      }
    }
    return node;
  }
}
