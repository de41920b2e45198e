package dev.bml.verifier.alias;

import static dev.bml.verifier.alias.Reached.ANYTHING;
import static dev.bml.verifier.alias.Reached.HOLDER;
import static dev.bml.verifier.alias.Reached.NOTHING;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Type;
import dev.bml.attributes.ValueOperator;
import dev.bml.attributes.Variable;
import dev.bml.verifier.effect.HeapUse;
import dev.bml.verifier.effect.Mentions;
import dev.bml.verifier.library.JdkCollections;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.pointsto.Thing;
import dev.bml.verifier.program.Bootstrap;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Graphs;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what one clause reads, through {@code represents} clauses and the contracts and code of
 * pure methods.
 */
final class PartSearch {

  private final Program program;
  private final PointsTo pointsTo;
  private final Construction construction;
  private final Ghosts ghosts;
  private final Holder holder;
  private final Expr clause;
  private final Map<List<Object>, Reached> results = new HashMap<>();
  private final Set<List<Object>> visited = new HashSet<>();
  private boolean grown;

  /** The receiver, or nothing for a static member, and then the arguments. */
  private record Names(List<Reached> operands, Map<Variable, Reached> bound) {}

  PartSearch(
      Program program, PointsTo pointsTo, Construction construction, Holder holder, Expr clause) {
    this.construction = construction;
    this.ghosts = new Ghosts(program, pointsTo);
    this.program = program;
    this.pointsTo = pointsTo;
    this.holder = holder;
    this.clause = clause;
  }

  void run() {
    do {
      grown = false;
      visited.clear();
      value(clause, new Names(List.of(HOLDER), Map.of()));
    } while (grown);
  }

  private Reached value(Expr expr, Names names) {
    if (expr instanceof Expr.Let let) {
      Map<Variable, Reached> bound = new HashMap<>(names.bound());
      bound.put(let.variable(), value(let.value(), names));
      return value(let.body(), new Names(names.operands(), bound));
    } else if (expr instanceof Expr.Quantified all) {
      Names inner = new Names(names.operands(), new HashMap<>(names.bound()));
      Expr guard =
          all.body() instanceof Expr.Binary rule
                  && rule.operator() == Expr.BinaryOperator.IMPLIES
                  && all.quantifier() == Expr.Quantifier.FORALL
              ? rule.left()
              : Expr.BooleanLiteral.TRUE;
      Stream.of(all.range(), guard)
          .flatMap(range -> range.conjuncts().stream())
          .forEach(conjunct -> bindElements(conjunct, all.variables(), inner));
      value(all.range(), inner);
      return value(all.body(), inner);
    } else if (expr instanceof Expr.This) {
      return names.operands().get(0);
    } else if (expr instanceof Expr.Parameter named) {
      return names.operands().get(named.index() + 1);
    } else if (expr instanceof Expr.Bound variable) {
      return PointsTo.isFollowed(expr.type())
          ? names.bound().getOrDefault(variable.variable(), ANYTHING)
          : NOTHING;
    }
    List<Reached> operands =
        Exprs.children(expr).stream().map(child -> value(child, names)).toList();
    Optional<Reached> members =
        expr instanceof Expr.Element || expr instanceof Expr.Operation
            ? ownMembers(expr, names)
            : Optional.empty();
    if (members.isPresent()) {
      return PointsTo.isFollowed(expr.type()) ? members.get() : NOTHING;
    }
    Reached all = operands.stream().reduce(NOTHING, Reached::or);
    Reached value =
        switch (HeapUse.of(expr)) {
          case FIELD -> field(program.hierarchy().field(((Expr.Field) expr).field()), all);
          case ELEMENT, ALL_ELEMENTS -> state(operands.get(0), false);
          case INVARIANTS -> invariants(((Expr.InvariantFor) expr).operand().type(), all);
          case CALL -> call((Expr.Call) expr, operands);
          case CONSTRUCTOR, CONCATENATION -> state(all, true).or(all);
          case NONE, NEW_ARRAY, QUANTIFIER ->
              expr instanceof Expr.Result ? NOTHING : isTakenFromValue(expr) ? ANYTHING : all;
        };
    return PointsTo.isFollowed(expr.type()) ? value : NOTHING;
  }

