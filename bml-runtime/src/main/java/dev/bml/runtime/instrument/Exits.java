package dev.bml.runtime.instrument;

import dev.bml.attributes.Type;
import dev.bml.runtime.ContractViolation;
import dev.bml.runtime.compile.Assembler;
import dev.bml.runtime.compile.Local;
import dev.bml.runtime.support.Finding;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.support.Unsupported;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Leads all ways out of a method through the code for its exits. */
final class Exits {
  private final Body body;
  private final InsnList code;
  private final LabelNode start = new LabelNode();
  private final LabelNode end = new LabelNode();

  /** What a constructor does before {@code from}, its call of super, can have no handler. */
  Exits(Body body, @Nullable AbstractInsnNode from) {
    this.body = body;
    this.code = body.node().instructions;
    if (from == null) {
      code.insert(start);
    } else {
      code.insert(from, start);
    }
    code.add(end);
  }

  /** The call of {@code super} or {@code this} in a constructor. */
  static MethodInsnNode superCall(MethodNode constructor) {
    int allocated = 0;
    for (AbstractInsnNode at : constructor.instructions) {
      if (at.getOpcode() == Opcodes.NEW) {
        allocated++;
      } else if (at instanceof MethodInsnNode call
          && call.name.equals("<init>")
          && allocated-- == 0) {
        return call;
      }
    }
    throw new Unsupported("a constructor that calls no other");
  }

  static boolean isEmpty(Assembler stretch) {
    for (AbstractInsnNode at : stretch.code()) {
      if (at.getOpcode() >= 0) {
        return false;
      }
    }
    return true;
  }

  void onReturn(Assembler checks) {
    if (isEmpty(checks)) {
      return;
    }
    boolean hasResult = body.info().signature().returnType() != Type.Primitive.VOID;
    LabelNode exit = new LabelNode();
    for (AbstractInsnNode at : code.toArray()) {
      if (Instructions.isReturn(at.getOpcode())) {
        code.set(at, new JumpInsnNode(Opcodes.GOTO, exit));
      }
    }
    Assembler out = new Assembler(body.node(), code);
    out.add(exit);
    if (hasResult) {
      out.store(body.locals().result());
    }
    code.add(checks.code());
    if (hasResult) {
      out.load(body.locals().result());
    }
    out.op(hasResult ? body.locals().result().repr().opcode(Opcodes.IRETURN) : Opcodes.RETURN);
  }

  /** An error passes unchecked: it may be a violation, or a failed assertion of the test. */
  void onException(Assembler checks) {
    if (isEmpty(checks)) {
      return;
    }
    Assembler out = new Assembler(body.node(), code);
    Local thrown = body.locals().thrown();
    out.handle(start, end, Exception.class);
    out.store(thrown);
    LabelNode checking = out.here();
    code.add(checks.code());
    LabelNode checked = out.here();
    out.load(thrown);
    out.op(Opcodes.ATHROW);
    out.handle(checking, checked, ContractViolation.class);
    out.load(thrown);
    out.call(Finding.class, "replacing");
    out.op(Opcodes.ATHROW);
  }
}
