package dev.bml.compiler.assemble;

import dev.bml.attributes.Modifier;
import dev.bml.attributes.Visibility;
import dev.bml.compiler.resolve.Arithmetic;
import dev.bml.compiler.syntax.Keyword;
import dev.bml.compiler.syntax.Modifiers;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;

/** The modifiers that hold in a class or method, with those from around it. */
record Defaults(Set<Modifier> modifiers, Arithmetic arithmetic) {
  static final Defaults NONE = new Defaults(Set.of(), Arithmetic.UNBOUNDED);

  private static final List<Set<Modifier>> ALTERNATIVES =
      List.of(
          EnumSet.range(Modifier.NULLABLE_BY_DEFAULT, Modifier.NON_NULL_BY_DEFAULT),
          EnumSet.range(Modifier.CODE_JAVA_MATH, Modifier.CODE_BIGINT_MATH));

  /** The modifiers that BML records. */
  static Set<Modifier> recorded(Modifiers written) {
    Set<Modifier> recorded = EnumSet.noneOf(Modifier.class);
    for (Modifier modifier : Modifier.values()) {
      if (written.has(
          modifier == Modifier.SKIP ? Keyword.SKIPESC : Keyword.valueOf(modifier.name()))) {
        recorded.add(modifier);
      }
    }
    if (recorded.contains(Modifier.FUNCTION)) {
      recorded.add(Modifier.PURE);
    }
    return recorded;
  }

  /** These, overridden by what a declaration says itself. */
  Defaults with(Modifiers written) {
    Set<Modifier> own = recorded(written);
    Set<Modifier> all = new HashSet<>(modifiers);
    for (Set<Modifier> alternatives : ALTERNATIVES) {
      if (!Collections.disjoint(own, alternatives)) {
        all.removeAll(alternatives);
      }
    }
    if (own.contains(Modifier.UNPREDICTABLE)) {
      all.remove(Modifier.PURE);
    }
    all.addAll(own);
    return new Defaults(all, arithmetic.unless(written));
  }

  /** What a nested class takes over. */
  Defaults inside() {
    Set<Modifier> passed = new HashSet<>(modifiers);
    passed.removeAll(Set.of(Modifier.SPEC_PUBLIC, Modifier.SPEC_PROTECTED));
    return new Defaults(passed, arithmetic);
  }

  boolean isPure() {
    return modifiers.contains(Modifier.PURE);
  }

  static Visibility visibility(int access) {
    if ((access & Opcodes.ACC_PUBLIC) != 0) {
      return Visibility.PUBLIC;
    } else if ((access & Opcodes.ACC_PROTECTED) != 0) {
      return Visibility.PROTECTED;
    }
    return (access & Opcodes.ACC_PRIVATE) != 0 ? Visibility.PRIVATE : Visibility.PACKAGE;
  }
}