  /**
   * {@code c.contains(x)} limits a variable to the elements, if its objects are equal only to
   * themselves.
   */
  private void bindElements(Expr conjunct, List<Variable> variables, Names names) {
    Hierarchy hierarchy = program.hierarchy();
    if (conjunct instanceof Expr.Call call
        && call.receiver() != null
        && JdkCollections.testsMembership(call.method())
        && call.arguments().get(0) instanceof Expr.Bound bound
        && variables.contains(bound.variable())
        && hierarchy
            .known(bound.type())
            .filter(hierarchy::isAtHand)
            .filter(
                type ->
                    hierarchy.subtypes(type).stream()
                        .map(below -> hierarchy.resolve(below, JavaLang.EQUALS))
                        .allMatch(
                            equals ->
                                equals != null
                                    && equals.owner().type().equals(Type.ClassType.OBJECT)))
            .isPresent()) {
      names.bound().put(bound.variable(), state(value(call.receiver(), names), false));
    } else if (conjunct instanceof Expr.Operation test
        && test.operator() == ValueOperator.CONTAINS
        && test.operands().get(1) instanceof Expr.Bound bound
        && variables.contains(bound.variable())) {
      ownMembers(test, names).ifPresent(members -> names.bound().put(bound.variable(), members));
    }
  }

  private void note(Reached objects, @Nullable FieldInfo field) {
    objects.things().stream()
        .filter(thing -> field != null || !thing.facts().readOnly())
        .forEach(thing -> holder.reads.add(new Holder.Read(holder, clause, thing, field)));
    if (objects.any()) {

      holder.reads.add(new Holder.Read(holder, clause, null, field));
    }
  }

  private Reached field(FieldInfo field, Reached object) {
    if (field.isObjectState()) {
      return state(object, false);
    }
    boolean own =
        field.isStatic() ? holder.isStatic && field.owner().equals(holder.type) : object.holder();
    holder.things.addAll(object.things());
    if (field.isStatic()
        ? !own && !field.owner().isJdk() && (field.node() == null || field.node().value == null)
        : own && isWrittenUnawares(field)) {
      note(ANYTHING, field);
    }
    if (!field.isFinal()
        || (!field.isStatic() && !field.type().isReference() && construction.isSetLate(field))) {
      note(object, field);
    }
    if (PointsTo.isFollowed(field.type())) {
      if (own) {
        holder.entries.add(field);
      }
      if (!object.things().isEmpty() || object.any()) {
        holder.paths.add(field);
      }
    }
    return field.isModel()
        ? represented(field, object)
        : field.node() == null ? ghosts.held(field) : Reached.of(pointsTo.solution().things(field));
  }

  /** A dependency was verified without the clauses that the inputs add about its fields. */
  private boolean isWrittenUnawares(FieldInfo field) {
    return !field.isFinal()
        && field.owner().origin() == ClassInfo.Origin.DEPENDENCY
        && holder.type.origin() == ClassInfo.Origin.INPUT;
  }

  private Reached represented(FieldInfo field, Reached object) {
    return once(
        List.of(field, object),
        () ->
            Mentions.representations(program, field)
                .map(formula -> value(formula, new Names(List.of(object), Map.of())))
                .reduce(NOTHING, Reached::or));
  }

  private Reached invariants(Type type, Reached object) {
    Hierarchy hierarchy = program.hierarchy();
    return once(
        List.of(type, object),
        () -> {
          hierarchy.known(type).stream()
              .flatMap(known -> hierarchy.related(known).stream())
              .flatMap(
                  owner ->
                      program
                          .nullity()
                          .withElementClauses(owner, ClassSpec.ClauseKind.INVARIANT, false))
              .forEach(each -> value(each.expr(), new Names(List.of(object), Map.of())));
          return NOTHING;
        });
  }

  /**
   * Reads arrays, or objects of a library, and gives what they hold. With {@code deep}, that is
   * printed or compared too.
   */
  private Reached state(Reached objects, boolean deep) {
    if (objects.holder()
        && holder.selves.isEmpty()
        && new JdkValues(program.hierarchy()).mayHaveState(holder.type.type())) {
      pointsTo.solution().thingsOf(holder.type).forEach(holder.selves::add);
    }
    Set<Thing> given = objects.or(Reached.of(objects.holder() ? holder.selves : Set.of())).things();
    Set<Thing> read = deep ? Graphs.reached(given, Thing::contents) : Thing.shownBy(given);
    holder.things.addAll(read);
    note(new Reached(false, read, objects.any()), null);
    Set<Thing> held = new LinkedHashSet<>();
    for (Thing thing : read) {
      held.addAll(thing.elements());
      pointsTo
          .solution()
          .hooks(thing)
          .filter(hook -> deep || !hook.method.isProtocol())
          .forEach(hook -> code(hook, List.of(Reached.of(Set.of(thing)))));
    }
    return new Reached(false, held, objects.any());
  }

