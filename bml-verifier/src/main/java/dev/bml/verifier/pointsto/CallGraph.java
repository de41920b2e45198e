package dev.bml.verifier.pointsto;

import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.library.JdkTypes;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.support.Graphs;
import dev.bml.verifier.support.Memo;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/** Which code each op can run: its callees, what a library calls back, and static initialisers. */
public final class CallGraph {
  private static final Signature INITIALIZER = new Signature("<clinit>", "()V");

  private final Solution solution;

  /**
   * The objects of the JDK that keep code at hand other than a comparator, and that outside code
   * can see.
   */
  private final List<Thing> keepers;

  private final Map<Operation, List<Set<Body>>> callBacks = new HashMap<>();
  private final Map<Body, List<Operation>> callers = new HashMap<>();

  /**
   * For each body, the calls that can run it as one of a group. Many calls have the same large
   * group.
   */
  private final Map<Body, List<List<Operation>>> groupCallers = new HashMap<>();

  private final Memo<Type, List<Thing>> handedOut = new Memo<>();
  private final Memo<ClassInfo, Set<ClassInfo>> begun = new Memo<>();
  private final Memo<ClassInfo, List<Body>> initializers = new Memo<>();
  private final Memo<Body, Next> next = new Memo<>();
  private final Memo<Body, Set<Body>> above = new Memo<>();

  /** What the ops of one body run. */
  private record Next(List<Body> callees, List<Set<Body>> groups, List<Body> initializers) {}

  CallGraph(Solution solution, Exposed exposed) {
    this.solution = solution;
    this.keepers =
        exposed.seen().stream()
            .filter(
                thing ->
                    thing.kind != Thing.Kind.OUTSIDE
                        && solution
                            .program
                            .hierarchy()
                            .known(thing.type)
                            .filter(ClassInfo::isJdk)
                            .isPresent()
                        && Thing.shownBy(List.of(thing)).stream()
                            .anyMatch(
                                shown ->
                                    shown.kept.things.stream()
                                        .anyMatch(
                                            kept ->
                                                !kept.type.equals(JdkTypes.COMPARATOR)
                                                    && (kept.kind == Thing.Kind.LAMBDA
                                                        || solution
                                                            .hooks(kept)
                                                            .findAny()
                                                            .isPresent()))))
            .toList();
    CallBackSearch.Shared shared = new CallBackSearch.Shared();
    Set<Body> all =
        solution.bodies().stream()
            .filter(body -> body.isLambda() || solution.overrides.isOfTheJdk(body.method))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    solution
        .operations()
        .forEach(
            op ->
                started(op)
                    .forEach(
                        body ->
                            callers.computeIfAbsent(body, unused -> new ArrayList<>()).add(op)));
    IdentityHashMap<Set<Body>, List<Operation>> byGroup = new IdentityHashMap<>();
    solution
        .operations()
        .filter(op -> op.kind == Operation.Kind.CALL)
        .forEach(
            call -> {
              call.callees.forEach(
                  body -> callers.computeIfAbsent(body, unused -> new ArrayList<>()).add(call));
              for (Set<Body> group :
                  call.entersLibrary && !all.isEmpty()
                      ? new CallBackSearch(solution, this::handedOut, shared, call).run(all)
                      : List.<Set<Body>>of()) {
                callBacks.computeIfAbsent(call, unused -> new ArrayList<>()).add(group);
                byGroup.computeIfAbsent(group, this::register).add(call);
              }
            });
  }

  private List<Operation> register(Set<Body> group) {
    List<Operation> calls = new ArrayList<>();
    group.forEach(
        body -> groupCallers.computeIfAbsent(body, unused -> new ArrayList<>()).add(calls));
    return calls;
  }

  private List<Set<Body>> groups(Operation call) {
    return callBacks.getOrDefault(call, List.of());
  }

