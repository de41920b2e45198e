package dev.bml.runtime.support;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Ghost state that no field of its class can hold, and the writing of ghost arrays. */
public final class Ghosts {
  private static final Object NULL = new Object();
  private static final ReferenceQueue<Object> DEAD = new ReferenceQueue<>();
  private static final Map<Key, Object> OF_INTERFACES = new ConcurrentHashMap<>();

  private Ghosts() {}

  /** An object's field starts as null, so that stands for a value that nobody has set. */
  public static Object toField(@Nullable Object box) {
    return box == null ? NULL : box;
  }

  public static @Nullable Object fromField(@Nullable Object stored) {
    if (stored == null) {
      throw new Undecided(
          "the object was made without a constructor, so its ghost fields have no values");
    }
    return fromStatic(stored);
  }

  public static @Nullable Object fromStatic(@Nullable Object stored) {
    return stored == NULL ? null : stored;
  }

  /** Returns the interface, once the initialisers of its static ghost fields have run. */
  public static Class<?> initialised(Class<?> type) throws ClassNotFoundException {
    return Class.forName(type.getName(), true, type.getClassLoader());
  }

  /** A ghost field of an interface. The holder of a static one is the interface's class. */
  public static @Nullable Object get(Object holder, String field) {
    return OF_INTERFACES.get(new Key(holder, field, null));
  }

  public static void start(Object holder, String field) {
    if (get(holder, field) == null) {
      set(holder, NULL, field);
    }
  }

  public static void set(Object holder, Object stored, String field) {
    for (Object dead = DEAD.poll(); dead != null; dead = DEAD.poll()) {
      OF_INTERFACES.remove(dead);
    }
    OF_INTERFACES.put(new Key(holder, field, DEAD), stored);
  }

  /** Sets an element of an array that the root holds, and returns the root. */
  public static Object updated(Object root, Object array, int index, @Nullable Object box) {
    if (array instanceof byte[] bytes) {
      bytes[index] = (byte) Boxes.toInt(box);
    } else if (array instanceof short[] shorts) {
      shorts[index] = (short) Boxes.toInt(box);
    } else {
      Array.set(array, index, array instanceof BigInteger[] ? Boxes.toBig(box) : box);
    }
    return root;
  }

  private static final class Key extends WeakReference<Object> {
    private final String field;
    private final int hash;

    Key(Object holder, String field, @Nullable ReferenceQueue<Object> queue) {
      super(Objects.requireNonNull(holder), queue);
      this.field = field;
      this.hash = System.identityHashCode(holder) + field.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Key key
              && get() != null
              && key.get() == get()
              && key.field.equals(field));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
