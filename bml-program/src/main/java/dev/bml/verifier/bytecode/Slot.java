package dev.bml.verifier.bytecode;

import dev.bml.attributes.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.analysis.Value;

/** What is known of a local or stack entry before an instruction. */
public final class Slot implements Value {
  static final Slot UNUSED = new Slot(Type.Primitive.VOID, Generic.INFERRED, null, null, false);

  /** The origin of the receiver. */
  public static final AbstractInsnNode RECEIVER = new InsnNode(Opcodes.NOP);

  private final Type type;
  final Generic generic;
  private final @Nullable AbstractInsnNode producer;
  private final @Nullable AbstractInsnNode origin;
  private final boolean mayBeThis;

  Slot(
      Type type,
      Generic generic,
      @Nullable AbstractInsnNode producer,
      @Nullable AbstractInsnNode origin,
      boolean mayBeThis) {
    this.type = type;
    this.generic = generic;
    this.producer = producer;
    this.origin = origin;
    this.mayBeThis = mayBeThis;
  }

  /**
   * Int, long, float, double, a reference type that the JVM enforces, or void if it is unusable.
   */
  public Type type() {
    return type;
  }

  public boolean isUsable() {
    return type != Type.Primitive.VOID;
  }

  /** The instruction that pushed it, if it is the same on all paths. */
  public @Nullable AbstractInsnNode producer() {
    return producer;
  }

  /**
   * The instruction that made the value, through locals and casts, if it is the same on all paths.
   */
  public @Nullable AbstractInsnNode origin() {
    return origin;
  }

  public boolean isThis() {
    return RECEIVER.equals(origin);
  }

  public boolean mayBeThis() {
    return mayBeThis;
  }

  @Override
  public int getSize() {
    return type == Type.Primitive.LONG || type == Type.Primitive.DOUBLE ? 2 : 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Slot slot
        && type.equals(slot.type)
        && generic.equals(slot.generic)
        && Objects.equals(producer, slot.producer)
        && Objects.equals(origin, slot.origin)
        && mayBeThis == slot.mayBeThis;
  }

  @Override
  public int hashCode() {
    return type.hashCode();
  }
}
