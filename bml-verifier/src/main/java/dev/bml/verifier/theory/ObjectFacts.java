package dev.bml.verifier.theory;

import static dev.bml.verifier.il.Terms.NULL;
import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.eq;
import static dev.bml.verifier.il.Terms.implies;
import static dev.bml.verifier.il.Terms.ne;
import static dev.bml.verifier.theory.Facts.uses;

import dev.bml.attributes.Type;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Facts about arrays' lengths, views, class objects and enum constants. */
final class ObjectFacts {
  private final Hierarchy hierarchy;
  private final Term allocatedAtStart;
  private final @Nullable ClassInfo initializing;
  private final List<Term> facts = new ArrayList<>();

  ObjectFacts(Hierarchy hierarchy, Term allocatedAtStart, @Nullable ClassInfo initializing) {
    this.hierarchy = hierarchy;
    this.allocatedAtStart = allocatedAtStart;
    this.initializing = initializing;
  }

  List<Term> about(Set<Term> terms) {
    uses(terms, Symbols.LENGTH).forEach(length -> facts.add(Terms.typed(length)));
    uses(terms, Symbols.ORDINAL).forEach(ordinal -> facts.add(Terms.typed(ordinal)));
    for (Term.App root : uses(terms, Symbols.ROOT)) {
      facts.add(and(Arithmetic.le(root, root.arg(0)), eq(eq(root, NULL), eq(root.arg(0), NULL))));
      if (root.loose().isEmpty()) {
        facts.add(eq(Symbols.ROOT.apply(root), root));
      }
    }
    for (Term.App mirror : uses(terms, Symbols.CLASS_OF)) {
      facts.add(
          and(exists(mirror, JavaLang.CLASS), eq(Symbols.REFLECTED.apply(mirror), mirror.arg(0))));
    }
    uses(terms, Symbols.ENUM_NAME).forEach(name -> facts.add(exists(name, Type.ClassType.STRING)));
    List<Term.App> constants = uses(terms, Symbols.ENUM_CONSTANT);
    boolean names = !uses(terms, Symbols.ENUM_NAME).isEmpty();
    constants.forEach(constant -> constant(constant));
    if (names || !constants.isEmpty() || !uses(terms, Symbols.ORDINAL).isEmpty()) {
      uses(terms, Symbols.SUBTYPE).forEach(test -> member(test, names));
    }
    return facts;
  }

  private Term exists(Term object, Type type) {
    return and(ne(object, NULL), Arithmetic.lt(object, allocatedAtStart), Symbols.is(object, type));
  }

  private void constant(Term.App constant) {
    Type type = ((Term.TypeName) constant.arg(0)).type();
    Term ordinal = Terms.bare(constant.arg(1));
    Term valid =
        Arithmetic.lt(ordinal, Terms.integer(hierarchy.classOf(type).enumConstants().size()));
    facts.add(
        implies(valid, and(exists(constant, type), eq(Symbols.ORDINAL.apply(constant), ordinal))));
  }

  /** An object of an enum type is one of its constants. */
  private void member(Term.App test, boolean names) {
    ClassInfo type =
        test.arg(1) instanceof Term.TypeName name
            ? hierarchy.known(name.type()).filter(ClassInfo::isEnum).orElse(null)
            : null;
    if (type == null || type.equals(initializing) || !Symbols.TYPE_OF.heads(test.arg(0))) {
      return;
    }
    Term object = ((Term.App) test.arg(0)).arg(0);
    Term ordinal = Symbols.ORDINAL.apply(object);
    List<FieldInfo> constants = type.enumConstants();
    List<Term> known =
        new ArrayList<>(
            List.of(
                Terms.typed(ordinal),
                Arithmetic.lt(ordinal, Terms.integer(constants.size())),
                eq(object, Symbols.ENUM_CONSTANT.apply(test.arg(1), ordinal))));
    for (int i = 0; names && i < constants.size(); i++) {
      known.add(
          implies(
              eq(ordinal, Terms.integer(i)),
              eq(Symbols.ENUM_NAME.apply(object), new Term.Text(constants.get(i).name()))));
    }
    facts.add(implies(and(ne(object, NULL), test), and(known)));
  }
}
