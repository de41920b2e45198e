package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.runtime.support.Boxes;
import dev.bml.runtime.support.Failure;
import dev.bml.runtime.support.Guard;
import java.util.List;

/** Calls of the support classes as expressions, so that checks can be put together from those. */
public final class Intrinsics {
  private static final String SUPPORT = Assembler.nameOf(Guard.class).replace("Guard", "");

  /** The owner of the operations that the compiler itself knows. */
  private static final String OWN = SUPPORT + "Intrinsic";

  static final String BOX = "box";
  static final String UNBOX = "unbox";
  static final String ATTEMPT = "attempt";
  static final String STORE = "store";

  private Intrinsics() {}

  /** The value as an object. */
  public static Expr box(Expr value) {
    return value.type().isReference() ? value : own(BOX, value, Type.ClassType.OBJECT);
  }

  /** The value in a box; if that holds a {@link Failure}, the evaluation fails with it. */
  public static Expr unbox(Expr box, Type type) {
    return own(UNBOX, box, type);
  }

  /** The boxed value, or a {@link Failure}. */
  static Expr attempt(Expr value) {
    return Traits.isTotal(value) && !Widths.isWide(value)
        ? box(value)
        : own(ATTEMPT, value, Type.ClassType.OBJECT);
  }

  /** Puts the box in a ghost field. Its value is true. */
  public static Expr store(Expr.Field ghost, Expr box) {
    Signature signature =
        new Signature(STORE, "(" + ghost.type().descriptor() + Host.OBJECT + ")Z");
    return new Expr.Call(null, new MethodRef(OWN, signature), List.of(ghost, box), false);
  }

  private static Expr own(String name, Expr operand, Type result) {
    return new Expr.Call(
        null,
        new MethodRef(
            OWN,
            new Signature(name, "(" + operand.type().descriptor() + ")" + result.descriptor())),
        List.of(operand),
        false);
  }

  /** A call of the public static method of this name. */
  public static Expr call(Class<?> owner, String name, Expr... arguments) {
    Signature signature = new Signature(name, Assembler.descriptorOf(Assembler.named(owner, name)));
    return new Expr.Call(
        null, new MethodRef(Assembler.nameOf(owner), signature), List.of(arguments), false);
  }

  static boolean is(Expr expr, String name) {
    return expr instanceof Expr.Call call
        && call.method().owner().equals(OWN)
        && call.method().signature().name().equals(name);
  }

  /** Whether it only handles a box. */
  static boolean isQuiet(Expr.Call call) {
    return call.method().owner().equals(OWN)
        || call.method().owner().equals(Assembler.nameOf(Boxes.class));
  }

  static boolean isSupport(String className) {
    return className.startsWith(SUPPORT);
  }
}
