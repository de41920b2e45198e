package dev.bml.verifier.bytecode;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The JVM's instruction families, as tables. */
public final class Instructions {
  private static final List<Primitive> NUMBERS =
      List.of(Primitive.INT, Primitive.LONG, Primitive.FLOAT, Primitive.DOUBLE);
  private static final List<BinaryOperator> RELATIONS =
      List.of(
          BinaryOperator.EQUAL,
          BinaryOperator.NOT_EQUAL,
          BinaryOperator.LESS,
          BinaryOperator.GREATER_EQUAL,
          BinaryOperator.GREATER,
          BinaryOperator.LESS_EQUAL);

  private Instructions() {}

  /** The literal that an instruction pushes, if it pushes one. */
  public static @Nullable Expr literal(AbstractInsnNode at) {
    int opcode = at.getOpcode();
    if (opcode == Opcodes.ACONST_NULL) {
      return new Expr.NullLiteral();
    } else if (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.ICONST_5) {
      return literal(opcode - Opcodes.ICONST_0);
    } else if (opcode == Opcodes.LCONST_0 || opcode == Opcodes.LCONST_1) {
      return literal((long) (opcode - Opcodes.LCONST_0));
    } else if (opcode >= Opcodes.FCONST_0 && opcode <= Opcodes.FCONST_2) {
      return literal((float) (opcode - Opcodes.FCONST_0));
    } else if (opcode == Opcodes.DCONST_0 || opcode == Opcodes.DCONST_1) {
      return literal((double) (opcode - Opcodes.DCONST_0));
    } else if (opcode == Opcodes.BIPUSH || opcode == Opcodes.SIPUSH) {
      return literal(((IntInsnNode) at).operand);
    }
    return at instanceof LdcInsnNode load ? literal(load.cst) : null;
  }

  /** A constant of the constant pool, unless it is one that the JVM has to link. */
  public static @Nullable Expr literal(Object constant) {
    if (constant instanceof Integer || constant instanceof Long) {
      return new Expr.IntegerLiteral(
          BigInteger.valueOf(((Number) constant).longValue()),
          constant instanceof Long ? Primitive.LONG : Primitive.INT);
    } else if (constant instanceof Float || constant instanceof Double) {
      return new Expr.FloatLiteral(
          ((Number) constant).doubleValue(),
          constant instanceof Float ? Primitive.FLOAT : Primitive.DOUBLE);
    } else if (constant instanceof org.objectweb.asm.Type type
        && type.getSort() != org.objectweb.asm.Type.METHOD) {
      return new Expr.ClassLiteral(Type.ofDescriptor(type.getDescriptor()));
    }
    return constant instanceof String text ? new Expr.StringLiteral(text) : null;
  }

  public static Type constantType(Object constant) {
    Expr literal = literal(constant);
    return literal != null
        ? literal.type()
        : constant instanceof ConstantDynamic dynamic
            ? Type.ofDescriptor(dynamic.getDescriptor())
            : constant instanceof Handle ? JavaLang.METHOD_HANDLE : JavaLang.METHOD_TYPE;
  }

  /** The operator of an arithmetic, shift or bit instruction with two operands. */
  public static @Nullable BinaryOperator operator(int opcode) {
    if (opcode >= Opcodes.IADD && opcode <= Opcodes.DREM) {
      return List.of(
              BinaryOperator.ADD,
              BinaryOperator.SUBTRACT,
              BinaryOperator.MULTIPLY,
              BinaryOperator.DIVIDE,
              BinaryOperator.REMAINDER)
          .get((opcode - Opcodes.IADD) / 4);
    } else if (opcode >= Opcodes.ISHL && opcode <= Opcodes.LXOR) {
      return List.of(
              BinaryOperator.SHIFT_LEFT,
              BinaryOperator.SHIFT_RIGHT,
              BinaryOperator.SHIFT_RIGHT_UNSIGNED,
              BinaryOperator.BIT_AND,
              BinaryOperator.BIT_OR,
              BinaryOperator.BIT_XOR)
          .get((opcode - Opcodes.ISHL) / 2);
    }
    return null;
  }

