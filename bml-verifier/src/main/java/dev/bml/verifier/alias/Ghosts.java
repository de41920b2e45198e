package dev.bml.verifier.alias;

import dev.bml.attributes.Clause;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.attributes.Visibility;
import dev.bml.verifier.effect.HeapUse;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.pointsto.Thing;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Program;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the initialiser and the {@code set} statements at hand can put into a ghost field. */
public final class Ghosts {
  private final Program program;
  private final Hierarchy hierarchy;
  private final PointsTo pointsTo;

  Ghosts(Program program, PointsTo pointsTo) {
    this.hierarchy = program.hierarchy();
    this.pointsTo = pointsTo;
    this.program = program;
  }

  /**
   * Whether the field is private, gets only arrays that a clause makes for it, and passes them to
   * no other variable.
   */
  public boolean hasOwnArrays(FieldInfo field) {
    FieldSpec spec = field.spec();
    return spec != null
        && field.node() == null
        && !field.isModel()
        && spec.visibility() == Visibility.PRIVATE
        && values(field).allMatch(this::isMade)
        && Stream.concat(
                Ownership.nest(hierarchy, field.owner())
                    .flatMap(type -> type.fields().stream())
                    .flatMap(Ghosts::initializer),
                pointsTo.solution().bodies().stream()
                    .flatMap(Ghosts::sets)
                    .map(set -> set.value().expr()))
            .noneMatch(
                value ->
                    !(isMade(value) && cannotHold(value.type(), field))
                        && !value.type().isIntegral()
                        && value.type() != Type.Primitive.BOOLEAN
                        && mentions(value, field));
  }

  /** The objects that the field can hold, apart from arrays that only clauses see. */
  Reached held(FieldInfo field) {
    if (!PointsTo.isFollowed(field.type())) {
      return Reached.NOTHING;
    }
    return values(field)
        .map(
            value ->
                value instanceof Expr.Field read && hierarchy.field(read.field()).node() != null
                    ? Reached.of(pointsTo.solution().things(hierarchy.field(read.field())))
                    : value instanceof Expr.NullLiteral
                            || (isMade(value)
                                && field.type() instanceof Type.ArrayType array
                                && !array.element().isReference())
                        ? Reached.NOTHING
                        : Reached.ANYTHING)
        .reduce(Reached.NOTHING, Reached::or);
  }

  /**
   * The objects in an array, sequence or set, if they are all parts of the field's own object: each
   * method that sets it works only on that object, on its parts and on new ones.
   */
  Optional<Set<Thing>> members(FieldInfo field) {
    Type element =
        field.type() instanceof Type.ArrayType array
            ? array.element()
            : field.type() instanceof Type.ValueType value && value.arguments().size() == 1
                ? value.arguments().get(0)
                : Type.Primitive.VOID;
    if (field.isStatic()
        || field.isModel()
        || field.node() != null
        || hierarchy.known(element).filter(hierarchy::isAtHand).isEmpty()
        || hierarchy.mayBeBoth(element, field.owner().type())
        || initializer(field).anyMatch(value -> !isOwn(value, field, element))) {
      return Optional.empty();
    }
    List<Body> setters =
        pointsTo.solution().bodies().stream()
            .filter(body -> sets(body).anyMatch(set -> mentions(set.target(), field)))
            .toList();
    Set<Thing> things = new LinkedHashSet<>();
    setters.stream()
        .flatMap(body -> body.ops.stream())
        .filter(op -> isOf(op, element))
        .forEach(op -> things.addAll(op.things()));
    return Optional.of(things)
        .filter(unused -> setters.stream().allMatch(body -> keepsToItself(body, field, element)));
  }

  private boolean keepsToItself(Body body, FieldInfo field, Type element) {
    return !body.isLambda()
        && !body.method.isStatic()
        && sets(body)
            .allMatch(
                set ->
                    isOwn(set.target(), field, element)
                        && isOwn(set.value().expr(), field, element))
        && body.ops.stream().allMatch(op -> staysWithin(op, element));
  }