  /** What the library runs during a call. */
  public Set<Body> callBacks(Operation call) {
    return groups(call).size() == 1
        ? groups(call).get(0)
        : groups(call).stream()
            .flatMap(Set::stream)
            .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Those, the callees, and the initialisers that it can start. */
  public Set<Body> runs(Operation call) {
    Set<Body> all = new LinkedHashSet<>(call.callees);
    groups(call).forEach(all::addAll);
    all.addAll(started(call));
    return all;
  }

  public List<Operation> callers(Body body) {
    return Stream.concat(
            callers.getOrDefault(body, List.of()).stream(),
            groupCallers.getOrDefault(body, List.of()).stream().flatMap(List::stream))
        .distinct()
        .toList();
  }

  /** The classes whose initialisation has begun when code of this one runs. */
  public Set<ClassInfo> begun(ClassInfo type) {
    return begun.get(
        type,
        unused ->
            solution.program.hierarchy().supertypes(type).stream()
                .filter(above -> above.equals(type) || !above.is(Opcodes.ACC_INTERFACE))
                .collect(Collectors.toSet()));
  }

  /** The initialisers that an op can start. */
  public List<Body> started(Operation op) {
    return initializers(op, begun(op.body.method.owner()));
  }

  /** Those that it could pass back as the type. */
  private List<Thing> handedOut(Type type) {
    Hierarchy hierarchy = solution.program.hierarchy();
    return handedOut.get(
        type,
        unused ->
            type.equals(Type.ClassType.OBJECT) || JdkFunctions.isFunction(type)
                ? List.of()
                : keepers.stream().filter(thing -> hierarchy.isSubtype(thing.type, type)).toList());
  }

  /** The bodies, and all during which one of them can run. */
  public Set<Body> leadingTo(Collection<Body> bodies) {
    Set<List<Operation>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return Graphs.reached(
        bodies,
        body ->
            Stream.concat(
                    callers.getOrDefault(body, List.of()).stream(),
                    groupCallers.getOrDefault(body, List.of()).stream()
                        .filter(seen::add)
                        .flatMap(List::stream))
                .map(call -> call.body)
                .toList());
  }

  /**
   * The bodies, and all that can run during them. The initialisers of the classes that are begun do
   * not start again.
   */
  public Set<Body> reachedFrom(Collection<Body> bodies, Set<ClassInfo> begun) {
    Set<Set<Body>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return Graphs.reached(
        bodies,
        body -> {
          Next all = next.get(body, this::next);
          List<Body> run = new ArrayList<>(all.callees());
          all.groups().stream().filter(seen::add).forEach(run::addAll);
          all.initializers().stream()
              .filter(initializer -> !begun.contains(initializer.method.owner()))
              .forEach(run::add);
          return run;
        });
  }

  private Next next(Body body) {
    return new Next(
        body.ops.stream().flatMap(op -> op.callees.stream()).distinct().toList(),
        body.ops.stream().flatMap(op -> groups(op).stream()).toList(),
        body.ops.stream().flatMap(op -> initializers(op, Set.of()).stream()).distinct().toList());
  }

  public Set<Body> leadingTo(Body body) {
    return above.get(body, unused -> leadingTo(List.of(body)));
  }

  /** The static initialisers that an op can start, as in JVMS 5.5. */
  public List<Body> initializers(Operation op, Set<ClassInfo> begun) {
    ClassInfo used =
        switch (op.kind) {
          case NEW -> solution.program.hierarchy().known(op.type).orElse(null);
          case READ, WRITE -> op.field().isStatic() ? op.field().owner() : null;
          case CALL ->
              op.target != null && op.target.method().isStatic()
                  ? op.target.method().owner()
                  : null;
          case LAMBDA -> solution.program.hierarchy().known(op.type).orElse(null);
          default -> null;
        };
    return Stream.concat(
            Stream.ofNullable(used),
            op.enumerated()
                .flatMap(type -> solution.program.hierarchy().known(type).stream())
                .filter(ClassInfo::isEnum))
        .flatMap(type -> initializers(type, begun).stream())
        .toList();
  }

  /** Those of a class, of its superclasses, and of its interfaces that have default methods. */
  public List<Body> initializers(ClassInfo type, Set<ClassInfo> begun) {
    Hierarchy hierarchy = solution.program.hierarchy();
    return !hierarchy.isAtHand(type)
        ? List.of()
        : initializers
            .get(
                type,
                unused ->
                    hierarchy.supertypes(type).stream()
                        .filter(
                            each ->
                                each.equals(type)
                                    || !each.is(Opcodes.ACC_INTERFACE)
                                    || each.methods().stream()
                                        .anyMatch(method -> method.isVirtual() && method.hasCode()))
                        .flatMap(each -> Stream.ofNullable(each.method(INITIALIZER)))
                        .map(solution::body)
                        .filter(Objects::nonNull)
                        .toList())
            .stream()
            .filter(body -> !begun.contains(body.method.owner()))
            .toList();
  }
}
