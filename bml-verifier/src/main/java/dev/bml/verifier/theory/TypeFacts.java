package dev.bml.verifier.theory;

import static dev.bml.verifier.heap.Symbols.ELEMENT_TYPE;
import static dev.bml.verifier.heap.Symbols.SUBTYPE;
import static dev.bml.verifier.heap.Symbols.type;
import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.eq;
import static dev.bml.verifier.il.Terms.implies;

import dev.bml.attributes.Type;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Symbol;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;

/**
 * Subtyping among the types of one query, in an open world.
 *
 * <p>Classes form a tree, so each gets a range of ranks that holds those of its subclasses, known
 * or not. Interfaces are predicates. Final and sealed types are closed.
 */
final class TypeFacts {
  private static final Symbol RANK = Symbol.of("rank", Sort.Scalar.INT, Sort.Scalar.TOKEN);
  private static final Type OBJECTS = new Type.ArrayType(Type.ClassType.OBJECT);

  private final Hierarchy hierarchy;
  private final Set<Type> types = new LinkedHashSet<>();
  private final Map<Type, int[]> ranks = new HashMap<>();
  private final Set<Term> defined = new HashSet<>();
  private final List<Term> facts = new ArrayList<>();

  TypeFacts(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  List<Term> about(Set<Term> terms) {
    List<Term.App> tests = Facts.uses(terms, SUBTYPE);
    terms.stream()
        .filter(Term.TypeName.class::isInstance)
        .forEach(name -> add(((Term.TypeName) name).type()));
    rank(
        Type.ClassType.OBJECT,
        0,
        types.stream()
            .filter(this::isRanked)
            .collect(Collectors.groupingBy(this::parent, LinkedHashMap::new, Collectors.toList())));
    for (Type known : types) {
      int[] range =
          ranks.get(
              known instanceof Type.ArrayType array && array.element().isReference()
                  ? OBJECTS
                  : known);
      if (!tests.isEmpty()) {
        facts.add(eq(RANK.apply(type(known)), Terms.integer(range == null ? 0 : range[0])));
      }
      if (known instanceof Type.ArrayType array) {
        facts.add(eq(ELEMENT_TYPE.apply(type(known)), type(array.element())));
      }
    }
    for (Term.App test : tests) {
      if (test.arg(1) instanceof Term.TypeName known) {
        facts.add(eq(test, below(test.arg(0), known.type())));
      } else {
        dynamic(test, tests);
      }
    }
    return facts;
  }

  private void add(Type type) {
    if (!types.add(type)) {
      return;
    } else if (type instanceof Type.ArrayType array) {
      add(array.element());
      if (array.element().isReference()) {
        add(OBJECTS);
      }
    }
    permitted(type).forEach(this::add);
  }

  private List<Type> permitted(Type type) {
    return hierarchy.known(type).map(known -> known.node().permittedSubclasses).stream()
        .flatMap(List::stream)
        .<Type>map(Type.ClassType::new)
        .toList();
  }

  private boolean isRanked(Type type) {
    return type instanceof Type.ArrayType array
        ? !array.element().isReference() || type.equals(OBJECTS)
        : !type.equals(Type.ClassType.OBJECT)
            && hierarchy.known(type).filter(known -> !known.is(Opcodes.ACC_INTERFACE)).isPresent();
  }

  private Type parent(Type type) {
    return hierarchy.known(type).stream()
        .flatMap(known -> hierarchy.supertypes(known).stream().skip(1))
        .<Type>map(ClassInfo::type)
        .filter(above -> types.contains(above) && isRanked(above))
        .findFirst()
        .orElse(Type.ClassType.OBJECT);
  }

  private int rank(Type type, int first, Map<Type, List<Type>> children) {
    int last = first;
    for (Type child : children.getOrDefault(type, List.of())) {
      last = rank(child, last + 1, children);
    }
    ranks.put(type, new int[] {first, last});
    return last;
  }

  private boolean isClosed(Type type) {
    return type instanceof Type.ArrayType array
        ? isClosed(array.element())
        : !type.isReference()
            || hierarchy.known(type).filter(known -> known.is(Opcodes.ACC_FINAL)).isPresent();
  }

  /** The formula for a subtype test against a known type. Adds the facts that it needs. */
  private Term below(Term subject, Type type) {
    if (subject instanceof Term.TypeName known
        && (hierarchy.known(known.type()).isPresent()
            || !(known.type() instanceof Type.ClassType))) {
      return Terms.bool(hierarchy.isSubtype(known.type(), type));
    } else if (type.equals(Type.ClassType.OBJECT)) {
      return Terms.and(
          types.stream()
              .filter(other -> !other.isReference())
              .map(other -> Terms.ne(subject, type(other)))
              .toList());
    } else if (isClosed(type)) {
      return eq(subject, type(type));
    } else if (type instanceof Type.ArrayType array && !type.equals(OBJECTS)) {
      return and(below(subject, OBJECTS), below(ELEMENT_TYPE.apply(subject), array.element()));
    }
    int[] range = ranks.get(type);
    Term test =
        range == null
            ? SUBTYPE.apply(subject, type(type))
            : Arithmetic.within(
                Terms.integer(range[0]), RANK.apply(subject), Terms.integer(range[1] + 1L));
    if (defined.add(test)) {
      define(subject, type, test, range == null);
    }
    return test;
  }

  private void define(Term subject, Type type, Term test, boolean isInterface) {
    if (!permitted(type).isEmpty()) {
      boolean concrete =
          hierarchy.known(type).filter(known -> !known.is(Opcodes.ACC_ABSTRACT)).isPresent();
      facts.add(
          implies(
              test,
              Terms.or(
                  eq(subject, type(type)),
                  Terms.or(permitted(type).stream().map(kind -> below(subject, kind)).toList()))));
      if (!concrete && Symbols.TYPE_OF.heads(subject)) {
        facts.add(Terms.ne(subject, type(type)));
      }
    }
    for (Type other : isInterface ? types : Set.<Type>of()) {
      if (hierarchy.isSubtype(other, type)) {
        // Object[] speaks for other arrays, whose elements may be of this very type, without end.
        if (!(other instanceof Type.ArrayType) || isRanked(other)) {
          facts.add(
              implies(other.equals(type) ? eq(subject, type(type)) : below(subject, other), test));
        }
      } else if (hierarchy.known(other).isPresent() || !(other instanceof Type.ClassType)) {
        facts.add(implies(eq(subject, type(other)), Terms.not(test)));
      }
    }
  }

  /** A test against a type that is not known, as in an array store. */
  private void dynamic(Term.App test, List<Term.App> tests) {
    Term subject = test.arg(0);
    Term bound = test.arg(1);
    facts.add(implies(eq(subject, bound), test));
    for (Type known : types) {
      facts.add(implies(eq(bound, type(known)), eq(test, below(subject, known))));
      facts.add(implies(and(test, below(bound, known)), below(subject, known)));
    }
    for (Term.App next : tests) {
      if (next.arg(0).equals(bound) && !(next.arg(1) instanceof Term.TypeName)) {
        facts.add(implies(and(test, next), SUBTYPE.apply(subject, next.arg(1))));
      }
    }
  }
}
