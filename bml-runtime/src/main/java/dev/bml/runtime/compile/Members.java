package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.runtime.support.Access;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Reads Java's fields, and calls its methods and constructors. */
final class Members {
  private final Host host;
  private final Assembler out;
  private final Operands operands;

  Members(Host host, Assembler out, Operands operands) {
    this.host = host;
    this.out = out;
    this.operands = operands;
  }

  void read(Expr.Field read, FieldInfo field) {
    Type owner = new Type.ClassType(read.field().owner());
    Expr receiver = read.receiver();
    if (receiver != null) {
      operands.pushAs(receiver, owner);
    }
    String descriptor = field.type().descriptor();
    if (host.sees(owner) && host.sees(field.owner(), field::is)) {
      out.add(
          new FieldInsnNode(
              receiver == null ? Opcodes.GETSTATIC : Opcodes.GETFIELD,
              read.field().owner(),
              field.name(),
              descriptor));
    } else {
      out.dynamic(
          Access.class,
          (receiver == null ? Access.Use.GET_STATIC : Access.Use.GET_FIELD).name(),
          shape(receiver == null ? List.of() : List.of(owner), field.type()),
          field.owner().type().descriptor(),
          field.name(),
          descriptor);
    }
  }

  void call(Expr.Call call, MethodInfo method) {
    Expr receiver = call.receiver();
    Signature signature = call.method().signature();
    Type owner = Type.ofInternalName(call.method().owner());
    List<Type> types = new ArrayList<>();
    if (receiver != null) {
      types.add(call.special() ? receiver.type() : owner);
      operands.pushAs(receiver, types.get(0));
    }
    types.addAll(arguments(signature, call.arguments()));
    boolean ofArray = owner instanceof Type.ArrayType;
    if (ofArray || (!call.special() && isDirect(method, types, owner))) {
      boolean ofInterface = host.hierarchy().classOf(owner).is(Opcodes.ACC_INTERFACE);
      int opcode =
          receiver == null
              ? Opcodes.INVOKESTATIC
              : method.is(Opcodes.ACC_PRIVATE)
                  ? Opcodes.INVOKESPECIAL
                  : ofInterface ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
      out.add(
          new MethodInsnNode(
              opcode,
              ofArray ? host.descriptor(owner) : call.method().owner(),
              signature.name(),
              signature.descriptor(),
              ofInterface));
    } else {
      Access.Use use =
          receiver == null
              ? Access.Use.STATIC
              : call.special() ? Access.Use.SUPER : Access.Use.VIRTUAL;
      out.dynamic(
          Access.class,
          use.name(),
          shape(types, call.type()),
          (call.special() ? types.get(0) : owner).descriptor(),
          signature.name(),
          signature.descriptor());
    }
  }

  void support(Expr.Call call) {
    Signature signature = call.method().signature();
    arguments(signature, call.arguments());
    out.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC,
            call.method().owner(),
            signature.name(),
            signature.descriptor(),
            false));
  }

  void create(Expr.New creation, MethodInfo constructor) {
    Signature signature = constructor.signature();
    Type type = creation.type();
    if (isDirect(constructor, signature.parameterTypes(), type)) {
      out.typed(Opcodes.NEW, type.descriptor());
      out.op(Opcodes.DUP);
      arguments(signature, creation.arguments());
      out.add(
          new MethodInsnNode(
              Opcodes.INVOKESPECIAL,
              creation.constructor().owner(),
              signature.name(),
              signature.descriptor(),
              false));
    } else {
      out.dynamic(
          Access.class,
          Access.Use.NEW.name(),
          shape(arguments(signature, creation.arguments()), type),
          type.descriptor(),
          signature.name(),
          signature.descriptor());
    }
  }

  private boolean isDirect(MethodInfo method, List<Type> operandTypes, Type owner) {
    return host.sees(owner)
        && host.sees(method.owner(), method::is)
        && operandTypes.stream().allMatch(host::sees);
  }

  /** Pushes them, and returns their types. */
  List<Type> arguments(Signature signature, List<Expr> arguments) {
    List<Type> types = signature.parameterTypes();
    for (int i = 0; i < types.size(); i++) {
      operands.pushAs(arguments.get(i), types.get(i));
    }
    return types;
  }

  private String shape(List<Type> parameters, Type result) {
    return parameters.stream().map(host::descriptor).collect(Collectors.joining("", "(", ")"))
        + host.descriptor(result);
  }
}
