package dev.bml.compiler.syntax;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Expr.Quantifier;
import dev.bml.compiler.source.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression or a location as written. */
public sealed interface Node {
  Range at();

  /** A literal, which needs no resolving. */
  record Literal(Expr value, Range at) implements Node {}

  /** An identifier: a variable, or the start of a type or package name. */
  record Name(String name, Range at) implements Node {}

  /** {@code this} or {@code super}, perhaps after a class's name. */
  record Self(@Nullable TypeName qualifier, boolean isSuper, Range at) implements Node {}

  /** {@code target.name}. */
  record Select(Node target, Word name, Range at) implements Node {}

  /** {@code array[index]}. */
  record Index(Node array, Node index, Range at) implements Node {}

  /** The location {@code array[from .. to]}, or a part of a sequence; a null end is open. */
  record Slice(Node array, @Nullable Node from, @Nullable Node to, Range at) implements Node {}

  /** The location {@code target.*}. */
  record AllFields(Node target, Range at) implements Node {}

  /** {@code target.<types>name(arguments)}. */
  record Call(
      @Nullable Node target, List<TypeName> types, Word name, List<Node> arguments, Range at)
      implements Node {}

  /** {@code outer.new type(arguments)}. */
  record New(@Nullable Node outer, TypeName type, List<Node> arguments, Range at) implements Node {}

  /** {@code new T[length]...}; the type is the whole array's. */
  record NewArray(TypeName type, List<Node> lengths, Range at) implements Node {}

  /** An array initialiser, whose type comes from where it stands. */
  record Elements(List<Node> elements, Range at) implements Node {}

  /** One of the prefix operators {@code + - ! ~}. */
  record Unary(char operator, Node operand, Range at) implements Node {}

  /** An infix operator. */
  record Binary(BinaryOperator operator, Node left, Node right, Range at) implements Node {}

  /** {@code condition ? whenTrue : whenFalse}. */
  record Conditional(Node condition, Node whenTrue, Node whenFalse, Range at) implements Node {}

  /** {@code (type) operand}. */
  record Cast(TypeName type, Node operand, Range at) implements Node {}

  /** The operand, converted as in an assignment to a variable of the type. */
  record Assigned(TypeName type, Node operand, Range at) implements Node {}

  /** {@code operand instanceof type binding}. */
  record InstanceOf(Node operand, TypeName type, @Nullable Word binding, Range at)
      implements Node {}

  /** {@code type.class}. */
  record ClassLiteral(TypeName type, Range at) implements Node {}

  /** {@code \type(type)}. */
  record TypeLiteral(TypeName type, Range at) implements Node {}

  /** A backslash word, such as {@code \result} or {@code \old(x)}. */
  record Builtin(Intrinsic intrinsic, List<Node> arguments, Range at) implements Node {}

  /** One of KeY's words for an operation on values, such as {@code \seq_concat(a, b)}. */
  record ValueCall(ValueWord word, List<Node> arguments, Range at) implements Node {}

  /** The name of a type of values in front of a dot, as in {@code \seq.empty()}. */
  record ValueType(TypeName.Value type, Range at) implements Node {}

  /** A quantifier or fold. */
  record Quantified(
      Quantifier quantifier, List<Declarator> variables, @Nullable Node range, Node body, Range at)
      implements Node {}

  /** {@code \let variable = value; body}. */
  record Let(Declarator variable, Node body, Range at) implements Node {}

  /** The body, where the innermost variables of these names are out of scope again. */
  record Unbind(List<String> names, Node body, Range at) implements Node {}

  /** A switch expression. */
  record Switch(Node selector, List<Arm> arms, Range at) implements Node {}

  /**
   * A lambda or method reference. The arity of a method reference is -1.
   *
   * @param parameter null unless there is just one
   * @param body null unless it is an expression
   */
  record Lambda(int arity, @Nullable Word parameter, @Nullable Node body, Range at)
      implements Node {}

  /** An informal description, {@code (* text *)}. */
  record Informal(Range at) implements Node {}

  /** The labels of a switch's case, none for the default, and its value. */
  record Arm(List<Node> labels, Node value) {}

  /** A variable's declaration. */
  record Declarator(TypeName type, Word name, @Nullable Node value) {}
}
