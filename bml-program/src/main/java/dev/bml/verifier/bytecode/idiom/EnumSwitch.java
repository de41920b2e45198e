package dev.bml.verifier.bytecode.idiom;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Signature;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The tables through which javac and ecj switch on an enum. */
public final class EnumSwitch {
  private EnumSwitch() {}

  /** If the instruction reads such a table: its entries by ordinal. All others are 0. */
  public static @Nullable Map<Integer, Integer> table(Hierarchy hierarchy, Code code, int index) {
    if (code.at(index).getOpcode() != Opcodes.IALOAD
        || !(code.operands(index).get(1).producer() instanceof MethodInsnNode ordinal)
        || !ordinal.name.equals("ordinal")) {
      return null;
    }

    AbstractInsnNode table = code.operands(index).get(0).producer();
    if (table instanceof FieldInsnNode field
        && field.name.startsWith("$SwitchMap$")
        && hierarchy.field(field.owner, field.name).is(Opcodes.ACC_SYNTHETIC)) {
      return entries(
          hierarchy,
          hierarchy.get(field.owner).method(new Signature("<clinit>", "()V")),
          field.name);
    }
    MethodInfo filler = table instanceof MethodInsnNode call ? filler(hierarchy, call) : null;
    return filler == null ? null : entries(hierarchy, filler, null);
  }

  /** The method with which ecj makes a table, if this calls one. */
  public static @Nullable MethodInfo filler(Hierarchy hierarchy, MethodInsnNode call) {
    MethodInfo method =
        namesFiller(call)
            ? hierarchy.get(call.owner).method(new Signature(call.name, call.desc))
            : null;
    return method != null && method.is(Opcodes.ACC_SYNTHETIC) ? method : null;
  }

  /** Both fill the table with {@code table[CONSTANT.ordinal()] = number}. */
  private static @Nullable Map<Integer, Integer> entries(
      Hierarchy hierarchy, @Nullable MethodInfo filler, @Nullable String table) {
    if (filler == null) {
      return null;
    }
    List<AbstractInsnNode> code = filler.instructions();
    Map<Integer, Integer> entries = new TreeMap<>();
    for (int i = 4; i < code.size(); i++) {
      if (code.get(i).getOpcode() == Opcodes.IASTORE) {
        if (!(code.get(i - 3) instanceof FieldInsnNode constant)
            || !(Instructions.literal(code.get(i - 1)) instanceof Expr.IntegerLiteral number)) {
          return null;
        } else if (table == null
            || (code.get(i - 4) instanceof FieldInsnNode named && named.name.equals(table))) {
          ClassInfo type = hierarchy.get(constant.owner);
          entries.put(
              type.enumConstants().indexOf(type.field(constant.name)), number.value().intValue());
        }
      }
    }
    return entries;
  }

  /** Whether a call has the name of such a method. */
  public static boolean namesFiller(MethodInsnNode call) {
    return call.name.startsWith("$SWITCH_TABLE$");
  }
}
