package dev.bml.compiler.outline;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.WildcardTree;
import dev.bml.attributes.Type;
import dev.bml.compiler.source.JavaUnit;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.syntax.TypeName;
import java.util.ArrayList;
import java.util.List;

/** Java's trees of types as the type names that JML's parser would have made. */
public final class JavaTypes {
  private JavaTypes() {}

  public static TypeName of(Tree type, JavaUnit unit) {
    Range at = unit.range(type);
    if (type instanceof PrimitiveTypeTree t) {
      return new TypeName.Basic(Type.Primitive.valueOf(t.getPrimitiveTypeKind().name()), at);
    } else if (type instanceof ArrayTypeTree t) {
      return new TypeName.Array(of(t.getType(), unit), at);
    } else if (type instanceof AnnotatedTypeTree t) {
      return of(t.getUnderlyingType(), unit);
    } else if (type instanceof WildcardTree t) {
      boolean hasUpper = t.getKind() == Tree.Kind.EXTENDS_WILDCARD;
      return new TypeName.Wildcard(hasUpper ? of(t.getBound(), unit) : null, at);
    } else if (type instanceof ParameterizedTypeTree t) {
      return new TypeName.Named(parts(t), all(t.getTypeArguments(), unit), at);
    }
    return new TypeName.Named(parts(type), List.of(), at);
  }

  public static List<TypeName> all(List<? extends Tree> types, JavaUnit unit) {
    return types.stream().map(type -> of(type, unit)).toList();
  }

  public static List<TypeName.Parameter> parameters(
      List<? extends TypeParameterTree> parameters, JavaUnit unit) {
    return parameters.stream()
        .map(p -> new TypeName.Parameter(p.getName().toString(), all(p.getBounds(), unit)))
        .toList();
  }

  /** The identifiers of a qualified name. */
  static List<String> parts(Tree name) {
    if (name instanceof ParameterizedTypeTree t) {
      return parts(t.getType());
    } else if (name instanceof AnnotatedTypeTree t) {
      return parts(t.getUnderlyingType());
    } else if (name instanceof MemberSelectTree t) {
      List<String> parts = new ArrayList<>(parts(t.getExpression()));
      parts.add(t.getIdentifier().toString());
      return parts;
    }
    return List.of(name instanceof IdentifierTree t ? t.getName().toString() : "Object");
  }

  /** The type without its array brackets, which may stand after the declared name. */
  static Tree element(Tree type) {
    if (type instanceof ArrayTypeTree t) {
      return element(t.getType());
    }
    return type instanceof AnnotatedTypeTree t ? element(t.getUnderlyingType()) : type;
  }
}
