package dev.bml.runtime.compile;

import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.runtime.support.Access;
import dev.bml.runtime.support.AddedNames;
import dev.bml.runtime.support.Finding;
import dev.bml.runtime.support.Ghosts;
import dev.bml.runtime.support.Virtuals;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;

/**
 * What a class gains for its ghost fields, model members and invariants: their names, and how code
 * reaches them.
 */
public final class SpecMembers {
  /** Checks an object's invariants, on an occasion. */
  public static final Signature CHECK_INVARIANTS =
      new Signature(AddedNames.CHECK_INVARIANTS, "(Ljava/lang/Object;Ljava/lang/String;)V");

  /** Whether one of an object's invariants is false. */
  public static final Signature IS_BROKEN =
      new Signature(Finding.PREFIX + "isBroken", "(Ljava/lang/Object;)Z");

  private final Host host;

  public SpecMembers(Host host) {
    this.host = host;
  }

  /** The Java field that holds a ghost field's box, unless an interface declares it. */
  public static String storage(FieldInfo ghost) {
    return AddedNames.GHOST + ghost.name();
  }

  /** The function for a model field. It takes the object, unless the field is static. */
  public static Signature function(FieldInfo model) {
    return new Signature(
        Finding.PREFIX + "model$" + model.owner().name().replace('/', '$') + "$" + model.name(),
        erased(model.isStatic(), List.of(), model.type()));
  }

  /** The same for a model method, and for each that overrides it. */
  public static Signature function(MethodInfo model) {
    Signature declared = model.signature();
    String overload =
        Integer.toHexString(
            declared.descriptor().substring(0, declared.descriptor().indexOf(')')).hashCode());
    return new Signature(
        Finding.PREFIX + "model$" + declared.name() + "$" + overload,
        erased(model.isStatic(), declared.parameterTypes(), declared.returnType()));
  }

  private static String erased(boolean isStatic, List<Type> parameters, Type result) {
    StringBuilder descriptor = new StringBuilder(isStatic ? "(" : "(" + Host.OBJECT);
    parameters.forEach(type -> descriptor.append(Repr.of(type).descriptor()));
    return descriptor.append(')').append(Repr.of(result).descriptor()).toString();
  }

  /** Only classes that carry their own BML are given these members. */
  static void requireInstrumented(ClassInfo owner, String name) {
    if (owner.isStub()) {
      throw new NotExecutable(
          owner.simpleName() + "." + name + " exists only in a library's contracts");
    }
  }

  /**
   * Calls the function that the owner has, or with {@code dispatched} the one of the object's
   * class.
   */
  void call(Assembler out, ClassInfo owner, Signature function, boolean dispatched, String member) {
    if (dispatched) {
      out.dynamic(
          Virtuals.class,
          function.name(),
          function.descriptor(),
          "the object's class does not define " + member);
    } else if (owner.equals(host.type())) {
      host.call(out, function.name(), function.descriptor());
    } else {
      out.dynamic(
          Access.class,
          Access.Use.STATIC.name(),
          function.descriptor(),
          owner.type().descriptor(),
          function.name(),
          function.descriptor());
    }
  }

  /** Calls {@link #CHECK_INVARIANTS} or {@link #IS_BROKEN} of the object's class, if it has one. */
  public static void callIfPresent(Assembler out, Signature function) {
    out.dynamic(Virtuals.class, function.name(), function.descriptor(), "");
  }

  /** Replaces the object, if the field is not static, by the field's box. */
  void readGhost(Assembler out, FieldInfo ghost) {
    boolean ofInterface = ghost.owner().is(Opcodes.ACC_INTERFACE);
    initialise(out, ghost);
    if (ofInterface) {
      out.constant(ghost.owner().name() + "." + ghost.name());
      out.call(Ghosts.class, "get");
    } else {
      access(out, ghost, false);
    }
    out.call(Ghosts.class, ghost.isStatic() ? "fromStatic" : "fromField");
  }

  /** Stores a box, with the object on the stack if the field is not static. */
  public void writeGhost(Assembler out, FieldInfo ghost, Local box) {
    initialise(out, ghost);
    out.load(box);
    out.call(Ghosts.class, "toField");
    if (ghost.owner().is(Opcodes.ACC_INTERFACE)) {
      out.constant(ghost.owner().name() + "." + ghost.name());
      out.call(Ghosts.class, "set");
    } else {
      access(out, ghost, true);
    }
  }

  /**
   * Pushes the holder of an interface's static field. Using the field initialises the interface.
   */
  private void initialise(Assembler out, FieldInfo ghost) {
    if (ghost.isStatic() && ghost.owner().is(Opcodes.ACC_INTERFACE)) {
      host.pushClass(out, ghost.owner().type());
      out.call(Ghosts.class, "initialised");
    }
  }

  private void access(Assembler out, FieldInfo ghost, boolean write) {
    ClassInfo owner = ghost.owner();
    if (owner.equals(host.type())) {
      int opcode =
          ghost.isStatic()
              ? (write ? Opcodes.PUTSTATIC : Opcodes.GETSTATIC)
              : (write ? Opcodes.PUTFIELD : Opcodes.GETFIELD);
      out.add(new FieldInsnNode(opcode, owner.name(), storage(ghost), Host.OBJECT));
    } else {
      Access.Use use =
          ghost.isStatic()
              ? (write ? Access.Use.PUT_STATIC : Access.Use.GET_STATIC)
              : (write ? Access.Use.PUT_FIELD : Access.Use.GET_FIELD);
      String shape =
          (ghost.isStatic() ? "(" : "(" + Host.OBJECT)
              + (write ? Host.OBJECT + ")V" : ")" + Host.OBJECT);
      out.dynamic(
          Access.class, use.name(), shape, owner.type().descriptor(), storage(ghost), Host.OBJECT);
    }
  }

  /**
   * Gives the object on the stack the default of an interface's ghost field, unless it has a value.
   */
  public static void startGhost(Assembler out, FieldInfo ghost) {
    out.constant(ghost.owner().name() + "." + ghost.name());
    out.call(Ghosts.class, "start");
  }
}
