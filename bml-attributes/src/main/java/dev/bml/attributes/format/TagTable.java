package dev.bml.attributes.format;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Expr.UnaryOperator;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Nullness;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.ValueOperator;
import dev.bml.attributes.Visibility;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The numbers that stand for an enum's constants. A number never changes; new ones are added. */
final class TagTable<E extends Enum<E>> {
  static final TagTable<Visibility> VISIBILITY =
      new TagTable<Visibility>("visibility")
          .with(0, Visibility.PACKAGE)
          .with(1, Visibility.PRIVATE)
          .with(2, Visibility.PROTECTED)
          .with(3, Visibility.PUBLIC);
  static final TagTable<Nullness.Mark> MARK =
      new TagTable<Nullness.Mark>("nullness mark")
          .with(0, Nullness.Mark.UNMARKED)
          .with(1, Nullness.Mark.NULLABLE)
          .with(2, Nullness.Mark.NON_NULL);
  static final TagTable<FieldSpec.Kind> FIELD_KIND =
      new TagTable<FieldSpec.Kind>("field kind")
          .with(0, FieldSpec.Kind.JAVA)
          .with(1, FieldSpec.Kind.GHOST)
          .with(2, FieldSpec.Kind.MODEL);
  static final TagTable<ClassSpec.ClauseKind> CLAUSE_KIND =
      new TagTable<ClassSpec.ClauseKind>("clause kind")
          .with(0, ClassSpec.ClauseKind.INVARIANT)
          .with(1, ClassSpec.ClauseKind.CONSTRAINT)
          .with(2, ClassSpec.ClauseKind.INITIALLY)
          .with(3, ClassSpec.ClauseKind.AXIOM)
          .added(4, ClassSpec.ClauseKind.OWNED);
  static final TagTable<SpecCase.Behavior> BEHAVIOR =
      new TagTable<SpecCase.Behavior>("behavior")
          .with(0, SpecCase.Behavior.LIGHTWEIGHT)
          .with(1, SpecCase.Behavior.BEHAVIOR)
          .with(2, SpecCase.Behavior.NORMAL)
          .with(3, SpecCase.Behavior.EXCEPTIONAL);
  static final TagTable<Modifier> MODIFIER =
      new TagTable<Modifier>("modifier")
          .with(0, Modifier.PURE)
          .with(1, Modifier.FUNCTION)
          .with(2, Modifier.HELPER)
          .with(3, Modifier.SKIP)
          .with(4, Modifier.SPEC_PUBLIC)
          .with(5, Modifier.SPEC_PROTECTED)
          .with(6, Modifier.NULLABLE_BY_DEFAULT)
          .with(7, Modifier.NON_NULL_BY_DEFAULT)
          .with(8, Modifier.CODE_JAVA_MATH)
          .with(9, Modifier.CODE_SAFE_MATH)
          .with(10, Modifier.CODE_BIGINT_MATH)
          .with(11, Modifier.CALLS_BACK)
          .with(12, Modifier.UNPREDICTABLE)
          .with(13, Modifier.CHECKS)
          .added(14, Modifier.BEHAVIORS_COMPLETE)
          .added(15, Modifier.BEHAVIORS_DISJOINT);
  static final TagTable<UnaryOperator> UNARY =
      new TagTable<UnaryOperator>("prefix operator")
          .with(0, UnaryOperator.NOT)
          .with(1, UnaryOperator.NEGATE)
          .with(2, UnaryOperator.COMPLEMENT);
  static final TagTable<BinaryOperator> BINARY =
      new TagTable<BinaryOperator>("infix operator")
          .with(0, BinaryOperator.ADD)
          .with(1, BinaryOperator.SUBTRACT)
          .with(2, BinaryOperator.MULTIPLY)
          .with(3, BinaryOperator.DIVIDE)
          .with(4, BinaryOperator.REMAINDER)
          .with(5, BinaryOperator.SHIFT_LEFT)
          .with(6, BinaryOperator.SHIFT_RIGHT)
          .with(7, BinaryOperator.SHIFT_RIGHT_UNSIGNED)
          .with(8, BinaryOperator.BIT_AND)
          .with(9, BinaryOperator.BIT_OR)
          .with(10, BinaryOperator.BIT_XOR)
          .with(11, BinaryOperator.EQUAL)
          .with(12, BinaryOperator.NOT_EQUAL)
          .with(13, BinaryOperator.LESS)
          .with(14, BinaryOperator.LESS_EQUAL)
          .with(15, BinaryOperator.GREATER)
          .with(16, BinaryOperator.GREATER_EQUAL)
          .with(17, BinaryOperator.SUBTYPE)
          .with(18, BinaryOperator.AND)
          .with(19, BinaryOperator.OR)
          .with(20, BinaryOperator.IMPLIES)
          .with(21, BinaryOperator.FOLLOWS)
          .with(22, BinaryOperator.EQUIVALENT)
          .with(23, BinaryOperator.INEQUIVALENT);
  static final TagTable<Expr.CastKind> CAST =
      new TagTable<Expr.CastKind>("cast kind")
          .with(0, Expr.CastKind.EXPLICIT)
          .with(1, Expr.CastKind.IMPLICIT)
          .with(2, Expr.CastKind.FITS);
  static final TagTable<Expr.Quantifier> QUANTIFIER =
      new TagTable<Expr.Quantifier>("quantifier")
          .with(0, Expr.Quantifier.FORALL)
          .with(1, Expr.Quantifier.EXISTS)
          .with(2, Expr.Quantifier.SUM)
          .with(3, Expr.Quantifier.PRODUCT)
          .with(4, Expr.Quantifier.NUM_OF)
          .with(5, Expr.Quantifier.MIN)
          .with(6, Expr.Quantifier.MAX)
          .added(7, Expr.Quantifier.SEQ_DEF)
          .added(8, Expr.Quantifier.INFINITE_UNION);
  static final TagTable<ValueOperator> VALUE_OPERATOR =
      new TagTable<ValueOperator>("operator on values")
          .with(0, ValueOperator.OF)
          .with(1, ValueOperator.OF_ARRAY)
          .with(2, ValueOperator.SIZE)
          .with(3, ValueOperator.GET)
          .with(4, ValueOperator.CONTAINS)
          .with(5, ValueOperator.INDEX_OF)
          .with(6, ValueOperator.PUT)
          .with(7, ValueOperator.REMOVE)
          .with(8, ValueOperator.ADD)
          .with(9, ValueOperator.PREPEND)
          .with(10, ValueOperator.INSERT)
          .with(11, ValueOperator.CONCAT)
          .with(12, ValueOperator.SUBSEQUENCE)
          .with(13, ValueOperator.REVERSE)
          .with(14, ValueOperator.SWAP)
          .with(15, ValueOperator.PERMUTATION)
          .with(16, ValueOperator.UNION)
          .with(17, ValueOperator.INTERSECTION)
          .with(18, ValueOperator.DIFFERENCE)
          .with(19, ValueOperator.SUBSET)
          .with(20, ValueOperator.DISJOINT)
          .with(21, ValueOperator.KEYS)
          .with(22, ValueOperator.NOT_ASSIGNED);

