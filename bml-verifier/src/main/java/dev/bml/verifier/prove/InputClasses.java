package dev.bml.verifier.prove;

import dev.bml.attributes.Type;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/** The classes that an input object can be shown to have. */
final class InputClasses {
  private static final int MAX_SUBCLASSES = 8;

  private final Hierarchy hierarchy;
  private final Set<Term> used;

  /** For a query that has these terms. */
  InputClasses(Hierarchy hierarchy, Set<Term> used) {
    this.hierarchy = hierarchy;
    this.used = used;
  }

  /** Its declared class first, then those that the query tests it for, then their subclasses. */
  List<Type> of(Watch watch) {
    if (!watch.type().isReference() || watch.term().sort() != Sort.Scalar.REF) {
      return List.of();
    }
    Term typeOf = Symbols.TYPE_OF.apply(watch.term());
    if (!used.contains(typeOf) || Values.isValue(watch)) {
      return List.of();
    }
    Set<Type> named = new LinkedHashSet<>(List.of(watch.type()));
    for (Term term : used) {
      if (term instanceof Term.App test
          && test.args().size() == 2
          && test.arg(0).equals(typeOf)
          && test.arg(1) instanceof Term.TypeName name) {
        named.add(name.type());
      }
    }
    return Stream.concat(named.stream(), named.stream().flatMap(this::below))
        .filter(type -> isConcrete(type) && hierarchy.isSubtype(type, watch.type()))
        .distinct()
        .limit(MAX_SUBCLASSES)
        .toList();
  }

  private Stream<Type> below(Type type) {
    if (type instanceof Type.ArrayType array && array.element().equals(Type.ClassType.OBJECT)) {
      return Stream.of(new Type.ArrayType(Type.ClassType.STRING));
    }
    return hierarchy.known(type).filter(known -> !known.isJdk()).stream()
        .flatMap(known -> hierarchy.subtypes(known).stream())
        .map(ClassInfo::type);
  }

  private boolean isConcrete(Type type) {
    return type instanceof Type.ArrayType
        || hierarchy
            .known(type)
            .filter(
                known -> !known.is(Opcodes.ACC_ABSTRACT | Opcodes.ACC_INTERFACE | Opcodes.ACC_ENUM))
            .isPresent();
  }

  /** For each object and each of its classes that the query knows, that it has that class. */
  Stream<Term> tests(List<Watch> inputs, boolean all) {
    return Smallness.flatten(inputs)
        .flatMap(
            watch ->
                of(watch).stream()
                    .filter(type -> all || used.contains(Symbols.type(type)))
                    .map(type -> Symbols.isExactly(watch.term(), type)));
  }

  /** That each object has one of its classes; with {@code declared}, the first of them. */
  List<Term> constraints(List<Watch> inputs, boolean declared) {
    List<Term> constraints = new ArrayList<>();
    for (Watch watch : Smallness.flatten(inputs).toList()) {
      List<Term> options =
          of(watch).stream()
              .limit(declared ? 1 : MAX_SUBCLASSES)
              .map(type -> Symbols.isExactly(watch.term(), type))
              .toList();
      if (!options.isEmpty()) {
        constraints.add(Terms.or(Terms.eq(watch.term(), Terms.NULL), Terms.or(options)));
      }
    }
    return constraints;
  }
}