  private Reached call(Expr.Call call, List<Reached> operands) {
    Program.Target target =
        program.target(call.method(), null, call.receiver() != null && !call.special());
    Reached all = operands.stream().reduce(NOTHING, Reached::or);
    if (target == null) {
      return state(all, true);
    } else if (target.contract().isJdk()) {
      Reached own = call.receiver() == null || !all.holder() ? NOTHING : bodies(target, operands);
      return library(target, operands).or(own);
    }
    return once(
        List.of(target.contract(), operands),
        () -> {
          Names names =
              new Names(
                  call.receiver() != null
                      ? operands
                      : Stream.concat(Stream.of(NOTHING), operands.stream()).toList(),
                  Map.of());
          Stream<Contract> below =
              target.fixed()
                  ? Stream.empty()
                  : program.hierarchy().subtypes(target.contract().type()).stream()
                      .map(type -> program.target(call.method(), type.type(), true))
                      .filter(Objects::nonNull)
                      .map(Program.Target::contract);
          Reached promised =
              Stream.concat(Stream.of(target.contract()), below)
                  .flatMap(contract -> Mentions.expressions(contract).stream())
                  .distinct()
                  .map(expr -> value(expr, names))
                  .reduce(NOTHING, Reached::or);
          return promised
              .or(bodies(target, operands))
              .or(call.receiver() == null ? NOTHING : lambdas(target, operands))
              .or(pointsTo.solution().body(target.method()) == null ? state(all, false) : NOTHING);
        });
  }

  /**
   * A library compares what it is given, and the keys of a set or a map do not change while they
   * are in it.
   */
  private Reached library(Program.Target target, List<Reached> operands) {
    Contract contract = target.contract();
    Reached all = operands.stream().reduce(NOTHING, Reached::or);
    Contract.Case bounded = contract.accessible();
    if (bounded != null
        && Objects.requireNonNull(bounded.spec().accessible()).locations().isEmpty()) {
      return all.or(
          Reached.of(
              all.things().stream()
                  .flatMap(thing -> thing.elements().stream())
                  .collect(Collectors.toCollection(LinkedHashSet::new))));
    }
    if (contract.has(Modifier.CALLS_BACK)) {
      operands.stream()
          .skip(target.method().isStatic() ? 0 : 1)
          .forEach(argument -> state(argument, true));
    }
    Reached held =
        state(
            all,
            (contract.has(Modifier.CALLS_BACK)
                    && !JdkCollections.looksUpKey(program.hierarchy(), contract))
                || target.method().isProtocol()
                || JdkValues.readsNestedArrays(target.method()));
    return target.method().signature().returnType().equals(Type.ClassType.OBJECT)
        ? operands.stream().skip(target.method().isStatic() ? 0 : 1).reduce(held, Reached::or)
        : held.or(all);
  }

  private Reached bodies(Program.Target target, List<Reached> operands) {
    return program
        .bodies(target)
        .map(pointsTo.solution()::body)
        .filter(Objects::nonNull)
        .distinct()
        .map(body -> code(body, operands))
        .reduce(NOTHING, Reached::or);
  }

  /** The lambdas that the receiver can be. What they have captured lies within them. */
  private Reached lambdas(Program.Target target, List<Reached> operands) {
    Reached receiver = operands.get(0);
    Reached result = NOTHING;
    for (Body lambda : pointsTo.solution().bodies()) {
      if (lambda.isLambda()
          && lambda.lambda().erased().name().equals(target.method().name())
          && program.hierarchy().isSubtype(lambda.lambda().type(), target.method().owner().type())
          && (receiver.any()
              || lambda.maker().things().stream()
                  .anyMatch(made -> made.mayBeAmong(receiver.things())))) {
        holder.things.addAll(receiver.things());
        Stream<Reached> captured =
            lambda.parameters.stream()
                .limit(lambda.lambda().captured().size())
                .map(each -> Reached.of(each.things()));
        result =
            result.or(code(lambda, Stream.concat(captured, operands.stream().skip(1)).toList()));
      }
    }
    return result;
  }

