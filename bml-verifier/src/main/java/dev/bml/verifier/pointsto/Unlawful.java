package dev.bml.verifier.pointsto;

import dev.bml.attributes.Type;
import dev.bml.verifier.library.JdkCollections;
import dev.bml.verifier.library.JdkTypes;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The sets and maps that evict, or compare other than by {@code equals}, and the code that can meet
 * one.
 */
public final class Unlawful {
  private final Solution solution;
  private final Hierarchy hierarchy;

  /** Each with the words for where it comes from. */
  private final Map<Thing, String> causes = new LinkedHashMap<>();

  /** The things and fields from which one can be reached. */
  private final Set<Thing> carriers = new HashSet<>();

  private final Set<FieldInfo> fields = new HashSet<>();
  private final Set<Body> meeting;

  Unlawful(Solution solution, Exposed exposed, CallGraph calls) {
    this.solution = solution;
    this.hierarchy = solution.program.hierarchy();
    solution
        .operations()
        .filter(op -> op.target != null && JdkCollections.makesUnlawful(op.target.method()))
        .forEach(
            op ->
                op.things(0)
                    .forEach(
                        made ->
                            causes.put(
                                made,
                                "the "
                                    + ClassInfo.simpleName(made.type)
                                    + " that "
                                    + op.where()
                                    + " makes")));
    List<ClassInfo> evicting = hierarchy.atHand().stream().filter(JdkCollections::evicts).toList();
    for (Thing thing : solution.graph.things) {
      evicting.stream()
          .filter(type -> mayEvictAs(thing, type))
          .forEach(
              type ->
                  causes.putIfAbsent(
                      thing,
                      "an object of "
                          + type.simpleName()
                          + " ("
                          + type.sourceFile()
                          + ":"
                          + type.line()
                          + "), which evicts entries"));
      if (thing.site != null && JdkCollections.mayCompare(hierarchy, thing.type)) {
        thing.kept.objects().stream()
            .filter(kept -> hierarchy.isSubtype(kept.type, JdkTypes.COMPARATOR))
            .forEach(
                kept ->
                    causes.putIfAbsent(
                        thing, "the sorted collection that " + thing.site.where() + " makes"));
      }
    }
    handedOut(exposed);
    spread();
    this.meeting =
        carriers.isEmpty()
            ? Set.of()
            : calls.leadingTo(
                solution.bodies().stream()
                    .filter(
                        body ->
                            body.ops.stream()
                                .anyMatch(
                                    op -> op.value.things.stream().anyMatch(carriers::contains)))
                    .toList());
  }

  /** Outside code can pass a map of any class that it can name, also behind a wrapper. */
  private boolean mayEvictAs(Thing thing, ClassInfo type) {
    return hierarchy.isSubtype(thing.type, type.type())
        || (thing.kind == Thing.Kind.OUTSIDE
            && !thing.type.equals(Type.ClassType.OBJECT)
            && type.isNameable()
            && hierarchy.isSubtype(type.type(), thing.type));
  }

  /** What outside code is given, it can pass back. */
  private void handedOut(Exposed exposed) {
    Map<Type, String> given = new LinkedHashMap<>();
    exposed.seen().stream()
        .filter(thing -> !causes.isEmpty() && JdkCollections.mayCompare(hierarchy, thing.type))
        .forEach(
            thing -> among(Set.of(thing)).ifPresent(cause -> given.putIfAbsent(thing.type, cause)));
    for (Thing thing : solution.graph.things) {
      if (thing.kind == Thing.Kind.OUTSIDE && !thing.type.equals(Type.ClassType.OBJECT)) {
        given.entrySet().stream()
            .filter(each -> hierarchy.isSubtype(each.getKey(), thing.type))
            .forEach(each -> causes.putIfAbsent(thing, each.getValue()));
      }
    }
    solution.graph.members.stream()
        .map(causes::get)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(cause -> causes.put(solution.graph.crowd, cause));
  }

  private void spread() {
    carriers.addAll(causes.keySet());
    for (int before = 0; before < carriers.size(); ) {
      before = carriers.size();
      solution.fields().stream()
          .filter(field -> solution.things(field).stream().anyMatch(carriers::contains))
          .forEach(fields::add);
      Set<Type> owners =
          fields.stream()
              .filter(field -> !field.isStatic())
              .map(FieldInfo::owner)
              .distinct()
              .flatMap(owner -> hierarchy.related(owner).stream())
              .filter(hierarchy::isAtHand)
              .<Type>map(ClassInfo::type)
              .collect(Collectors.toSet());
      solution.graph.things.stream()
          .filter(
              thing ->
                  !carriers.contains(thing)
                      && (owners.contains(thing.type)
                          || thing.contents.things.stream().anyMatch(carriers::contains)))
          .forEach(carriers::add);
    }
  }

  /** Whether the method, or one that it runs, can get at one. */
  public boolean isMetBy(MethodInfo method) {
    Body body = solution.body(method);
    return body == null
        ? !causes.isEmpty()
        : meeting.contains(body)
            || body.ops(Operation.Kind.LAMBDA)
                .anyMatch(
                    made -> meeting.contains(solution.lambda(Objects.requireNonNull(made.at))));
  }

  public boolean isReachedFrom(FieldInfo field) {
    return fields.contains(field);
  }

  /** Where the one comes from that some of the things are, or are a view of. */
  public Optional<String> among(Set<Thing> things) {
    return causes.isEmpty()
        ? Optional.empty()
        : Thing.shownBy(things).stream().map(causes::get).filter(Objects::nonNull).findFirst();
  }

  /**
   * Whether no operand of the call is one. For a call that is not at hand, whether there is none.
   */
  public boolean isSpared(@Nullable Operation call) {
    return call == null
        ? causes.isEmpty()
        : IntStream.range(0, call.operands.size()).allMatch(i -> among(call.things(i)).isEmpty());
  }
}
