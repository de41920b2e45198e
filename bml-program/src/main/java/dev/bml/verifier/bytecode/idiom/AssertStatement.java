package dev.bml.verifier.bytecode.idiom;

import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.result.Place;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Java's {@code assert}: a test of {@code $assertionsDisabled}, the condition, and a new
 * AssertionError.
 */
public final class AssertStatement {
  private static final String FLAG = "$assertionsDisabled";

  private AssertStatement() {}

  public static boolean isFlag(String fieldName) {
    return fieldName.equals(FLAG);
  }

  /** Whether a call is the one that gives the flag its value. */
  public static boolean setsFlag(MethodInsnNode call) {
    return call.owner.equals(JavaLang.CLASS.name()) && call.name.equals("desiredAssertionStatus");
  }

  public static boolean makesError(Code code, int index) {
    return code.at(index).getOpcode() == Opcodes.NEW
        && ((TypeInsnNode) code.at(index)).desc.equals(JavaLang.ASSERTION_ERROR.name());
  }

  /**
   * If the instruction makes the error of such a statement, the one that reads its flag; else -1.
   */
  public static int start(Code code, int index) {
    for (int i = index - 1; makesError(code, index) && i >= 0 && !makesError(code, i); i--) {
      if (code.at(i) instanceof FieldInsnNode read
          && isFlag(read.name)
          && read.getOpcode() == Opcodes.GETSTATIC) {
        return i;
      }
    }
    return -1;
  }

  /** The place of the statement whose flag the instruction reads. */
  public static Place place(Code code, int start) {
    Place place = code.place(start);
    return new Place(place.file(), place.line(), 0, "assert", 0);
  }
}
