package dev.bml.verifier.alias;

import dev.bml.attributes.Expr;
import dev.bml.verifier.pointsto.Thing;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The instance or static clauses of one class, with what they read beyond the fields of their own
 * object.
 */
public final class Holder {
  public final ClassInfo type;
  public final boolean isStatic;

  /** The holder's own fields through which the clauses reach parts. */
  final Set<FieldInfo> entries = new LinkedHashSet<>();

  /**
   * Its other private fields in which a part can lie for a while, as in a stack of saved states.
   */
  final Set<FieldInfo> pockets = new LinkedHashSet<>();

  /** The fields of parts through which they reach further parts. */
  final Set<FieldInfo> paths = new LinkedHashSet<>();

  /** The parts, and the objects on the way to them. */
  final Set<Thing> things = new LinkedHashSet<>();

  /** The holders themselves, if the clauses read the state that they inherit from the JDK. */
  final Set<Thing> selves = new LinkedHashSet<>();

  final Set<Read> reads = new LinkedHashSet<>();

  /**
   * Something that a clause reads, and that can change.
   *
   * @param thing null for a static field, or for the field of any object
   * @param field null for the elements of an array, and for the state of a library's object
   */
  record Read(Holder holder, Expr clause, @Nullable Thing thing, @Nullable FieldInfo field) {}

  Holder(ClassInfo type, boolean isStatic) {
    this.type = type;
    this.isStatic = isStatic;
  }

  /** Whether what lies in this field of an object is with that object as its holder. */
  boolean keepsIn(@Nullable FieldInfo field) {
    return entries.contains(field) || pockets.contains(field);
  }
}
