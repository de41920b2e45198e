package dev.bml.compiler.link;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldNode;

/**
 * The values of constant expressions (JLS 15.29). They leave no trace in the code, yet decide which
 * branches exist and which key leads to which case.
 */
final class Constants {
  private final Source source;
  private final Scopes scopes;
  private final Names names;
  private final Map<Tree, Optional<Object>> values = new HashMap<>();

  Constants(Members members, Scopes scopes) {
    this.source = members.source();
    this.scopes = scopes;
    this.names = new Names(members);
  }

  /** A Boolean, Character, Integer, Long, Float, Double or String; null if it is no constant. */
  @Nullable Object of(ExpressionTree tree) {
    Optional<Object> value = values.get(tree);
    if (value == null) {
      values.put(tree, Optional.empty()); // A variable's initialiser may name the variable.
      value = Optional.ofNullable(evaluate(tree));
      values.put(tree, value);
    }
    return value.orElse(null);
  }

  /** The value of a constant local variable. */
  @Nullable Object of(VariableTree variable) {
    if (variable.getInitializer() == null
        || !variable.getModifiers().getFlags().contains(Modifier.FINAL)) {
      return null;
    }
    Object value = of(variable.getInitializer());
    return variable.getType() == null ? value : cast(variable.getType(), value);
  }

  private @Nullable Object evaluate(ExpressionTree tree) {
    if (tree instanceof LiteralTree literal) {
      return literal.getValue();
    } else if (tree instanceof ParenthesizedTree inner) {
      return of(inner.getExpression());
    } else if (tree instanceof TypeCastTree cast) {
      return cast(cast.getType(), of(cast.getExpression()));
    } else if (tree instanceof UnaryTree unary) {
      Object operand = of(unary.getExpression());
      return operand == null ? null : Folding.unary(tree.getKind(), operand);
    } else if (tree instanceof BinaryTree binary) {
      Object right = of(binary.getRightOperand());
      Object left = right == null ? null : of(binary.getLeftOperand());
      return left == null || right == null ? null : Folding.binary(tree.getKind(), left, right);
    } else if (tree instanceof ConditionalExpressionTree choice) {
      Object yes = of(choice.getTrueExpression());
      Object no = of(choice.getFalseExpression());
      return yes != null && no != null && of(choice.getCondition()) instanceof Boolean test
          ? Folding.choose(test, yes, no)
          : null;
    } else if (tree instanceof IdentifierTree) {
      return valueOf(variable(tree));
    } else if (tree instanceof MemberSelectTree select && !isValue(select.getExpression())) {
      return valueOf(
          names
              .type(select.getExpression())
              .flatMap(type -> names.field(type, Source.lastName(select)))
              .orElse(null));
    }
    return null;
  }

  /** A variable obscures a type or package of the same name. */
  private boolean isValue(ExpressionTree name) {
    return name instanceof MemberSelectTree select
        ? isValue(select.getExpression())
        : !(name instanceof IdentifierTree) || variable(name) != null;
  }

  /** The VariableTree or FieldNode that a simple name means. */
  private @Nullable Object variable(Tree identifier) {
    String name = Source.lastName(identifier);
    Tree at = identifier;
    while (true) {
      VariableTree local = scopes.find(at, name);
      if (local != null) {
        return local;
      }
      ClassTree type = source.classAround(at);
      Optional<FieldNode> field =
          type == null ? names.importedField(name) : names.field(type, name);
      if (type == null || field.isPresent()) {
        return field.orElse(null);
      }
      at = type;
    }
  }

  private @Nullable Object valueOf(@Nullable Object variable) {
    if (variable instanceof FieldNode field && (field.access & Opcodes.ACC_FINAL) != 0) {
      if (field.value instanceof Integer number && field.desc.equals("Z")) {
        return number != 0;
      }
      return field.value != null && field.desc.equals("C")
          ? Folding.convert(TypeKind.CHAR, field.value)
          : field.value;
    }
    return variable instanceof VariableTree local ? of(local) : null;
  }

  private static @Nullable Object cast(Tree type, @Nullable Object value) {
    if (value != null && type instanceof PrimitiveTypeTree primitive) {
      return Folding.convert(primitive.getPrimitiveTypeKind(), value);
    }
    return value instanceof String && Source.lastName(type).equals("String") ? value : null;
  }
}
