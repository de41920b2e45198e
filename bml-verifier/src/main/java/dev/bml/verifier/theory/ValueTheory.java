package dev.bml.verifier.theory;

import static dev.bml.verifier.il.Sort.Scalar.BOOL;
import static dev.bml.verifier.il.Sort.Scalar.INTEGER;
import static dev.bml.verifier.il.Terms.ZERO;
import static dev.bml.verifier.il.Terms.eq;
import static dev.bml.verifier.il.Terms.implies;

import dev.bml.attributes.Type.ValueType.Kind;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.IlPrinter;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Symbol;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sequences, sets, maps and sets of locations. A value is a number that stands for it, with 0 for
 * the empty one, and so is each element. Every operation is a comprehension: a function of the
 * parts of its definition, of which the theory knows the size, the members and the elements.
 */
public final class ValueTheory {
  /** The index, member or key that a definition speaks of. */
  public static final Term.Bound POSITION = new Term.Bound("position", INTEGER);

  /** The object, the number of the part of the heap, and the index of a location. */
  public static final List<Term.Bound> LOCATION =
      List.of(new Term.Bound("holder", INTEGER), new Term.Bound("part", INTEGER), POSITION);

  private static final String PREFIX = "value ";

  private final Map<String, Shape> shapes = new HashMap<>();
  private final Set<Kind> observed = EnumSet.noneOf(Kind.class);
  private boolean counts;

  /** If it is {@code sized}, the first argument is the size. */
  private record Shape(
      Kind kind, boolean sized, List<Term.Bound> holes, Term member, Term element) {
    Term at(Term body, List<? extends Term> position, Term.App value) {
      return Abstraction.fill(
          body,
          holes,
          Stream.concat(
                  position.stream(), value.args().stream().skip(sized ? 1 : 0).map(Terms::bare))
              .toList());
    }
  }

  /** The variables of a definition of that kind. */
  public static List<Term.Bound> variables(Kind kind) {
    return kind == Kind.LOCSET ? LOCATION : List.of(POSITION);
  }

  /** Whether the term asks a value about a position. */
  public static boolean isLookup(Term term) {
    return term instanceof Term.App app && app.symbol().startsWith(PREFIX) && app.args().size() > 1;
  }

  /**
   * The sequence that has the element at each {@link #POSITION} below the length, if that is
   * positive.
   */
  public Term sequence(Term length, Term element) {
    return define(
        Kind.SEQ, Terms.ite(Arithmetic.lt(length, ZERO), ZERO, length), Terms.TRUE, element);
  }

  /**
   * A set, map or set of locations, by formulas over its {@link #variables}.
   *
   * @param size the number of members, which must be finite; null to leave it unsaid
   */
  public Term define(Kind kind, @Nullable Term size, Term member, Term element) {
    Abstraction parts = new Abstraction(variables(kind));
    Term members = kind == Kind.SEQ ? member : parts.shapeOf(member);
    Term elements = hasElements(kind) ? parts.shapeOf(element) : ZERO;
    List<Sort> sorts =
        Stream.concat(
                Stream.ofNullable(size).map(unused -> INTEGER), parts.argumentSorts().stream())
            .toList();
    String name = kind + " " + IlPrinter.print(members) + " " + IlPrinter.print(elements) + sorts;
    shapes.putIfAbsent(name, new Shape(kind, size != null, parts.holes(), members, elements));
    return new Symbol(name, sorts, INTEGER)
        .apply(Stream.concat(Stream.ofNullable(size), parts.arguments().stream()).toList());
  }

  private static boolean hasElements(Kind kind) {
    return kind == Kind.SEQ || kind == Kind.MAP;
  }

  /** The same value over the images of the parts of its definition. */
  public Term map(Term value, UnaryOperator<Term> image) {
    return value instanceof Term.App app && shapes.containsKey(app.symbol())
        ? Terms.rebuild(app, app.args().stream().map(Terms::bare).map(image).toList())
        : image.apply(value);
  }

  /** Says that a clause asks for the size of a set or map, so that its facts are of use. */
  public void count() {
    counts = true;
  }

  public Term size(Kind kind, Term value) {
    return observe(
        kind,
        value,
        ZERO,
        (shape, made) -> shape.sized() ? Terms.bare(made.arg(0)) : sizeOf(kind, made),
        opaque -> sizeOf(kind, opaque));
  }

