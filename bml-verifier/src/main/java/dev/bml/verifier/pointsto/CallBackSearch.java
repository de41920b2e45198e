package dev.bml.verifier.pointsto;

import dev.bml.attributes.Modifier;
import dev.bml.attributes.Type;
import dev.bml.verifier.library.JdkCallBacks;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.library.JdkTypes;
import dev.bml.verifier.program.Bootstrap;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Graphs;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/**
 * The code at hand that one call of a library can run. A library may call any override, comparator
 * or lambda that it can reach, unless its contract says otherwise.
 */
final class CallBackSearch {
  private static final int MAX_THINGS = 300;

  private final Solution solution;
  private final Function<Type, List<Thing>> handedOut;
  private final Operation call;
  private final Shared shared;
  private Set<Body> found = new LinkedHashSet<>();

  private final Set<Lead> leads = new LinkedHashSet<>();

  private final Set<Thing> used = new HashSet<>();
  private final Set<Thing> shown = new HashSet<>();
  private final Deque<Runnable> work = new ArrayDeque<>();

  /** Those of equals, hashCode, compareTo and toString that it calls. */
  private final List<String> protocol;

  private final boolean compares;
  private final boolean observes;
  private int room = MAX_THINGS;

  /** Many things of one type that a search has met. They are searched once for all calls. */
  private record Lead(
      Among among, Type type, List<String> protocol, boolean compares, boolean observes) {}

  private enum Among {
    /** The crowd, as things that are printed or compared. */
    SHOWN,
    /** The crowd, as things that are worked with. */
    USED,
    /** What outside code has been given, and may pass back. */
    PASSED_BACK
  }

  /** The searches of the leads, which the calls of one program have in common. */
  static final class Shared {
    private final Map<Lead, CallBackSearch> searches = new HashMap<>();
    private final Map<Thing, List<Body>> hooks = new HashMap<>();
    private final Map<Type, List<Thing>> crowds = new HashMap<>();
  }

  /** The function gives the things of a type that have been handed out, and so may come back. */
  CallBackSearch(
      Solution solution, Function<Type, List<Thing>> handedOut, Shared shared, Operation call) {
    this.shared = shared;
    this.solution = solution;
    this.handedOut = handedOut;
    this.call = call;
    Contract contract = call.target == null ? null : call.target.contract();
    boolean open =
        contract == null || !contract.isJdk() || (contract.cases().isEmpty() && !contract.pure());
    this.protocol =
        Supplies.showsOnly(call)
            ? List.of(
                call.at instanceof InvokeDynamicInsnNode member
                        && Bootstrap.of(member) == Bootstrap.RECORD_MEMBER
                    ? member.name
                    : "toString")
            : contract == null || open
                ? JdkCallBacks.PROTOCOL
                : contract.method().isProtocol()
                        || contract.has(Modifier.CALLS_BACK)
                        || JdkFunctions.fillsCollector(contract.method(), 1)
                    ? JdkCallBacks.calledBy(contract.method())
                    : List.of();
    this.observes = contract != null && JdkCallBacks.onlyObserves(contract);
    this.compares =
        protocol.contains("compareTo")
            || protocol.contains("equals")
            || (contract != null && JdkFunctions.runsFunctions(contract));
  }

  /**
   * The code in groups, some of which other calls have too.
   *
   * @param all the answer of a search that meets too many things
   */
  List<Set<Body>> run(Set<Body> all) {
    Program.Target target = call.target;
    boolean constructs = target != null && target.method().isConstructor();
    if (constructs) {
      call.things(0)
          .forEach(
              made ->
                  hooks(
                          made,
                          hook ->
                              solution
                                  .overrides
                                  .calledBy(Objects.requireNonNull(target).method())
                                  .contains(hook.signature()))
                      .filter(
                          hook ->
                              hook.ops.stream()
                                  .anyMatch(
                                      op ->
                                          op.kind != Operation.Kind.PARAMETER
                                              && op.kind != Operation.Kind.RETURN))
                      .forEach(found::add));
    }
    for (int i = constructs ? 1 : 0;
        i < call.operands.size()
            && (target == null || !JdkFunctions.onlyKeepsFunctions(target.contract()));
        i++) {
      operand(i);
    }
    finish(all);
    return Graphs.reached(
            List.of(this),
            search ->
                search.leads.stream()
                    .map(lead -> shared.searches.computeIfAbsent(lead, unused -> follow(lead, all)))
                    .toList())
        .stream()
        .map(search -> search.found)
        .filter(group -> !group.isEmpty())
        .toList();
  }

  private CallBackSearch follow(Lead lead, Set<Body> all) {
    CallBackSearch search = new CallBackSearch(solution, handedOut, shared, call);
    List<Thing> start =
        lead.among() == Among.PASSED_BACK
            ? handedOut.apply(lead.type())
            : shared.crowds.computeIfAbsent(lead.type(), type -> solution.crowd(type).toList());
    start.forEach(lead.among() == Among.SHOWN ? search::show : search::use);
    search.room += Math.min(start.size(), MAX_THINGS * 4);
    search.finish(all);
    return search;
  }

