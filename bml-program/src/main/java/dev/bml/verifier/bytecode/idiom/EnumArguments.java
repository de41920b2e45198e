package dev.bml.verifier.bytecode.idiom;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Signature;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Codes;
import dev.bml.verifier.bytecode.Expressions;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.Slot;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Shapes;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The literals that an enum's constants pass straight into a final field. */
public final class EnumArguments {
  private EnumArguments() {}

  /** A method that the constructor calls may see the field before it is set. */
  private static boolean handsOnItsObject(Code code) {
    return IntStream.range(0, code.size())
        .anyMatch(
            i ->
                code.isReachable(i)
                    && code.at(i) instanceof MethodInsnNode call
                    && !call.name.equals("<init>")
                    && code.operands(i).stream().anyMatch(Slot::mayBeThis));
  }

  /** The field's value by ordinal, for the constants where it is a literal. */
  public static Map<Integer, Expr> of(Codes codes, FieldInfo field) {
    ClassInfo type = field.owner();
    MethodInfo initializer = type.method(new Signature("<clinit>", "()V"));
    Map<Integer, Expr> values = new TreeMap<>();
    if (!type.isEnum()
        || type.isJdk()
        || !field.isFinal()
        || field.isStatic()
        || initializer == null
        || type.methods().stream()
            .anyMatch(method -> method.isConstructor() && handsOnItsObject(codes.of(method)))) {
      return values;
    }
    Code code = codes.of(initializer);
    for (int i = 0; i + 1 < code.size(); i++) {
      if (code.isReachable(i)
          && code.at(i) instanceof MethodInsnNode call
          && call.name.equals("<init>")
          && call.owner.equals(type.name())
          && code.at(i + 1) instanceof FieldInsnNode store
          && store.getOpcode() == Opcodes.PUTSTATIC) {
        MethodInfo constructor =
            Objects.requireNonNull(type.method(new Signature(call.name, call.desc)));
        int ordinal = type.enumConstants().indexOf(type.field(store.name));
        for (Map.Entry<Integer, FieldInfo> stored :
            Shapes.storedParameters(constructor).entrySet()) {
          AbstractInsnNode origin = code.operands(i).get(stored.getKey() + 1).origin();
          Expr literal = origin == null ? null : Instructions.literal(origin);
          if (stored.getValue().equals(field) && ordinal >= 0 && literal != null) {
            values.put(ordinal, Expressions.as(field.type(), literal));
          }
        }
      }
    }
    return values;
  }
}
