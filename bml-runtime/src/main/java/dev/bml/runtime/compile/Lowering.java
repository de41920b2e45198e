package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.attributes.ValueOperator;
import dev.bml.attributes.Variable;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.runtime.support.Copies;
import dev.bml.runtime.support.Table;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a clause so that it speaks only of the present. What it reads of the past is kept at
 * that {@link Moment}: a value, a copy of an array or collection, or a table of values.
 */
public final class Lowering {
  private static final Type.ArrayType KEY = new Type.ArrayType(Type.ClassType.OBJECT);
  private static final Type TABLE = new Type.ClassType(Assembler.nameOf(Table.class));
  private static final Variable FILLING = new Variable(Integer.MIN_VALUE, "table", TABLE);
  private static final Set<String> LOOKUPS =
      Set.of(
          "get",
          "getOrDefault",
          "contains",
          "containsKey",
          "containsValue",
          "indexOf",
          "lastIndexOf");
  private static final Set<String> COLLECTIONS =
      Stream.of("Collection", "List", "ArrayList", "Set", "HashSet", "Map", "HashMap")
          .map(name -> "java/util/" + name)
          .collect(Collectors.toSet());

  private final Hierarchy hierarchy;
  private final @Nullable Moment entry;
  private final @Nullable Moment loop;
  private final Map<Expr, Expr> olds;

  /** The quantifiers around the expression, outermost first. */
  private final List<Expr.Quantified> enclosing;

  private Lowering(
      Hierarchy hierarchy,
      @Nullable Moment entry,
      @Nullable Moment loop,
      Map<Expr, Expr> olds,
      List<Expr.Quantified> enclosing) {
    this.hierarchy = hierarchy;
    this.entry = entry;
    this.loop = loop;
    this.olds = olds;
    this.enclosing = enclosing;
  }

  /** For a clause in which {@code \old} means the present, such as a precondition. */
  public static Lowering ofPresent(Hierarchy hierarchy) {
    return new Lowering(hierarchy, null, null, Map.of(), List.of());
  }

  /** With {@code \old} meaning this moment. */
  public Lowering since(Moment moment) {
    return new Lowering(hierarchy, moment, loop, olds, enclosing);
  }

  /** With {@link Expr.AtLoopEntry} meaning this moment. */
  public Lowering inLoop(Moment moment) {
    return new Lowering(hierarchy, entry, moment, olds, enclosing);
  }

  /** With the variable of an {@code old} clause standing for this value. */
  public Lowering with(Variable variable, Expr value) {
    Map<Expr, Expr> more = new HashMap<>(olds);
    more.put(new Expr.Bound(variable), value);
    return new Lowering(hierarchy, entry, loop, more, enclosing);
  }

  /** A ghost local is kept in a box, in this variable. */
  public static Expr boxOf(Expr.Ghost ghost) {
    return new Expr.Ghost(
        new Variable(ghost.variable().id(), ghost.variable().name(), Type.ClassType.OBJECT));
  }

  public Expr lower(Expr expr) {
    return lower(expr, null);
  }

  /** The value at a moment, or for null the present one. */
  private Expr lower(Expr expr, @Nullable Moment moment) {
    if (expr instanceof Expr.Old old) {
      return lower(old.operand(), entry);
    } else if (expr instanceof Expr.AtLoopEntry old) {
      return lower(old.operand(), loop);
    } else if (expr instanceof Expr.NotModified clause) {
      return lower(Unchanged.of(hierarchy, clause), moment);
    } else if (moment != null && isKnown(expr, moment) && !isSameLater(expr)) {
      return moment.keep(at(moment).lower(expr));
    } else if (expr instanceof Expr.Ghost ghost) {
      return Intrinsics.unbox(boxOf(ghost), ghost.type());
    } else if (expr instanceof Expr.Bound) {
      return olds.getOrDefault(expr, expr);
    } else if (moment != null && readsHeap(expr)) {
      return read(expr, moment);
    }
    Lowering inner =
        expr instanceof Expr.Quantified quantified ? within(Domains.normalised(quantified)) : this;
    return Exprs.mapChildren(expr, child -> inner.lower(child, moment));
  }

  /** For an expression that is evaluated at the moment. */
  private Lowering at(Moment moment) {
    return new Lowering(hierarchy, moment.equals(entry) ? null : entry, null, olds, List.of());
  }

  private Lowering within(Expr.Quantified quantifier) {
    return new Lowering(
        hierarchy,
        entry,
        loop,
        olds,
        Stream.concat(enclosing.stream(), Stream.of(quantifier)).toList());
  }

  private boolean isKnown(Expr expr, Moment moment) {
    return Traits.freeVariables(expr).stream()
        .allMatch(variable -> olds.containsKey(variable) || moment.knows(variable));
  }

