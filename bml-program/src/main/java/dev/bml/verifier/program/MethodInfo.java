package dev.bml.verifier.program;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Signature;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Type;
import dev.bml.verifier.result.Place;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/** A Java or model method. There is one object for each. */
public final class MethodInfo {
  private static final CodeSpec NO_CLAUSES = new CodeSpec(List.of());

  private final ClassInfo owner;
  private final Signature signature;
  private final int access;
  private final @Nullable MethodNode node;
  private final ClassSpec.@Nullable ModelMethod model;

  MethodInfo(
      ClassInfo owner,
      Signature signature,
      int access,
      @Nullable MethodNode node,
      ClassSpec.@Nullable ModelMethod model) {
    this.owner = owner;
    this.signature = signature;
    this.access = access;
    this.node = node;
    this.model = model;
  }

  /** The static initialiser of a class that has none, which must still establish its invariants. */
  public static MethodInfo emptyInitializer(ClassInfo owner) {
    MethodNode node = new MethodNode(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    node.instructions.add(new InsnNode(Opcodes.RETURN));
    return new MethodInfo(owner, new Signature(node.name, node.desc), node.access, node, null);
  }

  public ClassInfo owner() {
    return owner;
  }

  public Signature signature() {
    return signature;
  }

  public String name() {
    return signature.name();
  }

  public @Nullable MethodNode node() {
    return node;
  }

  public ClassSpec.@Nullable ModelMethod model() {
    return model;
  }

  public boolean is(int flags) {
    return (access & flags) != 0;
  }

  public boolean isStatic() {
    return is(Opcodes.ACC_STATIC);
  }

  public boolean isConstructor() {
    return name().equals("<init>");
  }

  public boolean isInitializer() {
    return name().equals("<clinit>");
  }

  public boolean isLambda() {
    return is(Opcodes.ACC_SYNTHETIC) && name().startsWith("lambda$");
  }

  /** Whether a call of it is dispatched. */
  public boolean isVirtual() {
    return !is(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE) && !isConstructor();
  }

  public boolean hasCode() {
    return node != null && node.instructions.size() > 0;
  }

  /** Whether this is equals, hashCode, toString or compareTo, which the JDK calls on any object. */
  public boolean isProtocol() {
    return isVirtual()
        && switch (name()) {
          case "equals" -> signature.equals(JavaLang.EQUALS);
          case "hashCode" -> signature.equals(JavaLang.HASH_CODE);
          case "toString" -> signature.equals(JavaLang.TO_STRING);
          case "compareTo" ->
              signature.descriptor().endsWith(";)I") && signature.parameterTypes().size() == 1;
          default -> false;
        };
  }

  public @Nullable MethodSpec spec() {
    Specification all = owner.specification();
    return model != null ? model.spec() : all == null ? null : all.methods().get(signature);
  }

  public List<SpecCase> cases() {
    MethodSpec spec = spec();
    return spec == null ? List.of() : spec.cases();
  }

  public List<CodeSpec.Point> points() {
    return codeSpec().points();
  }

  /** The {@code checkcast} instructions that are known to stand for no cast in the source. */
  public List<Integer> addedCasts() {
    return codeSpec().addedCasts();
  }

  private CodeSpec codeSpec() {
    Specification all = owner.specification();
    return all == null ? NO_CLAUSES : all.code().getOrDefault(signature, NO_CLAUSES);
  }

  /** Whether the method itself has the modifier. */
  public boolean declares(Modifier modifier) {
    MethodSpec spec = spec();
    return spec != null && spec.modifiers().contains(modifier);
  }

  /** Whether the method or its class has the modifier. */
  public boolean has(Modifier modifier) {
    return declares(modifier) || owner.has(modifier);
  }

  public List<Type.ClassType> declaredExceptions() {
    return node == null ? List.of() : node.exceptions.stream().map(Type.ClassType::new).toList();
  }

  /** The instructions, without labels and line numbers. */
  public List<AbstractInsnNode> instructions() {
    List<AbstractInsnNode> real = new ArrayList<>();
    for (AbstractInsnNode at = node == null ? null : node.instructions.getFirst();
        at != null;
        at = at.getNext()) {
      if (at.getOpcode() >= 0) {
        real.add(at);
      }
    }
    return real;
  }

  /** The line of the first instruction, or 0 if there is none. */
  public int firstCodeLine() {
    for (AbstractInsnNode at = node == null ? null : node.instructions.getFirst();
        at != null;
        at = at.getNext()) {
      if (at instanceof LineNumberNode line) {
        return line.line;
      }
    }
    return 0;
  }

  /**
   * A line of the method. A static initialiser is strewn over its class, and its blocks tend to
   * come last.
   */
  public int line() {
    for (AbstractInsnNode at =
            node == null || !isInitializer() ? null : node.instructions.getLast();
        at != null;
        at = at.getPrevious()) {
      if (at instanceof LineNumberNode entry) {
        return entry.line;
      }
    }
    return place().line();
  }

  /** Where the method is declared or, failing that, where its code starts. */
  public Place place() {
    MethodSpec spec = spec();
    if (spec != null
        && (!hasCode() || (spec.span().file().equals(owner.sourceFile()) && !owner.isRecord()))) {
      return Place.of(spec.span());
    }
    return Place.ofLine(owner.sourceFile(), firstCodeLine() > 0 ? firstCodeLine() : owner.line());
  }

  /** The name of a parameter, from the specification or the debug tables. */
  public String parameterName(int index) {
    int slot = isStatic() ? 0 : 1;
    for (Type earlier : signature.parameterTypes().subList(0, index)) {
      slot += earlier == Type.Primitive.LONG || earlier == Type.Primitive.DOUBLE ? 2 : 1;
    }
    MethodSpec spec = spec();
    if (spec != null && !spec.parameters().get(index).name().isEmpty()) {
      return spec.parameters().get(index).name();
    }
    for (LocalVariableNode local :
        node == null || node.localVariables == null
            ? List.<LocalVariableNode>of()
            : node.localVariables) {
      if (local.index == slot && local.start.getPrevious() == null) {
        return local.name;
      }
    }
    return "arg" + index;
  }

  /** Such as {@code Account.withdraw} or {@code new Account}. */
  @Override
  public String toString() {
    return isConstructor() ? "new " + owner.simpleName() : owner.simpleName() + "." + name();
  }
}
