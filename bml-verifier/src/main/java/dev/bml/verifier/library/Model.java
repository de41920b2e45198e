package dev.bml.verifier.library;

import dev.bml.attributes.Expr;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import java.util.Set;

/** The model methods and classes of our JDK contracts that the verifier itself asks about. */
public final class Model {
  /** A map from keys to objects, and one from keys to truth values. */
  public static final Type.ClassType TABLE = new Type.ClassType("dev/bml/jdk/Table");

  public static final Type.ClassType FLAGS = new Type.ClassType("dev/bml/jdk/Flags");

  public static final MethodRef OPTIONAL_CONTENT =
      of(JdkTypes.OPTIONAL, "content", Type.ClassType.OBJECT);
  public static final MethodRef HOLDS_NULL =
      of(JdkTypes.COLLECTION, "holdsNull", Type.Primitive.BOOLEAN);
  public static final MethodRef NULL_FREE =
      of(JdkTypes.COLLECTION, "nullFree", Type.Primitive.BOOLEAN);
  public static final MethodRef READ_ONLY =
      of(JdkTypes.COLLECTION, "readOnly", Type.Primitive.BOOLEAN);
  public static final MethodRef READ_ONLY_MAP =
      of(JdkTypes.MAP, "readOnly", Type.Primitive.BOOLEAN);
  public static final MethodRef ITEMS = of(JdkTypes.LIST, "items", TABLE);
  public static final MethodRef MEMBERS = of(JdkTypes.COLLECTION, "members", FLAGS);
  public static final MethodRef HOLDS_NULL_KEY =
      of(JdkTypes.MAP, "holdsNullKey", Type.Primitive.BOOLEAN);
  public static final MethodRef HOLDS_NULL_VALUE =
      of(JdkTypes.MAP, "holdsNullValue", Type.Primitive.BOOLEAN);
  public static final MethodRef KEYS = of(JdkTypes.MAP, "present", FLAGS);
  public static final MethodRef VALUES = of(JdkTypes.MAP, "table", TABLE);

  private Model() {}

  private static MethodRef of(Type.ClassType owner, String name, Type result) {
    return new MethodRef(owner.name(), new Signature(name, "()" + result.descriptor()));
  }

  /** Whether a premise says that a lambda, or those of a stream, write nothing. */
  public static boolean asksForHarmlessFunction(Expr.Call premise) {
    return Set.of("harmless", "quiet").contains(premise.method().signature().name());
  }

  /** Whether a premise says that a collection compares by {@code equals}. */
  public static boolean asksForLawfulCollection(Expr.Call premise) {
    return premise.method().signature().name().equals("keeps");
  }

  /** Whether a call says that a collection finds a key, which need not exist as an object. */
  public static boolean isSearch(Expr.Call call) {
    return call.method().owner().startsWith("java/util/")
        && call.method().signature().name().equals("finds");
  }

  /** Whether a call gives the object whose state an iterator, a view or a wrapper shows. */
  public static boolean namesBasis(Expr.Call call) {
    return call.type().isReference()
        && !call.type().equals(TABLE)
        && !call.type().equals(FLAGS)
        && !call.type().equals(Type.ClassType.OBJECT);
  }
}
