package dev.bml.verifier.effect;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Expr;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Expressions;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.Origins;
import dev.bml.verifier.bytecode.Slot;
import dev.bml.verifier.library.JdkCollections;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Unsupported;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The static final fields that hold an immutable value which the JDK has made from literals. */
final class Constants {
  private static final int MAX_DEPTH = 4;

  private final EffectAnalysis analysis;
  private final Code code;

  private Constants(EffectAnalysis analysis, Code code) {
    this.analysis = analysis;
    this.code = code;
  }

  /** The call or {@code new} that gave the field its value. */
  static Optional<Expr> of(EffectAnalysis analysis, FieldInfo field) {
    MethodInfo initializer = field.owner().method(new Signature("<clinit>", "()V"));
    if (!field.isStatic()
        || !field.isFinal()
        || field.owner().isJdk()
        || initializer == null
        || !initializer.hasCode()) {
      return Optional.empty();
    }
    try {
      Code code = analysis.code(initializer);
      int[] stores =
          IntStream.range(0, code.size())
              .filter(
                  i ->
                      code.isReachable(i)
                          && code.at(i).getOpcode() == Opcodes.PUTSTATIC
                          && Instructions.accesses(
                              analysis.program().hierarchy(), code.at(i), field))
              .toArray();
      return Optional.ofNullable(
              stores.length == 1
                  ? new Constants(analysis, code).value(code.operands(stores[0]).get(0), 0)
                  : null)
          .filter(value -> value instanceof Expr.Call || value instanceof Expr.New);
    } catch (Unsupported | MissingClassException | BadInputException e) {
      return Optional.empty();
    }
  }

  private @Nullable Expr value(Slot slot, int depth) {
    AbstractInsnNode origin = slot.origin();
    if (origin == null || depth > MAX_DEPTH) {
      return null;
    } else if (origin instanceof FieldInsnNode read) {
      FieldInfo field = analysis.program().hierarchy().field(read.owner, read.name);
      return field.isStatic() && field.isFinal() && field.owner().isJdk()
          ? new Expr.Field(null, field.ref())
          : null;
    }
    AbstractInsnNode maker =
        origin.getOpcode() == Opcodes.NEW
            ? code.at(Origins.uses(code, origin).findFirst().orElse(0))
            : origin;
    if (!(maker instanceof MethodInsnNode call)) {
      return Instructions.literal(origin);
    }
    MethodRef method = Instructions.method(call);
    Program.Target target =
        analysis.program().target(method, null, Instructions.isDispatched(call));
    Type made =
        call.name.equals("<init>")
            ? Type.ofInternalName(call.owner)
            : method.signature().returnType();
    boolean ofValues = JdkValues.computesConstant(call.owner, made);
    if (target == null
        || !analysis.purity().isPure(target)
        || !(ofValues || (depth == 0 && JdkCollections.listsElements(call)))) {
      return null;
    }
    List<Expr> operands = new ArrayList<>();
    for (Slot operand :
        code.operands(code.index(call)).stream()
            .skip(call.name.equals("<init>") ? 1 : 0)
            .toList()) {
      Expr given = value(operand, depth + 1);
      if (given == null) {
        return null;
      }
      operands.add(given);
    }
    return call.name.equals("<init>")
        ? new Expr.New(method, Expressions.arguments(method.signature(), operands))
        : Expressions.of(analysis.program().hierarchy(), code, code.index(call), operands);
  }
}