  /** Goes through a body. The parameters beyond the operands can be whatever any call passes. */
  private Reached code(Body body, List<Reached> operands) {
    return once(
        List.of(body, operands),
        () -> {
          Map<Operation, Reached> values = new HashMap<>();
          IntStream.range(0, Math.min(operands.size(), body.parameters.size()))
              .forEach(i -> values.put(body.parameters.get(i), operands.get(i)));
          Function<Collection<Operation>, Reached> of =
              sources ->
                  sources.stream()
                      .map(
                          source ->
                              values.getOrDefault(
                                  source,
                                  source.kind == Operation.Kind.PARAMETER
                                      ? Reached.of(source.things())
                                      : NOTHING))
                      .reduce(NOTHING, Reached::or);
          // A call that only a clause makes passes values that no code does, and a loop passes them
          // round.
          for (boolean more = true; more; ) {
            more = false;
            for (Operation op : body.ops) {
              Reached value =
                  op.kind == Operation.Kind.PARAMETER
                      ? NOTHING
                      : gives(op, op.operands.stream().map(of).toList());
              if (op.kind != Operation.Kind.PARAMETER && PointsTo.isFollowed(op.type)) {
                Reached all = values.getOrDefault(op, NOTHING).or(value);
                more |= !all.equals(values.put(op, all));
              }
            }
          }
          return of.apply(body.returned());
        });
  }

  private Reached gives(Operation op, List<Reached> given) {
    return switch (op.kind) {
      case CAST -> given.get(0);
      case READ -> field(op.field(), given.isEmpty() ? NOTHING : given.get(0));
      case LOAD -> state(given.get(0), false).or(Reached.of(op.things()));
      case LAMBDA ->
          Stream.ofNullable(pointsTo.solution().lambda(Objects.requireNonNull(op.at)))
              .map(lambda -> code(lambda, given))
              .reduce(Reached.of(op.things()), Reached::or);
      case CALL -> called(op, given);
      default -> Reached.of(op.things());
    };
  }

  private Reached called(Operation call, List<Reached> given) {
    if (call.at != null && Bootstrap.of(call.at) == Bootstrap.RECORD_MEMBER) {
      Reached records = given.stream().reduce(NOTHING, Reached::or);
      call.body.method.owner().fields().stream()
          .filter(component -> !component.isStatic())
          .forEach(component -> state(field(component, records), true));
      return NOTHING;
    }
    Program.Target target = call.target();
    Reached result =
        call.callees.stream()
            .map(callee -> code(callee, callee.isLambda() ? List.of() : given))
            .reduce(NOTHING, Reached::or);
    pointsTo.calls().callBacks(call).stream()
        .filter(callee -> callee.isLambda() && !callee.maker().body.equals(call.body))
        .forEach(callee -> code(callee, List.of()));
    if (target != null && target.contract().isJdk()) {
      return result.or(library(target, given)).or(Reached.of(call.things()));
    }
    return call.entersLibrary()
        ? result
            .or(state(given.stream().reduce(NOTHING, Reached::or), true))
            .or(Reached.of(call.things()))
        : result;
  }

  /**
   * A search that comes back to itself gets its result so far, and all is repeated until none
   * grows.
   */
  private Reached once(List<Object> key, Supplier<Reached> search) {
    Reached known = results.getOrDefault(key, NOTHING);
    if (!visited.add(key)) {
      return known;
    }
    Reached all = known.or(search.get());
    results.put(key, all);
    grown |= !all.equals(known);
    return all;
  }

  /** Objects are not followed through sequences, sets and maps. */
  private static boolean isTakenFromValue(Expr expr) {
    return expr instanceof Expr.Operation
        || (expr instanceof Expr.Cast cast && cast.operand().type() == Type.Primitive.ANY);
  }

  /**
   * What the first operand holds, if that is a ghost field of the holder which has only its parts.
   */
  private Optional<Reached> ownMembers(Expr read, Names names) {
    return Exprs.children(read).stream()
        .findFirst()
        .filter(
            container ->
                container instanceof Expr.Field named
                    && named.receiver() instanceof Expr.This
                    && names.operands().get(0).equals(HOLDER))
        .flatMap(
            container ->
                ghosts.members(program.hierarchy().field(((Expr.Field) container).field())))
        .map(Reached::of);
  }
}