  /** Whether the op neither brings in an object of the type from elsewhere, nor lets one out. */
  private boolean staysWithin(Operation op, Type element) {
    boolean takes =
        op.operands.stream().flatMap(List::stream).anyMatch(source -> isOf(source, element));
    return switch (op.kind) {
      case NEW, NULL, NULL_TEST, TEST, USE -> true;
      case READ, WRITE ->
          !(takes || isOf(op, element))
              || (!op.field().isStatic()
                  && op.sources(0).stream()
                      .allMatch(
                          source ->
                              op.body.isThis(source)
                                  || isOf(source, element)
                                  || source.kind == Operation.Kind.NULL));
      case CALL ->
          !isOf(op, element)
              && (!takes
                  || (op.target() != null
                      && op.target().method().isConstructor()
                      && hierarchy.isSubtype(op.target().method().owner().type(), element)));
      default -> !takes && !isOf(op, element);
    };
  }

  private boolean isOf(Operation op, Type element) {
    return op.kind != Operation.Kind.NULL
        && op.type.isReference()
        && hierarchy.mayBeBoth(op.type, element);
  }

  /**
   * Whether all objects in the value come from the method's locals, its own object and the parts of
   * those.
   */
  private boolean isOwn(Expr value, FieldInfo field, Type element) {
    return !Exprs.contains(
        value,
        part ->
            (part.type().isReference()
                    || part.type() instanceof Type.ValueType
                    || part.type() == Type.Primitive.ANY)
                && switch (HeapUse.of(part)) {
                  case FIELD -> !isOwnField((Expr.Field) part, field, element);
                  case CALL -> !isMade(part);
                  case NONE ->
                      part instanceof Expr.Bound
                          || part instanceof Expr.Stack
                          || ((part instanceof Expr.Local || part instanceof Expr.Parameter)
                              && !hierarchy.isSubtype(part.type(), element));
                  case ELEMENT, NEW_ARRAY, QUANTIFIER -> false;
                  case ALL_ELEMENTS, INVARIANTS, CONSTRUCTOR, CONCATENATION -> true;
                });
  }

  private boolean isOwnField(Expr.Field read, FieldInfo field, Type element) {
    FieldInfo named = hierarchy.field(read.field());
    boolean plain =
        named.type() instanceof Type.ValueType value
            && value.arguments().stream().allMatch(Type::isIntegral);
    return plain
        || (named.equals(field)
            ? read.receiver() instanceof Expr.This
            : named.node() != null
                && !named.isStatic()
                && hierarchy.isSubtype(named.type(), element));
  }

  /** A clone is a call of the JDK that promises a new array. */
  private boolean isMade(Expr value) {
    if (value instanceof Expr.Cast cast) {
      return isMade(cast.operand());
    }
    Program.Target target =
        value instanceof Expr.Call call
                && call.receiver() == null
                && call.type() instanceof Type.ArrayType
            ? program.target(call.method(), null, false)
            : null;
    return value instanceof Expr.NullLiteral
        || HeapUse.of(value) == HeapUse.NEW_ARRAY
        || (target != null && target.contract().isJdk() && target.contract().promisesFresh());
  }

  private boolean cannotHold(Type made, FieldInfo field) {
    return made instanceof Type.ArrayType array
        && !(array.element().isReference() && hierarchy.mayBeBoth(array.element(), field.type()));
  }

  private Stream<Expr> values(FieldInfo field) {
    return Stream.concat(
        initializer(field),
        pointsTo.solution().bodies().stream()
            .flatMap(Ghosts::sets)
            .filter(set -> isField(set.target(), field))
            .map(set -> set.value().expr()));
  }

  private static Stream<Expr> initializer(FieldInfo field) {
    return Stream.ofNullable(field.spec())
        .flatMap(spec -> Stream.ofNullable(spec.initializer()))
        .map(Clause::expr);
  }

  private static Stream<Statement.Assign> sets(Body body) {
    return body.method.points().stream()
        .map(CodeSpec.Point::statement)
        .filter(Statement.Assign.class::isInstance)
        .map(Statement.Assign.class::cast);
  }

  private boolean mentions(Expr expr, FieldInfo field) {
    return Exprs.contains(expr, part -> isField(part, field));
  }

  private boolean isField(Expr expr, FieldInfo field) {
    return expr instanceof Expr.Field read
        && read.field().name().equals(field.name())
        && hierarchy.field(read.field()).equals(field);
  }
}
