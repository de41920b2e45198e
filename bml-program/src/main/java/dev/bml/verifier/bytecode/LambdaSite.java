package dev.bml.verifier.bytecode;

import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.verifier.program.Bootstrap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/**
 * An instruction that makes a lambda or a method reference.
 *
 * @param captured the types of the values that it takes from the stack
 * @param erased the interface's method
 * @param instantiated the same with its type variables filled in
 */
public record LambdaSite(
    Type.ClassType type,
    List<Type> captured,
    Signature erased,
    Signature instantiated,
    Handle body) {
  public static @Nullable LambdaSite of(AbstractInsnNode at) {
    if (at instanceof InvokeDynamicInsnNode call
        && Bootstrap.of(call) == Bootstrap.LAMBDA
        && call.bsmArgs.length >= 3
        && call.bsmArgs[1] instanceof Handle body
        && new Signature(call.name, call.desc).returnType() instanceof Type.ClassType type) {
      return new LambdaSite(
          type,
          new Signature(call.name, call.desc).parameterTypes(),
          new Signature(call.name, call.bsmArgs[0].toString()),
          new Signature(call.name, call.bsmArgs[2].toString()),
          body);
    }
    return null;
  }

  public MethodRef method() {
    return new MethodRef(body.getOwner(), new Signature(body.getName(), body.getDesc()));
  }

  public boolean isDispatched() {
    return body.getTag() == Opcodes.H_INVOKEVIRTUAL || body.getTag() == Opcodes.H_INVOKEINTERFACE;
  }

  public boolean hasReceiver() {
    return isDispatched() || body.getTag() == Opcodes.H_INVOKESPECIAL;
  }
}