  private void lead(Among among, Type type) {
    leads.add(new Lead(among, type, protocol, compares, observes));
  }

  private void finish(Set<Body> all) {
    while (!work.isEmpty() && work.size() <= room--) {
      work.poll().run();
    }
    if (!work.isEmpty()) {
      leads.clear();
      found = all;
    } else if (shown.contains(solution.graph.crowd)) {
      lead(Among.SHOWN, Type.ClassType.OBJECT);
    }
    work.clear();
    used.clear();
    shown.clear();
  }

  private void operand(int position) {
    Program.Target target = call.target;
    Set<Thing> things = call.things(position);
    if (call.at != null && Bootstrap.of(call.at) == Bootstrap.RECORD_MEMBER) {
      call.body.method.owner().fields().stream()
          .filter(field -> !field.isStatic())
          .forEach(field -> solution.things(field).forEach(this::show));
      return;
    } else if (target == null) {
      things.forEach(Supplies.showsOnly(call) ? this::show : this::use);
      return;
    }
    MethodInfo method = target.method();
    int index = position - (method.isStatic() ? 0 : 1);
    if (index < 0) {
      things.retainAll(call.receivers.objects());
    }
    Type type = index < 0 ? method.owner().type() : method.signature().parameterTypes().get(index);
    boolean data =
        index < 0
            ? method.isProtocol() || type.equals(Type.ClassType.OBJECT)
            : target.contract().isJdk()
                && (type.equals(Type.ClassType.OBJECT)
                    || solution.declaration(method).types().get(index).variable() != null);
    if (!data && things.contains(solution.graph.crowd)) {
      lead(Among.USED, type);
    }
    for (Thing thing : things) {
      if (data) {
        show(thing);
        continue;
      }
      use(thing);
      if (thing.kind != Thing.Kind.LAMBDA && (index >= 0 || JdkCallBacks.looksAtElements(method))) {
        thing.elements().forEach(this::show);
      }
    }
  }

  /** The library works with the thing, through any method that it declares. */
  private void use(Thing thing) {
    if (used.add(thing)) {
      work.add(
          () -> {
            Stream.concat(
                    Stream.ofNullable(thing.body),
                    hooks(
                        thing,
                        method ->
                            !method.isProtocol()
                                && !(observes && JdkCallBacks.isMutator(solution.program, method))))
                .forEach(
                    body -> {
                      found.add(body);
                      if (JdkFunctions.isWorkedWith(
                          body.isLambda()
                              ? body.lambda().instantiated().returnType()
                              : body.method.signature().returnType())) {
                        body.result.objects().forEach(this::use);
                      }
                      if (protocol.contains("compareTo")) {
                        body.result.objects().forEach(this::show);
                      }
                    });
            thing.basis.objects().forEach(this::use);
            if (thing.basis.has(solution.graph.crowd) || thing.kept.has(solution.graph.crowd)) {
              madeFrom(thing).forEach(type -> lead(Among.USED, type));
            }
            thing.kept.objects().stream()
                .filter(
                    kept ->
                        compares
                            || !solution
                                .program
                                .hierarchy()
                                .isSubtype(kept.type, JdkTypes.COMPARATOR))
                .forEach(this::use);
            if (thing.kind == Thing.Kind.OUTSIDE && !handedOut.apply(thing.type).isEmpty()) {
              lead(Among.PASSED_BACK, thing.type);
            }
          });
    }
  }

  /**
   * The library prints or compares the thing. Where it has the library's own method for that, that
   * works with it.
   */
  private void show(Thing thing) {
    if (!protocol.isEmpty() && thing.kind != Thing.Kind.LAMBDA && shown.add(thing)) {
      work.add(
          () -> {
            hooks(thing, method -> JdkCallBacks.isAmong(method, protocol)).forEach(found::add);
            if (solution.overrides.inheritsProtocol(thing, protocol)) {
              if (!JdkFunctions.holdsFunctions(thing.type)) {
                use(thing);
                thing.elements().forEach(this::show);
              }
            } else if (protocol.contains("toString") && solution.overrides.printsHashCode(thing)) {
              hooks(thing, method -> method.signature().equals(JavaLang.HASH_CODE))
                  .forEach(found::add);
            }
          });
    }
  }

  private Stream<Body> hooks(Thing thing, Predicate<MethodInfo> wanted) {
    return shared.hooks.computeIfAbsent(thing, unused -> solution.hooks(thing).toList()).stream()
        .filter(hook -> wanted.test(hook.method));
  }

  /** The types of the operands from which a library has made the thing. */
  private static List<Type> madeFrom(Thing thing) {
    Program.Target maker = thing.site == null ? null : thing.site.target;
    return maker == null
        ? List.of(JdkTypes.COMPARATOR, thing.type)
        : Stream.concat(
                Stream.of(maker.method().owner().type()),
                maker.method().signature().parameterTypes().stream())
            .filter(type -> Graph.isFollowed(type) && !type.equals(Type.ClassType.OBJECT))
            .toList();
  }
}
