package dev.bml.verifier.bytecode;

import dev.bml.attributes.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;

/**
 * A parsed {@code Signature} attribute.
 *
 * @param bounds the declared type variables in order, each with its first bound
 * @param types a class's supertypes, a method's parameters and then its result, or a field's type
 */
record GenericSignature(Map<String, Node> bounds, List<Node> types) {
  static final GenericSignature NONE = new GenericSignature(Map.of(), List.of());

  /** A type as written: a variable, or an erasure with arguments. */
  static final class Node extends SignatureVisitor {
    @Nullable String variable;
    Type erasure = Type.ClassType.OBJECT;
    boolean array;

    /** Whether it stands after {@code ? extends}, or is {@code ?}. */
    boolean wildcard;

    /** For {@code ? super T}: the T. */
    @Nullable Node lower;

    final List<Node> arguments = new ArrayList<>();

    Node() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visitBaseType(char descriptor) {
      erasure = Type.ofDescriptor(String.valueOf(descriptor));
    }

    @Override
    public void visitTypeVariable(String name) {
      variable = name;
    }

    @Override
    public SignatureVisitor visitArrayType() {
      array = true;
      return add(arguments);
    }

    @Override
    public void visitClassType(String name) {
      erasure = new Type.ClassType(name);
    }

    @Override
    public void visitInnerClassType(String name) {
      erasure = new Type.ClassType(((Type.ClassType) erasure).name() + "$" + name);
      arguments.clear();
    }

    @Override
    public void visitTypeArgument() {
      add(arguments).wildcard = true;
    }

    @Override
    public SignatureVisitor visitTypeArgument(char wildcard) {
      Node argument = add(arguments);
      argument.wildcard = wildcard == SignatureVisitor.EXTENDS;
      if (wildcard != SignatureVisitor.SUPER) {
        return argument;
      }
      argument.lower = new Node();
      return argument.lower;
    }

    /** The type as one that takes values in: {@code ? super T} is given nothing but a T. */
    Generic consuming(Function<String, Generic> variables) {
      return variable != null || array
          ? with(variables)
          : new Generic(
              erasure,
              arguments.stream()
                  .map(each -> Objects.requireNonNullElse(each.lower, each).with(variables))
                  .toList(),
              Generic.Trust.DECLARED);
    }

    boolean mentions(String name) {
      return name.equals(variable)
          || (lower != null && lower.mentions(name))
          || arguments.stream().anyMatch(argument -> argument.mentions(name));
    }

    Generic with(Function<String, Generic> variables) {
      if (variable != null) {
        return variables.apply(variable);
      }
      List<Generic> parts = arguments.stream().map(argument -> argument.with(variables)).toList();
      return new Generic(
          array ? new Type.ArrayType(parts.get(0).erasure()) : erasure,
          parts,
          Generic.Trust.DECLARED);
    }
  }

  private static Node add(List<Node> nodes) {
    Node node = new Node();
    nodes.add(node);
    return node;
  }

  /** The JVM ignores this attribute, so a malformed one counts as absent. */
  static GenericSignature parse(@Nullable String text, boolean ofField) {
    if (text == null) {
      return NONE;
    }
    GenericSignature parsed = new GenericSignature(new LinkedHashMap<>(), new ArrayList<>());
    try {
      if (ofField) {
        new SignatureReader(text).acceptType(add(parsed.types));
      } else {
        new SignatureReader(text).accept(new Declaration(parsed));
      }
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      return NONE;
    }
    return parsed;
  }

  private static final class Declaration extends SignatureVisitor {
    private final GenericSignature into;
    private String variable = "";

    Declaration(GenericSignature into) {
      super(Opcodes.ASM9);
      this.into = into;
    }

    @Override
    public void visitFormalTypeParameter(String name) {
      variable = name;
    }

    @Override
    public SignatureVisitor visitClassBound() {
      return visitInterfaceBound();
    }

    @Override
    public SignatureVisitor visitInterfaceBound() {
      Node bound = new Node();
      into.bounds.putIfAbsent(variable, bound);
      return bound;
    }

    @Override
    public SignatureVisitor visitSuperclass() {
      return add(into.types);
    }

    @Override
    public SignatureVisitor visitInterface() {
      return add(into.types);
    }

    @Override
    public SignatureVisitor visitParameterType() {
      return add(into.types);
    }

    @Override
    public SignatureVisitor visitReturnType() {
      return add(into.types);
    }

    @Override
    public SignatureVisitor visitExceptionType() {
      return new Node();
    }
  }
}
