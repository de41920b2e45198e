package dev.bml.verifier.bytecode;

import dev.bml.attributes.Type;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.MethodInfo;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodNode;

/**
 * A type as a declaration writes it.
 *
 * @param variable its name, if it is a type variable
 * @param arguments a class's type arguments, or an array's element type
 */
public record GenericType(
    @Nullable String variable, Type erasure, List<GenericType> arguments, Variance variance) {
  /** How a type argument is used. */
  public enum Variance {
    EXACT,
    EXTENDS,
    SUPER
  }

  /**
   * A generic class or method.
   *
   * @param bounds its type variables in order, each with its first bound
   * @param types a class's supertypes, or a method's parameters and then its result
   */
  public record Declaration(Map<String, GenericType> bounds, List<GenericType> types) {}

  public static Declaration of(ClassInfo type) {
    return of(GenericSignature.parse(type.node().signature, false));
  }

  /** Without a signature that fits its descriptor, a method has the types of that. */
  public static Declaration of(MethodInfo method) {
    MethodNode node = method.node();
    GenericSignature written = GenericSignature.parse(node == null ? null : node.signature, false);
    return of(
        written.types().size() == method.signature().parameterTypes().size() + 1
            ? written
            : GenericSignature.parse(method.signature().descriptor(), false));
  }

  private static Declaration of(GenericSignature signature) {
    Map<String, GenericType> bounds = new LinkedHashMap<>();
    signature.bounds().forEach((name, bound) -> bounds.put(name, of(bound, Variance.EXACT)));
    return new Declaration(
        bounds, signature.types().stream().map(type -> of(type, Variance.EXACT)).toList());
  }

  private static GenericType of(GenericSignature.Node node, Variance variance) {
    if (node.lower != null) {
      return of(node.lower, Variance.SUPER);
    }
    List<GenericType> arguments =
        node.arguments.stream()
            .map(argument -> of(argument, argument.wildcard ? Variance.EXTENDS : Variance.EXACT))
            .toList();
    return new GenericType(
        node.variable,
        node.array ? new Type.ArrayType(arguments.get(0).erasure()) : node.erasure,
        arguments,
        variance);
  }
}