  private final String what;
  private final Map<Integer, E> constants;
  private final Map<E, Integer> tags;

  /** The constants that came with version 2. */
  private final Set<E> added;

  private TagTable(String what) {
    this(what, Map.of(), Map.of(), Set.of());
  }

  private TagTable(String what, Map<Integer, E> constants, Map<E, Integer> tags, Set<E> added) {
    this.added = added;
    this.what = what;
    this.constants = constants;
    this.tags = tags;
  }

  private TagTable<E> with(int tag, E constant) {
    TagTable<E> larger =
        new TagTable<>(what, new HashMap<>(constants), new HashMap<>(tags), new HashSet<>(added));
    larger.constants.put(tag, constant);
    larger.tags.put(constant, tag);
    return larger;
  }

  private TagTable<E> added(int tag, E constant) {
    TagTable<E> larger = with(tag, constant);
    larger.added.add(constant);
    return larger;
  }

  boolean isAdded(E constant) {
    return added.contains(constant);
  }

  int tag(E constant) {
    return Objects.requireNonNull(tags.get(constant), constant.name());
  }

  E read(Input in) {
    int tag = in.number();
    E constant = constants.get(tag);
    if (constant == null) {
      throw in.unknown(what, tag);
    } else if (isAdded(constant)) {
      in.needsVersion2();
    }
    return constant;
  }
}
