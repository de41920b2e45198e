package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.FieldRef;
import dev.bml.attributes.Location;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes out {@code \not_modified} with {@code \old}. */
final class Unchanged {
  private static final Variable INDEX =
      new Variable(Integer.MIN_VALUE, "index", Type.Primitive.INT);

  private Unchanged() {}

  static Expr of(Hierarchy hierarchy, Expr.NotModified clause) {
    return Formulas.all(
        clause.locations().stream().map(location -> of(hierarchy, location)).toList());
  }

  private static Expr of(Hierarchy hierarchy, Location location) {
    if (location instanceof Location.Field named) {
      return field(named.receiver(), named.field());
    } else if (location instanceof Location.AllFields all) {
      return fields(hierarchy.supertypes(hierarchy.classOf(all.receiver().type())), all.receiver());
    } else if (location instanceof Location.AllStatics all) {
      return fields(Set.of(hierarchy.get(all.owner())), null);
    } else if (location instanceof Location.Elements slice
        && slice.array().type() instanceof Type.ArrayType type) {
      Expr index = new Expr.Bound(INDEX);
      List<Expr> range = new ArrayList<>();
      range.add(Formulas.test(BinaryOperator.LESS_EQUAL, Formulas.number(0), index));
      range.add(Formulas.test(BinaryOperator.LESS, index, new Expr.Length(slice.array())));
      if (slice.from() != null) {
        range.add(Formulas.test(BinaryOperator.LESS_EQUAL, slice.from(), index));
      }
      if (slice.to() != null) {
        range.add(Formulas.test(BinaryOperator.LESS_EQUAL, index, slice.to()));
      }
      Expr same = same(new Expr.Element(slice.array(), index, type.element()));
      return new Expr.Quantified(
          Expr.Quantifier.FORALL,
          List.of(INDEX),
          Formulas.all(range),
          same,
          Type.Primitive.BOOLEAN);
    }
    throw new NotExecutable("\\not_modified(" + BmlPrinter.print(location) + ")");
  }

  private static Expr fields(Set<ClassInfo> owners, @Nullable Expr receiver) {
    return Formulas.all(
        owners.stream()
            .filter(owner -> !owner.isJdk())
            .flatMap(owner -> owner.fields().stream())
            .filter(
                field ->
                    field.isStatic() == (receiver == null) && !field.isModel() && !field.isFinal())
            .map(field -> field(receiver, field.ref()))
            .toList());
  }

  private static Expr field(@Nullable Expr receiver, FieldRef field) {
    return same(new Expr.Field(receiver, field));
  }

  /** A NaN that stays one is not modified, though it does not equal itself. */
  private static Expr same(Expr read) {
    Expr old = new Expr.Old(read);
    Expr equal = Formulas.test(BinaryOperator.EQUAL, read, old);
    if (read.type() != Type.Primitive.FLOAT && read.type() != Type.Primitive.DOUBLE) {
      return equal;
    }
    return Formulas.any(
        List.of(
            equal,
            Formulas.all(
                List.of(
                    Formulas.test(BinaryOperator.NOT_EQUAL, read, read),
                    Formulas.test(BinaryOperator.NOT_EQUAL, old, old)))));
  }
}
