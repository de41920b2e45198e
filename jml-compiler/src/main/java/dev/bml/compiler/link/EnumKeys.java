package dev.bml.compiler.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Reads which enum constant each key of a switch stands for. */
final class EnumKeys {
  private EnumKeys() {}

  /**
   * The constants' names by key, or null if this is no switch on an enum's ordinal.
   *
   * @param ordinalIsWritten whether the source's own selector calls {@code ordinal()}
   */
  static @Nullable Map<Integer, String> of(
      Members members, Code code, Step step, boolean ordinalIsWritten) {
    int at = step.index() - 1;
    if (code.opcode(at) == Opcodes.ICONST_M1 && code.opcode(at - 1) == Opcodes.GOTO) {
      at -= 2; // javac's key for "case null"
    }
    boolean mapped = code.opcode(at) == Opcodes.IALOAD;
    at -= mapped ? 1 : 0;
    if (!code.member(at).equals("ordinal") || !(code.get(at) instanceof MethodInsnNode ordinal)) {
      return null;
    } else if (!mapped) {
      return ordinalIsWritten ? null : members.find(ordinal.owner).map(EnumKeys::of).orElse(null);
    }
    String suffix = "$" + ordinal.owner.replace('/', '$');
    for (; at >= 0; at--) {
      String name = code.member(at);
      if (code.get(at) instanceof FieldInsnNode map && name.equals("$SwitchMap" + suffix)) {
        return table(members, map.owner, "<clinit>", name);
      } else if (code.get(at) instanceof MethodInsnNode map
          && name.equals("$SWITCH_TABLE" + suffix)) {
        return table(members, map.owner, name, null);
      }
    }
    return null;
  }

  private static Map<Integer, String> of(ClassNode type) {
    Map<Integer, String> names = new HashMap<>();
    for (FieldNode field : type.fields) {
      if ((field.access & Opcodes.ACC_ENUM) != 0) {
        names.put(names.size(), field.name);
      }
    }
    return names;
  }

  /** Both compilers fill their table with {@code table[E.X.ordinal()] = key}. */
  private static @Nullable Map<Integer, String> table(
      Members members, String owner, String method, @Nullable String field) {
    Map<Integer, String> names = new HashMap<>();
    for (MethodNode filler : members.find(owner).map(c -> c.methods).orElse(List.of())) {
      if (filler.name.equals(method)) {
        Code code = new Code(filler);
        for (int i = 0; i < code.size(); i++) {
          if (code.member(i).equals("ordinal")
              && code.opcode(i + 2) == Opcodes.IASTORE
              && (field == null || code.member(i - 2).equals(field))) {
            names.put(Objects.requireNonNullElse(code.pushedInt(i + 1), 0), code.member(i - 1));
          }
        }
      }
    }
    return names.isEmpty() ? null : names;
  }
}