  /** Whether a set or map has a member, or a set of locations a location. */
  public Term has(Kind kind, Term value, List<? extends Term> member) {
    return observe(
        kind,
        value,
        Terms.FALSE,
        (shape, made) -> shape.at(shape.member(), member, made),
        opaque -> lookup("has", BOOL, kind, opaque, member));
  }

  /** What a sequence or map has at a position. */
  public Term element(Kind kind, Term value, Term position) {
    return observe(
        kind,
        value,
        ZERO,
        (shape, made) -> shape.at(shape.element(), List.of(position), made),
        opaque -> lookup("at", INTEGER, kind, opaque, List.of(position)));
  }

  /** Where the definition is at hand, the solver never sees the value. */
  private Term observe(
      Kind kind,
      Term value,
      Term ofEmpty,
      BiFunction<Shape, Term.App, Term> defined,
      UnaryOperator<Term> opaque) {
    observed.add(kind);
    if (Terms.bare(value) instanceof Term.App app) {
      Shape shape = shapes.get(app.symbol());
      if (shape != null && shape.kind() == kind) {
        return defined.apply(shape, app);
      } else if (app.op() == Op.ITE) {
        return Terms.ite(
            app.arg(0),
            observe(kind, app.arg(1), ofEmpty, defined, opaque),
            observe(kind, app.arg(2), ofEmpty, defined, opaque));
      }
    }
    return value.equals(ZERO) ? ofEmpty : opaque.apply(value);
  }

  private static Term sizeOf(Kind kind, Term value) {
    return lookup("size", INTEGER, kind, value, List.of());
  }

  private static Term lookup(
      String name, Sort result, Kind kind, Term value, List<? extends Term> position) {
    return new Symbol(
            PREFIX + kind + " " + name, Collections.nCopies(position.size() + 1, INTEGER), result)
        .apply(Stream.concat(Stream.of(value), position.stream()).toList());
  }

  /** Whether the theory speaks of the function. */
  boolean knows(Term.App application) {
    return application.symbol().startsWith(PREFIX) || shapes.containsKey(application.symbol());
  }

  List<Term> about(Set<Term> terms) {
    List<Term> facts = new ArrayList<>();
    for (Term term : observed.isEmpty() ? Set.<Term>of() : terms) {
      Shape shape = term instanceof Term.App app ? shapes.get(app.symbol()) : null;
      if (shape != null) {
        definition(shape, (Term.App) term, facts);
      }
    }
    for (Kind kind : observed) {
      Set<String> used =
          terms.stream()
              .filter(term -> term.is(Op.APPLY))
              .map(term -> ((Term.App) term).symbol())
              .collect(Collectors.toSet());
      if (used.contains(PREFIX + kind + " has")) {
        facts.add(Terms.not(lookup("has", BOOL, kind, ZERO, variables(kind))));
      }
      for (Term term : terms) {
        if (term instanceof Term.App size && size.symbol().equals(PREFIX + kind + " size")) {
          sizes(kind, size, facts);
        }
      }
    }
    return facts;
  }

  private void definition(Shape shape, Term.App value, List<Term> facts) {
    Kind kind = shape.kind();
    List<Term.Bound> position = variables(kind);
    Term member =
        kind == Kind.SEQ
            ? Arithmetic.within(ZERO, POSITION, size(kind, value))
            : has(kind, value, position);
    if (shape.sized()) {
      facts.add(eq(sizeOf(kind, value), size(kind, value)));
    }
    if (kind != Kind.SEQ) {
      facts.add(eq(lookup("has", BOOL, kind, value, position), member));
    }
    if (hasElements(kind)) {
      facts.add(
          implies(
              member,
              eq(lookup("at", INTEGER, kind, value, position), element(kind, value, POSITION))));
    }
  }

  private void sizes(Kind kind, Term.App size, List<Term> facts) {
    Term value = size.arg(0);
    facts.add(Arithmetic.le(ZERO, size));
    facts.add(eq(sizeOf(kind, ZERO), ZERO));
    if (kind != Kind.SEQ && counts) {
      Term any = Arithmetic.lt(ZERO, size);
      facts.add(implies(lookup("has", BOOL, kind, value, List.of(POSITION)), any));
      facts.add(eq(any, Terms.ne(value, ZERO)));
      facts.add(
          implies(
              any,
              lookup(
                  "has",
                  BOOL,
                  kind,
                  value,
                  List.of(lookup("some", INTEGER, kind, value, List.of())))));
    }
  }
}