  public static boolean isNegation(int opcode) {
    return opcode >= Opcodes.INEG && opcode <= Opcodes.DNEG;
  }

  /** The type that an operator or a negation computes in. */
  public static Primitive operandType(int opcode) {
    return NUMBERS.get(
        opcode >= Opcodes.ISHL ? (opcode - Opcodes.ISHL) % 2 : (opcode - Opcodes.IADD) % 4);
  }

  /** The target of a conversion. */
  public static @Nullable Primitive conversion(int opcode) {
    return switch (opcode) {
      case Opcodes.L2I, Opcodes.F2I, Opcodes.D2I -> Primitive.INT;
      case Opcodes.I2L, Opcodes.F2L, Opcodes.D2L -> Primitive.LONG;
      case Opcodes.I2F, Opcodes.L2F, Opcodes.D2F -> Primitive.FLOAT;
      case Opcodes.I2D, Opcodes.L2D, Opcodes.F2D -> Primitive.DOUBLE;
      case Opcodes.I2B -> Primitive.BYTE;
      case Opcodes.I2C -> Primitive.CHAR;
      case Opcodes.I2S -> Primitive.SHORT;
      default -> null;
    };
  }

  public static boolean isComparison(int opcode) {
    return opcode >= Opcodes.LCMP && opcode <= Opcodes.DCMPG;
  }

  /** The relation under which a conditional jump is taken. */
  public static @Nullable BinaryOperator relation(int opcode) {
    if (opcode >= Opcodes.IFEQ && opcode <= Opcodes.IF_ACMPNE) {
      return RELATIONS.get((opcode - Opcodes.IFEQ) % 6);
    }
    return opcode == Opcodes.IFNULL || opcode == Opcodes.IFNONNULL
        ? RELATIONS.get(opcode - Opcodes.IFNULL)
        : null;
  }

  public static BinaryOperator opposite(BinaryOperator relation) {
    return RELATIONS.get(RELATIONS.indexOf(relation) ^ 1);
  }

  public static boolean isRelation(BinaryOperator operator) {
    return RELATIONS.contains(operator);
  }

  public static boolean comparesTwo(int opcode) {
    return opcode >= Opcodes.IF_ICMPEQ && opcode <= Opcodes.IF_ACMPNE;
  }

  public static boolean isLoad(int opcode) {
    return opcode >= Opcodes.ILOAD && opcode <= Opcodes.ALOAD;
  }

  public static boolean isStore(int opcode) {
    return opcode >= Opcodes.ISTORE && opcode <= Opcodes.ASTORE;
  }

  public static boolean isArrayLoad(int opcode) {
    return opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD;
  }

  public static boolean isArrayStore(int opcode) {
    return opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE;
  }

  public static boolean isReturn(int opcode) {
    return opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN;
  }

  public static boolean isAllocation(int opcode) {
    return opcode == Opcodes.NEW
        || opcode == Opcodes.NEWARRAY
        || opcode == Opcodes.ANEWARRAY
        || opcode == Opcodes.MULTIANEWARRAY;
  }

  /** The local that an instruction sets, or -1. */
  public static int writtenLocal(AbstractInsnNode at) {
    return at instanceof IincInsnNode step
        ? step.var
        : isStore(at.getOpcode()) ? ((VarInsnNode) at).var : -1;
  }

  /** The element type of an array load or store, given the array's type. */
  public static Type elementType(int opcode, Type array) {
    if (array instanceof Type.ArrayType known) {
      return known.element();
    }
    char descriptor =
        "IJFDLBCS".charAt(opcode - (isArrayLoad(opcode) ? Opcodes.IALOAD : Opcodes.IASTORE));
    return descriptor == 'L'
        ? Type.ClassType.OBJECT
        : Type.ofDescriptor(String.valueOf(descriptor));
  }

