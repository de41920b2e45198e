package dev.bml.compiler.link;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Compares types as they are written with types in descriptors, by their names. */
final class Erasures {
  private static final int LONGEST_BOUND_CHAIN = 64;

  private Erasures() {}

  static boolean fit(Source source, MethodTree method, String descriptor, int first) {
    Type[] compiled = Type.getArgumentTypes(descriptor);
    List<? extends VariableTree> parameters = method.getParameters();
    return IntStream.range(0, parameters.size())
        .allMatch(i -> fits(source, method, parameters.get(i).getType(), compiled[first + i], 0));
  }

  /** Whether a class may go by this simple name. A local class has a number before it. */
  static boolean isNamed(String internalName, String simpleName) {
    if (!internalName.endsWith(simpleName)) {
      return false;
    }
    String rest = internalName.substring(0, internalName.length() - simpleName.length());
    return rest.isEmpty() || rest.endsWith("/") || rest.matches(".*\\$\\d*");
  }

  /** Whether a type, as it is written at a place, may erase to the compiled one. */
  static boolean fits(Source source, Tree place, Tree written, Type compiled) {
    return fits(source, place, written, compiled, 0);
  }

  private static boolean fits(Source source, Tree place, Tree written, Type compiled, int depth) {
    if (written instanceof AnnotatedTypeTree type) {
      return fits(source, place, type.getUnderlyingType(), compiled, depth);
    } else if (written instanceof ArrayTypeTree array) {
      return compiled.getSort() == Type.ARRAY
          && fits(
              source,
              place,
              array.getType(),
              Type.getType(compiled.getDescriptor().substring(1)),
              depth);
    } else if (written instanceof PrimitiveTypeTree) {
      return compiled.getClassName().equals(written.toString());
    } else if (compiled.getSort() != Type.OBJECT || depth > LONGEST_BOUND_CHAIN) {
      return false;
    }
    TypeParameterTree variable =
        written instanceof IdentifierTree
            ? typeVariable(source, place, Source.lastName(written))
            : null;
    if (variable == null) {
      return isNamed(compiled.getInternalName(), Source.lastName(written));
    }
    return variable.getBounds().isEmpty()
        ? compiled.getInternalName().equals("java/lang/Object")
        : fits(source, source.parent(variable), variable.getBounds().get(0), compiled, depth + 1);
  }

  static @Nullable TypeParameterTree typeVariable(Source source, Tree place, String name) {
    for (Tree at = place; at != source.unit(); at = source.parent(at)) {
      for (Tree child : Source.children(at)) {
        if (child instanceof TypeParameterTree variable && variable.getName().contentEquals(name)) {
          return variable;
        } else if (child instanceof ClassTree type && type.getSimpleName().contentEquals(name)) {
          return null;
        }
      }
    }
    return null;
  }
}
