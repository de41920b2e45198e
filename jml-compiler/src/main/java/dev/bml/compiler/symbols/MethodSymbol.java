package dev.bml.compiler.symbols;

import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import java.util.List;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;

/**
 * A Java method, constructor or model method.
 *
 * @param parameters those that the source declares
 * @param access the JVM's access flags
 */
public record MethodSymbol(
    String owner,
    Signature signature,
    List<JavaType.TypeVariable> typeParameters,
    List<JavaType> parameters,
    JavaType result,
    List<Type.ClassType> thrown,
    int access) {

  public String name() {
    return signature.name();
  }

  public boolean isStatic() {
    return (access & Opcodes.ACC_STATIC) != 0;
  }

  public boolean isVarargs() {
    return (access & Opcodes.ACC_VARARGS) != 0;
  }

  public boolean isConstructor() {
    return name().equals("<init>");
  }

  /** The name and parameter types, for messages. */
  public String show() {
    String simple = owner.substring(Math.max(owner.lastIndexOf('/'), owner.lastIndexOf('$')) + 1);
    return (isConstructor() ? simple : name()) + show(parameters);
  }

  public static String show(List<JavaType> types) {
    return types.stream().map(JavaType::show).collect(Collectors.joining(", ", "(", ")"));
  }
}
