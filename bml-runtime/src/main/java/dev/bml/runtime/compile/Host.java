package dev.bml.runtime.compile;

import dev.bml.attributes.Type;
import dev.bml.runtime.support.Access;
import dev.bml.runtime.support.Finding;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The class that generated code stands in: what it can name, and the methods that it has gained.
 */
public final class Host {
  static final String OBJECT = Repr.REFERENCE.descriptor();

  private final Hierarchy hierarchy;
  private final ClassInfo type;
  private final List<MethodNode> added = new ArrayList<>();
  private int names;

  public Host(Hierarchy hierarchy, ClassInfo type) {
    this.hierarchy = hierarchy;
    this.type = type;
  }

  public Hierarchy hierarchy() {
    return hierarchy;
  }

  public ClassInfo type() {
    return type;
  }

  public List<MethodNode> added() {
    return added;
  }

  /** A name that no other member has. */
  public String fresh(String stem) {
    return Finding.PREFIX + stem + names++;
  }

  /** A private static method whose parameters are yet to be made as its first locals. */
  public static MethodNode method(String name, String descriptor) {
    return new MethodNode(
        Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
        name,
        descriptor,
        null,
        null);
  }

  /** Only a finished method is added, so one that turns out not to be executable leaves nothing. */
  public void add(MethodNode method) {
    added.add(method);
  }

  public void call(Assembler out, String name, String descriptor) {
    out.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC, type.name(), name, descriptor, type.is(Opcodes.ACC_INTERFACE)));
  }

  /**
   * The type that generated code gives a value: its own, or Object if that cannot be named here.
   */
  public String descriptor(Type of) {
    if (of instanceof Type.ArrayType array) {
      return "[" + descriptor(array.element());
    }
    return sees(of) ? exactly(of) : OBJECT;
  }

  /** The type that a value has on the JVM. */
  static String exactly(Type of) {
    if (of instanceof Type.ArrayType array) {
      return "[" + exactly(array.element());
    } else if (of == Type.Primitive.TYPE) {
      return JavaLang.CLASS.descriptor();
    } else if (ValueCalls.isElement(of)) {
      return OBJECT;
    }
    return of == Type.Primitive.NULL || of == Type.Primitive.BIGINT || of == Type.Primitive.REAL
        ? Repr.of(of).descriptor()
        : of.descriptor();
  }

  /** JVMS 5.4.4. */
  boolean sees(Type of) {
    if (of instanceof Type.ArrayType array) {
      return sees(array.element());
    }
    if (!(of instanceof Type.ClassType named)
        || JavaLang.isReserved(named.name())
        || Intrinsics.isSupport(named.name())) {
      return true;
    }
    if (JavaLang.isModel(named.name())) {
      throw new NotExecutable(ClassInfo.simpleName(of) + " exists only in the JDK's contracts");
    }
    ClassInfo other = hierarchy.get(named.name());
    return other.is(Opcodes.ACC_PUBLIC) || other.packageName().equals(type.packageName());
  }

  /** Whether a member with these access flags can be used directly. */
  boolean sees(ClassInfo owner, IntPredicate has) {
    return has.test(Opcodes.ACC_PUBLIC)
        || owner.equals(type)
        || (!has.test(Opcodes.ACC_PRIVATE) && owner.packageName().equals(type.packageName()));
  }

  /** Pushes the {@code Class} of a type. */
  void pushClass(Assembler out, Type of) {
    String descriptor = exactly(of);
    if (descriptor.length() > 1 && sees(of)) {
      out.constant(org.objectweb.asm.Type.getType(descriptor));
    } else {
      out.dynamic(
          Access.class,
          Access.Use.CLASS.name(),
          "()" + JavaLang.CLASS.descriptor(),
          descriptor,
          of.sourceName(),
          "");
    }
  }
}