  /** Whether it needs no keeping itself. Unbounded arithmetic is cheaper done later, on longs. */
  private static boolean isSameLater(Expr expr) {
    return expr instanceof Expr.This
        || expr instanceof Expr.Parameter
        || expr instanceof Expr.Bound
        || (expr.type() == Type.Primitive.BIGINT
            && (expr instanceof Expr.Binary
                || expr instanceof Expr.Unary
                || expr instanceof Expr.Cast));
  }

  private boolean readsHeap(Expr expr) {
    if (expr instanceof Expr.Field read) {
      return !hierarchy.field(read.field()).isFinal();
    }
    return expr instanceof Expr.Call call
        ? !Traits.isOfValues(call)
        : expr instanceof Expr.Element
            || expr instanceof Expr.New
            || expr instanceof Expr.Concat
            || expr instanceof Expr.NonNullElements
            || (expr instanceof Expr.Operation operation
                && operation.operator() == ValueOperator.OF_ARRAY)
            || expr instanceof Expr.InvariantFor;
  }

  /** A read of the past, at a place that is only known later. */
  private Expr read(Expr expr, Moment moment) {
    Expr copied = expr instanceof Expr.Element element ? fromCopy(element, 1, moment) : null;
    if (copied != null) {
      return copied;
    } else if (expr instanceof Expr.Call call
        && call.receiver() != null
        && isKnown(call.receiver(), moment)
        && COLLECTIONS.contains(call.method().owner())
        && LOOKUPS.contains(call.method().signature().name())) {
      Expr copy =
          moment.keep(
              Intrinsics.call(Copies.class, "ofCollection", at(moment).lower(call.receiver())));
      MethodRef method =
          new MethodRef(
              call.method().owner().replaceFirst("Array|Hash", ""), call.method().signature());
      return new Expr.Call(
          copy,
          method,
          call.arguments().stream().map(argument -> lower(argument, moment)).toList(),
          false);
    }
    return fromTable(expr, moment);
  }

  /** For {@code a[i][j]}, the copy of {@code a} has to be two levels deep. */
  private @Nullable Expr fromCopy(Expr.Element element, int depth, Moment moment) {
    Expr array = element.array();
    Expr copy;
    if (isKnown(array, moment)) {
      Expr kept =
          moment.keep(
              Intrinsics.call(
                  Copies.class, "ofArray", at(moment).lower(array), Formulas.number(depth)));
      copy = new Expr.Cast(Expr.CastKind.IMPLICIT, kept, array.type());
    } else {
      copy = array instanceof Expr.Element outer ? fromCopy(outer, depth + 1, moment) : null;
    }
    return copy == null
        ? null
        : new Expr.Element(copy, lower(element.index(), moment), element.type());
  }

  /** Evaluates it at the moment, for all values that the quantifiers around it had then. */
  private Expr fromTable(Expr expr, Moment moment) {
    List<Variable> bound = enclosing.stream().flatMap(each -> each.variables().stream()).toList();
    Predicate<Expr> available =
        variable -> isKnown(variable, moment) || Traits.mentions(variable, bound);
    List<Variable> used =
        bound.stream().filter(variable -> Traits.mentions(expr, List.of(variable))).toList();
    if (!Traits.freeVariables(expr).stream().allMatch(available)
        || !used.stream().allMatch(variable -> isValue(variable.type()))) {
      throw new NotExecutable(
          "the old value of "
              + BmlPrinter.print(expr)
              + " cannot be kept, as it is not known in time what to keep");
    }
    Expr key =
        new Expr.ArrayLiteral(
            used.stream().map(variable -> Intrinsics.box(new Expr.Bound(variable))).toList(), KEY);
    Expr table = new Expr.Bound(FILLING);
    Expr fill =
        Intrinsics.call(Table.class, "put", table, key, Intrinsics.attempt(at(moment).lower(expr)));
    for (int i = enclosing.size() - 1; i >= 0; i--) {
      Expr.Quantified outer = enclosing.get(i);
      if (Traits.mentions(fill, outer.variables())) {
        // What the range says of anything but the variables' bounds may not hold yet.
        List<Expr> range =
            outer.range().conjuncts().stream()
                .filter(
                    conjunct ->
                        Domains.mayLimit(conjunct, outer.variables())
                            && Traits.freeVariables(conjunct).stream().allMatch(available))
                .map(at(moment)::lower)
                .toList();
        fill = Formulas.exists(outer.variables(), Formulas.all(range), fill);
      }
    }
    Expr filled =
        new Expr.Let(
            FILLING,
            Intrinsics.call(Table.class, "empty"),
            Intrinsics.call(Table.class, "filled", table, Intrinsics.attempt(fill)));
    return Intrinsics.unbox(
        Intrinsics.call(Table.class, "get", moment.keep(filled), key), expr.type());
  }

  private static boolean isValue(Type type) {
    return !type.isReference()
        || type.equals(Type.ClassType.STRING)
        || JavaLang.unboxed(type) != null;
  }
}
