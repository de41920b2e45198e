package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import dev.bml.runtime.support.Boxes;
import dev.bml.verifier.program.JavaLang;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;

/** New arrays, strings and boxes. */
final class Allocations {
  /** In the order of the operand of {@code newarray}. */
  private static final String NEW_ARRAY_TYPES = "ZCFDBSIJ";

  private static final String BUILDER = StringBuilder.class.descriptorString();

  private final Host host;
  private final Assembler out;
  private final Operands operands;
  private final Arithmetic arithmetic;

  Allocations(Host host, Assembler out, Operands operands, Arithmetic arithmetic) {
    this.host = host;
    this.out = out;
    this.operands = operands;
    this.arithmetic = arithmetic;
  }

  void array(Expr.ArrayLiteral literal) {
    Type element = literal.type().element();
    out.push(literal.elements().size());
    String descriptor = named(element);
    if (descriptor.length() == 1) {
      out.add(
          new IntInsnNode(
              Opcodes.NEWARRAY, Opcodes.T_BOOLEAN + NEW_ARRAY_TYPES.indexOf(descriptor)));
    } else {
      out.typed(Opcodes.ANEWARRAY, descriptor);
    }
    for (int i = 0; i < literal.elements().size(); i++) {
      out.op(Opcodes.DUP);
      out.push(i);
      operands.pushAs(literal.elements().get(i), element);
      out.op(elementOpcode(element, Opcodes.IASTORE));
    }
  }

  void array(Expr.NewArray creation) {
    if (creation.type().descriptor().endsWith(Type.Primitive.BIGINT.descriptor())) {
      throw new NotExecutable("a new array of \\bigint");
    }
    creation.lengths().forEach(length -> arithmetic.fit(length, Type.Primitive.INT));
    out.add(new MultiANewArrayInsnNode(named(creation.type()), creation.lengths().size()));
  }

  private String named(Type type) {
    if (!host.sees(type)) {
      throw new NotExecutable(
          "a new array of a class that " + host.type().simpleName() + " cannot see");
    }
    return Host.exactly(type);
  }

  /** The form of {@code IALOAD} or {@code IASTORE} for such elements. */
  static int elementOpcode(Type element, int ofInt) {
    return org.objectweb.asm.Type.getType(Host.exactly(element)).getOpcode(ofInt);
  }

  void concatenate(Expr.Concat concat) {
    out.typed(Opcodes.NEW, BUILDER);
    out.op(Opcodes.DUP);
    out.call(Opcodes.INVOKESPECIAL, StringBuilder.class, "<init>", "()V");
    for (Expr part : concat.parts()) {
      box(part);
      out.call(
          Opcodes.INVOKEVIRTUAL, StringBuilder.class, "append", "(" + Host.OBJECT + ")" + BUILDER);
    }
    out.call(Opcodes.INVOKEVIRTUAL, StringBuilder.class, "toString", "()Ljava/lang/String;");
  }

  void box(Expr value) {
    operands.push(value);
    box(out, value.type(), operands.reprOf(value));
  }

  /** Boxes the value on the stack. */
  static void box(Assembler out, Type type, Repr repr) {
    if (repr != Repr.BIG && repr != Repr.REFERENCE) {
      Type primitive =
          type == Type.Primitive.BOOLEAN || type == Type.Primitive.CHAR
              ? type
              : Type.ofDescriptor(repr.descriptor());
      Type.ClassType box = JavaLang.boxOf(primitive);
      out.add(
          new MethodInsnNode(
              Opcodes.INVOKESTATIC,
              box.name(),
              "valueOf",
              "(" + primitive.descriptor() + ")" + box.descriptor(),
              false));
    }
  }

  /** Replaces the box on the stack by its value. */
  void unbox(Type type, Repr repr) {
    out.call(
        Boxes.class,
        switch (repr) {
          case INT -> "toInt";
          case LONG -> "toLong";
          case FLOAT -> "toFloat";
          case DOUBLE -> "toDouble";
          case BIG -> "toBig";
          case REFERENCE -> "toObject";
        });
    if (repr == Repr.REFERENCE) {
      out.typed(Opcodes.CHECKCAST, host.descriptor(type));
    }
  }
}