  /** The type of the array that an instruction allocates. */
  public static Type.ArrayType arrayType(AbstractInsnNode at) {
    if (at instanceof MultiANewArrayInsnNode multi) {
      return (Type.ArrayType) Type.ofDescriptor(multi.desc);
    }
    return new Type.ArrayType(
        at instanceof TypeInsnNode named
            ? Type.ofInternalName(named.desc)
            : Type.ofDescriptor(
                String.valueOf("ZCFDBSIJ".charAt(((IntInsnNode) at).operand - Opcodes.T_BOOLEAN))));
  }

  public static MethodRef method(MethodInsnNode call) {
    return new MethodRef(call.owner, new Signature(call.name, call.desc));
  }

  public static boolean isDispatched(MethodInsnNode call) {
    return call.getOpcode() == Opcodes.INVOKEVIRTUAL || call.getOpcode() == Opcodes.INVOKEINTERFACE;
  }

  /** The number of stack entries that an instruction takes, apart from pops and shuffles. */
  public static int operands(AbstractInsnNode at) {
    int opcode = at.getOpcode();
    if (at instanceof MethodInsnNode call) {
      return org.objectweb.asm.Type.getArgumentCount(call.desc)
          + (opcode == Opcodes.INVOKESTATIC ? 0 : 1);
    } else if (at instanceof InvokeDynamicInsnNode call) {
      return org.objectweb.asm.Type.getArgumentCount(call.desc);
    } else if (at instanceof MultiANewArrayInsnNode multi) {
      return multi.dims;
    } else if (isArrayStore(opcode)) {
      return 3;
    } else if (operator(opcode) != null
        || isComparison(opcode)
        || comparesTwo(opcode)
        || isArrayLoad(opcode)
        || opcode == Opcodes.PUTFIELD) {
      return 2;
    }
    boolean none =
        opcode <= Opcodes.ALOAD
            || (opcode >= Opcodes.POP && opcode <= Opcodes.SWAP)
            || opcode == Opcodes.IINC
            || opcode == Opcodes.GOTO
            || opcode == Opcodes.RETURN
            || opcode == Opcodes.GETSTATIC
            || opcode == Opcodes.NEW;
    return none ? 0 : 1;
  }

  /** Whether the instruction can throw, apart from errors of the VM and of linking. */
  public static boolean canThrow(int opcode) {
    return isArrayLoad(opcode)
        || isArrayStore(opcode)
        || opcode == Opcodes.IDIV
        || opcode == Opcodes.LDIV
        || opcode == Opcodes.IREM
        || opcode == Opcodes.LREM
        || (opcode >= Opcodes.GETFIELD
            && opcode <= Opcodes.MULTIANEWARRAY
            && opcode != Opcodes.NEW
            && opcode != Opcodes.INSTANCEOF
            && opcode != Opcodes.MONITOREXIT);
  }

  /** What stands in source for the instruction, to find its column by. */
  static String token(AbstractInsnNode at) {
    int opcode = at.getOpcode();
    BinaryOperator operator = operator(opcode);
    if (operator != null) {
      return operator.symbol();
    } else if (at instanceof IincInsnNode step) {
      return step.incr < 0 ? "-" : "+";
    } else if (at instanceof FieldInsnNode field) {
      return field.name;
    } else if (at instanceof MethodInsnNode call) {
      return call.name.equals("<init>") ? "new" : call.name;
    } else if (opcode == Opcodes.ARRAYLENGTH
        || opcode == Opcodes.ATHROW
        || opcode == Opcodes.MONITORENTER) {
      return opcode == Opcodes.ATHROW
          ? "throw"
          : opcode == Opcodes.ARRAYLENGTH ? "length" : "synchronized";
    }
    return isNegation(opcode)
        ? "-"
        : isArrayLoad(opcode) || isArrayStore(opcode)
            ? "["
            : isReturn(opcode)
                ? "return"
                : isAllocation(opcode) && opcode != Opcodes.NEW ? "new" : "";
  }

  /** Whether the instruction reads or writes the field. */
  public static boolean accesses(
      Hierarchy hierarchy, @Nullable AbstractInsnNode at, FieldInfo field) {
    return at instanceof FieldInsnNode access
        && access.name.equals(field.name())
        && hierarchy.field(access.owner, access.name).equals(field);
  }
}
