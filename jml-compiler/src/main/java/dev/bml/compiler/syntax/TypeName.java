package dev.bml.compiler.syntax;

import dev.bml.attributes.Type;
import dev.bml.compiler.source.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as written. */
public sealed interface TypeName {
  Range at();

  /** A primitive type, of Java or of JML. */
  record Basic(Type.Primitive primitive, Range at) implements TypeName {}

  /** A class or type variable, with the type arguments of the name's last part. */
  record Named(List<String> parts, List<TypeName> arguments, Range at) implements TypeName {
    /** Whether this is {@code var}, which takes the type of the initialiser. */
    public boolean isVar() {
      return parts.equals(List.of("var"));
    }
  }

  /** {@code \seq<T>} and its kin. The arguments are empty where none are written. */
  record Value(Type.ValueType.Kind kind, List<TypeName> arguments, Range at) implements TypeName {}

  /** {@code element[]}. */
  record Array(TypeName element, Range at) implements TypeName {}

  /** {@code ? extends upper}. Any other wildcard has no upper bound. */
  record Wildcard(@Nullable TypeName upper, Range at) implements TypeName {}

  /** The declaration of a type variable. */
  record Parameter(String name, List<TypeName> bounds) {}
}
