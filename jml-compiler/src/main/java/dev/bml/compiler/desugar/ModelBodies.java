package dev.bml.compiler.desugar;

import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.syntax.BodyClause;
import dev.bml.compiler.syntax.ModelStatement;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns statements into the expression that they return, from the last statement to the first.
 * Throughout, null stands for a path that ends without a value.
 */
public final class ModelBodies {
  private final @Nullable TypeName resultType;

  private final ModelStatement whole;

  private ModelBodies(ModelStatement whole, @Nullable TypeName resultType) {
    this.whole = whole;
    this.resultType = resultType;
  }

  /** Whether the statements only choose and name values, so that their expression says all. */
  public static boolean isPlain(ModelStatement body) {
    return body.flattened()
        .noneMatch(
            each -> each instanceof ModelStatement.Simple || each instanceof ModelStatement.While);
  }

  public static boolean hasLoop(ModelStatement body) {
    return body.flattened().anyMatch(ModelStatement.While.class::isInstance);
  }

  /** The result type is null where the values decide it, as in a switch expression. */
  public static Node toExpression(ModelStatement body, @Nullable TypeName resultType, Range at) {
    Node value = new ModelBodies(body, resultType).fold(body, null, null);
    if (value == null) {
      throw new CompileError(at, Message.MISSING_RETURN);
    }
    return value;
  }

  private @Nullable Node fold(
      ModelStatement statement, @Nullable Node next, @Nullable Node onBreak) {
    if (statement instanceof ModelStatement.Return s) {
      Node value = s.value();
      return resultType == null || value == null
          ? value
          : new Node.Assigned(resultType, value, value.at());
    } else if (statement instanceof ModelStatement.Simple s) {
      return next != null && s.clause() instanceof BodyClause.Assign set
          ? assigned(set, next)
          : next;
    } else if (statement instanceof ModelStatement.Declare s) {
      return next == null ? null : new Node.Let(s.variable(), next, s.variable().name().at());
    } else if (statement instanceof ModelStatement.If s) {
      Node then = fold(s.then(), next, onBreak);
      Node otherwise = s.otherwise() == null ? next : fold(s.otherwise(), next, onBreak);
      return then == null || otherwise == null
          ? null
          : new Node.Conditional(s.condition(), then, otherwise, s.condition().at());
    } else if (statement instanceof ModelStatement.Block s) {
      return sequence(s.statements(), next, onBreak);
    } else if (statement instanceof ModelStatement.Switch s) {
      return cases(s, next);
    }
    return onBreak;
  }

  /** An assignment hides the variable by another. */
  private Node assigned(BodyClause.Assign set, Node next) {
    Node.Declarator declared =
        whole
            .flattened()
            .flatMap(
                each ->
                    each instanceof ModelStatement.Declare s
                        ? Stream.of(s.variable())
                        : Stream.empty())
            .filter(
                variable ->
                    set.target() instanceof Node.Name name
                        && name.name().equals(variable.name().text())
                        && variable.name().at().start() < name.at().start())
            .reduce((earlier, later) -> later)
            .orElseThrow(() -> new CompileError(set.target().at(), Message.NOT_A_LOCAL));
    return new Node.Let(
        new Node.Declarator(declared.type(), declared.name(), set.value()),
        next,
        set.target().at());
  }

  private @Nullable Node sequence(
      List<ModelStatement> statements, @Nullable Node next, @Nullable Node onBreak) {
    Node value = outside(statements, next);
    for (int i = statements.size() - 1; i >= 0; i--) {
      value = fold(statements.get(i), value, outside(statements.subList(0, i), onBreak));
    }
    return value;
  }

  /** What follows a block ends up inside the block's lets, but must not see their variables. */
  private static @Nullable Node outside(List<ModelStatement> passed, @Nullable Node next) {
    List<String> names = new ArrayList<>();
    for (ModelStatement statement : passed) {
      if (statement instanceof ModelStatement.Declare s) {
        names.add(s.variable().name().text());
      }
    }
    return next == null || names.isEmpty() ? next : new Node.Unbind(names, next, next.at());
  }

  private @Nullable Node cases(ModelStatement.Switch statement, @Nullable Node next) {
    List<Node.Arm> arms = new ArrayList<>();
    Node fallThrough = next;
    for (int i = statement.groups().size() - 1; i >= 0; i--) {
      ModelStatement.Group group = statement.groups().get(i);
      fallThrough = sequence(group.statements(), fallThrough, next);
      if (fallThrough == null) {
        return null;
      }
      arms.add(0, new Node.Arm(group.labels(), fallThrough));
    }
    if (next != null && arms.stream().noneMatch(arm -> arm.labels().isEmpty())) {
      arms.add(new Node.Arm(List.of(), next));
    }
    return arms.isEmpty() ? null : new Node.Switch(statement.selector(), arms, statement.at());
  }
}
