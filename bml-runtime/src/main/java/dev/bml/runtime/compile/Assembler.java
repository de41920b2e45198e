package dev.bml.runtime.compile;

import java.lang.reflect.Method;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Appends instructions to one stretch of a method. */
public final class Assembler {
  private final MethodNode method;
  private final InsnList code;

  /** For a stretch that the caller puts in its place. */
  public Assembler(MethodNode method) {
    this(method, new InsnList());
  }

  public Assembler(MethodNode method, InsnList code) {
    this.method = method;
    this.code = code;
  }

  public InsnList code() {
    return code;
  }

  public Local newLocal(Repr repr) {
    return newLocal(repr, repr.descriptor());
  }

  public Local newLocal(Repr repr, String descriptor) {
    Local local = new Local(method.maxLocals, repr, descriptor);
    method.maxLocals += repr.size();
    return local;
  }

  public void add(AbstractInsnNode instruction) {
    code.add(instruction);
  }

  public void op(int... opcodes) {
    for (int opcode : opcodes) {
      code.add(new InsnNode(opcode));
    }
  }

  public void push(int value) {
    code.add(
        value >= -1 && value <= 5
            ? new InsnNode(Opcodes.ICONST_0 + value)
            : (short) value == value
                ? new IntInsnNode(Opcodes.SIPUSH, value)
                : new LdcInsnNode(value));
  }

  /** A long, float, double, string or class. */
  public void constant(Object value) {
    code.add(new LdcInsnNode(value));
  }

  public void load(Local local) {
    code.add(new VarInsnNode(local.repr().opcode(Opcodes.ILOAD), local.index()));
  }

  public void store(Local local) {
    code.add(new VarInsnNode(local.repr().opcode(Opcodes.ISTORE), local.index()));
  }

  /** Moves the top of the stack to a new local. */
  public Local keep(Repr repr) {
    Local local = newLocal(repr);
    store(local);
    return local;
  }

  /** Stores zero or null, so that the JVM takes the local as assigned on every path. */
  public void clear(Local local) {
    op(
        switch (local.repr()) {
          case INT -> Opcodes.ICONST_0;
          case LONG -> Opcodes.LCONST_0;
          case FLOAT -> Opcodes.FCONST_0;
          case DOUBLE -> Opcodes.DCONST_0;
          case BIG, REFERENCE -> Opcodes.ACONST_NULL;
        });
    store(local);
  }

  public void jump(int opcode, LabelNode target) {
    code.add(new JumpInsnNode(opcode, target));
  }

  /** A new label at the present end. */
  public LabelNode here() {
    LabelNode label = new LabelNode();
    code.add(label);
    return label;
  }

  /** The code from here on handles what is thrown between the labels. */
  public void handle(LabelNode start, LabelNode end, Class<? extends Throwable> type) {
    method.tryCatchBlocks.add(new TryCatchBlockNode(start, end, here(), nameOf(type)));
  }

  /** An instruction such as {@code CHECKCAST}, for the type with this descriptor. */
  public void typed(int opcode, String descriptor) {
    code.add(
        new TypeInsnNode(
            opcode,
            descriptor.startsWith("[")
                ? descriptor
                : descriptor.substring(1, descriptor.length() - 1)));
  }

  /** Calls the one public method of this name, which is not inherited. */
  public void call(Class<?> owner, String name) {
    Method found = named(owner, name);
    call(
        java.lang.reflect.Modifier.isStatic(found.getModifiers())
            ? Opcodes.INVOKESTATIC
            : Opcodes.INVOKEVIRTUAL,
        owner,
        name,
        descriptorOf(found));
  }

  public void call(int opcode, Class<?> owner, String name, String descriptor) {
    code.add(new MethodInsnNode(opcode, nameOf(owner), name, descriptor, false));
  }

  /** An {@code invokedynamic} that the method {@code link} of the class links. */
  public void dynamic(Class<?> linker, String name, String descriptor, Object... arguments) {
    Handle link =
        new Handle(
            Opcodes.H_INVOKESTATIC,
            nameOf(linker),
            "link",
            descriptorOf(named(linker, "link")),
            false);
    code.add(new InvokeDynamicInsnNode(name, descriptor, link, arguments));
  }

  /** Pushes {@code Boolean.TRUE} or {@code Boolean.FALSE}. */
  public void truth(boolean value) {
    code.add(
        new FieldInsnNode(
            Opcodes.GETSTATIC,
            nameOf(Boolean.class),
            value ? "TRUE" : "FALSE",
            Boolean.class.descriptorString()));
  }

  static Method named(Class<?> owner, String name) {
    for (Method method : owner.getDeclaredMethods()) {
      if (method.getName().equals(name)
          && java.lang.reflect.Modifier.isPublic(method.getModifiers())) {
        return method;
      }
    }
    throw new IllegalArgumentException(owner + " has no method " + name);
  }

  static String descriptorOf(Method method) {
    return org.objectweb.asm.Type.getMethodDescriptor(method);
  }

  static String nameOf(Class<?> type) {
    return type.getName().replace('.', '/');
  }
}
