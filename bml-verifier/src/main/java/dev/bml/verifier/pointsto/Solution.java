package dev.bml.verifier.pointsto;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.GenericType;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Memo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/** The things that reach each op and field, once all have flowed. */
public final class Solution {
  final Program program;
  final Graph graph;
  final Supplies supplies;
  final Overrides overrides;
  private final Flows flows;
  private final Memo<MethodInfo, GenericType.Declaration> declarations = new Memo<>();
  private final Memo<Operation, List<Write>> writes = new Memo<>();
  private final Map<Type, List<Thing>> crowd = new LinkedHashMap<>();
  private final Memo<List<Object>, List<Body>> hooks = new Memo<>();
  private final Map<AbstractInsnNode, Operation> byInstruction = new HashMap<>();

  Solution(Program program) {
    this.program = program;
    this.graph = new Graph(program.hierarchy());
    this.supplies = new Supplies(program, graph);
    this.overrides = new Overrides(program);
    this.flows = new Flows(program, graph, supplies, overrides);
    flows.solve();
    graph.members.forEach(
        member -> crowd.computeIfAbsent(member.type, unused -> new ArrayList<>()).add(member));
    for (Body body : flows.all) {

      body.ops.stream()
          .filter(op -> op.at != null && !body.isReference())
          .forEach(op -> byInstruction.put(op.at, op));
    }
  }

  public List<Body> bodies() {
    return flows.all;
  }

  public Stream<Operation> operations() {
    return flows.all.stream().flatMap(body -> body.ops.stream());
  }

  public @Nullable Body body(MethodInfo method) {
    return flows.bodies.get(method);
  }

  /**
   * The same, also for a method that is not at hand. Nothing has flowed through the ops of that.
   */
  public @Nullable Body anyBody(MethodInfo method) {
    Body body = body(method);
    return body != null ? body : new BodyReader(program).read(method).orElse(null);
  }

  /** Null if the instruction is not at hand, or has nothing to do with references. */
  public @Nullable Operation at(@Nullable AbstractInsnNode instruction) {
    return byInstruction.get(instruction);
  }

  /** The code of the lambda or method reference that an instruction makes. */
  public @Nullable Body lambda(AbstractInsnNode instruction) {
    return supplies.lambdas.get(at(instruction));
  }

  /** The call that an instruction makes, or that the method reference which it makes stands for. */
  public @Nullable Operation call(@Nullable AbstractInsnNode instruction) {
    Operation op = at(instruction);
    Body lambda = supplies.lambdas.get(op);
    return lambda != null
        ? lambda
            .ops(Operation.Kind.CALL)
            .filter(call -> lambda.isReference())
            .findFirst()
            .orElse(null)
        : op;
  }

  /** What an op changes by itself. */
  public List<Write> writes(Operation op) {
    return op.kind == Operation.Kind.WRITE || op.kind == Operation.Kind.STORE || op.entersLibrary
        ? writes.get(op, unused -> Write.of(this, op))
        : List.of();
  }

  /** The objects in a field, of any object that has it. */
  public Set<Thing> things(FieldInfo field) {
    Node node = flows.fields.get(field);
    return node == null ? Set.of() : node.objects();
  }

  /** The things that are known to have the class, or one below it. */
  public Stream<Thing> thingsOf(ClassInfo type) {
    return graph.things.stream()
        .filter(thing -> program.hierarchy().isSubtype(thing.type, type.type()));
  }

  /** The objects that the thing holds, or has in a field. */
  public Set<Thing> referredToBy(Thing thing) {
    Set<Thing> all = thing.contents();
    Hierarchy hierarchy = program.hierarchy();
    hierarchy.known(thing.type).stream()
        .flatMap(type -> hierarchy.supertypes(type).stream())
        .filter(hierarchy::isAtHand)
        .flatMap(type -> type.fields().stream())
        .filter(field -> !field.isStatic())
        .forEach(field -> all.addAll(things(field)));
    return all;
  }

  /** The methods of the thing that a library can call. */
  public Stream<Body> hooks(Thing thing) {
    List<Overrides.Hook> found = overrides.of(thing);
    return found.isEmpty()
        ? Stream.empty()
        : hooks
            .get(
                List.of(thing.type, thing.kind),
                unused ->
                    found.stream()
                        .map(hook -> body(hook.method()))
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList())
            .stream();
  }

  /** The members of the crowd that can have the type. */
  Stream<Thing> crowd(Type type) {
    Hierarchy hierarchy = program.hierarchy();
    return crowd.entrySet().stream()
        .flatMap(
            each ->
                hierarchy.isSubtype(each.getKey(), type)
                    ? each.getValue().stream()
                    : hierarchy.isSubtype(type, each.getKey())
                        ? each.getValue().stream().filter(thing -> thing.kind == Thing.Kind.LIBRARY)
                        : Stream.empty());
  }

  GenericType.Declaration declaration(MethodInfo method) {
    return declarations.get(method, unused -> GenericType.of(method));
  }

  Set<FieldInfo> fields() {
    return flows.fields.keySet();
  }

  /** Whether what the handler at this label catches can be thrown again, here or elsewhere. */
  public boolean isRethrown(AbstractInsnNode handler) {
    Operation caught = at(handler);
    return caught == null
        || caught.value.things.stream()
            .anyMatch(
                thing ->
                    caught.equals(thing.site)
                        && (graph.thrown.has(thing)
                            || (thing.inCrowd && graph.thrown.has(graph.crowd))));
  }

  /** Whether the method is verified in this run. */
  public boolean isVerified(Body body) {
    return supplies.isVerified(body);
  }
}
