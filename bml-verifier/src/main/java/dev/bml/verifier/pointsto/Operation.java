package dev.bml.verifier.pointsto;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.program.Bootstrap;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.support.Graphs;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LineNumberNode;

/**
 * An instruction that makes, moves or uses references. It also stands for the value that it gives.
 */
public final class Operation {
  public final Body body;
  public final Kind kind;

  /** Null for a parameter, and for a {@code set} statement. */
  public final @Nullable AbstractInsnNode at;

  /** The type of its value, or void. */
  public final Type type;

  /** For each operand, the ops whose value it can be. A number has none. */
  public final List<List<Operation>> operands = new ArrayList<>();

  /** The bodies that a call runs itself, which take its operands as their parameters. */
  public final Set<Body> callees = new LinkedHashSet<>();

  final Node value;

  /** The receivers for which a call runs a method of which no body is at hand. */
  final Node receivers = new Node(Type.ClassType.OBJECT);

  @Nullable FieldInfo field;
  Program.@Nullable Target target;

  /** For a call: whether it can run a method of which no body is at hand. */
  boolean entersLibrary;

  boolean outlives;

  /** One place at which a value is an operand. */
  public record Use(Operation op, int operand) {}

  /** What an op does. */
  public enum Kind {
    PARAMETER,
    NULL,
    CONSTANT,
    NEW,
    CAUGHT,
    CAST,
    /** Of a field. The object, if there is one, is the first operand. */
    READ,
    WRITE,
    /** Of an element of an array. */
    LOAD,
    STORE,
    CALL,
    LAMBDA,
    RETURN,
    THROW,
    /** A comparison with null. */
    NULL_TEST,
    /** Any other test, which takes null as it takes an object. */
    TEST,
    /** A use that needs an object, and passes it nowhere. */
    USE
  }

  Operation(Body body, Kind kind, @Nullable AbstractInsnNode at, Type type) {
    this.body = body;
    this.kind = kind;
    this.at = at;
    this.type = type;
    this.value = new Node(type);
  }

  public FieldInfo field() {
    return Objects.requireNonNull(field);
  }

  /** What a call names, or null if that is not at hand. */
  public Program.@Nullable Target target() {
    return target;
  }

  public boolean entersLibrary() {
    return entersLibrary;
  }

  /** Whether a value that it gives can be used after it has run again. */
  public boolean outlives() {
    return outlives
        || (kind != Kind.CAST
            && body.ops(Kind.CAST)
                .anyMatch(cast -> cast.outlives && cast.sources(0).contains(this)));
  }

  /** The classes whose literals a call passes to code that may ask for the constants of an enum. */
  public Stream<Type> enumerated() {
    return target == null || (callees.isEmpty() && !JdkValues.readsEnumConstants(target.method()))
        ? Stream.empty()
        : IntStream.range(0, operands.size())
            .boxed()
            .flatMap(i -> sources(i).stream())
            .flatMap(
                source ->
                    source.at != null
                            && Instructions.literal(source.at) instanceof Expr.ClassLiteral named
                        ? Stream.of(named.value())
                        : Stream.empty());
  }

  /**
   * Whether the call can ask for the constants of the enum, going by a value or an unknown class
   * that it is given.
   */
  public boolean mayEnumerate(Hierarchy hierarchy, ClassInfo type) {
    return enumerated().anyMatch(type.type()::equals)
        || (target != null
            && JdkValues.readsEnumConstants(target.method())
            && (target.method().isStatic()
                || (target.method().isConstructor()
                    && !target.method().owner().is(Opcodes.ACC_ABSTRACT)))
            && IntStream.range(0, operands.size())
                .anyMatch(
                    i ->
                        operands.get(i).stream()
                            .anyMatch(
                                source ->
                                    source.type.equals(JavaLang.CLASS)
                                        ? source.kind != Kind.CONSTANT
                                            && body.method.owner().equals(type)
                                        : Graphs.reached(source.things(), Thing::elements).stream()
                                            .anyMatch(
                                                thing ->
                                                    thing.kind == Thing.Kind.NEW
                                                        && hierarchy.isSubtype(
                                                            thing.type, type.type())))));
  }

  /** Where its value is used, through any casts, in the order of the code. */
  public List<Use> uses() {
    return body.uses(this);
  }

  /** Whether it is a call of {@code Object.clone}, also for an array. */
  public boolean isClone() {
    return target != null
        && target.method().name().equals("clone")
        && target.method().owner().type().equals(Type.ClassType.OBJECT);
  }

  /** The same, or of a {@code clone} of the JDK's, which begins with that. */
  public boolean copiesFields() {
    return isClone()
        || (target != null
            && hasReceiver()
            && target.contract().isJdk()
            && target.method().name().equals("clone"));
  }

  public Set<Thing> libraryReceivers() {
    return receivers.objects();
  }

  /** Whether the first operand of a call is its receiver. */
  public boolean hasReceiver() {
    return target != null && !target.method().isStatic();
  }

  /** The objects that its value can be. */
  public Set<Thing> things() {
    return value.objects();
  }

  /** The objects that an operand can be. */
  public Set<Thing> things(int operand) {
    Set<Thing> all = new LinkedHashSet<>();
    operands.get(operand).forEach(source -> all.addAll(source.things()));
    return all;
  }

  /**
   * The operands of a call through which a body that it runs can get a parameter. A lambda gets
   * what it has captured through itself.
   */
  public List<Integer> operandsFor(Operation parameter) {
    Body callee = parameter.body;
    int position = callee.parameters.indexOf(parameter);
    return at != null && Bootstrap.of(at) == Bootstrap.RECORD_MEMBER
        ? List.of()
        : !callees.contains(callee)
            ? IntStream.range(0, operands.size()).boxed().toList()
            : List.of(
                callee.isLambda()
                    ? Math.max(0, position - callee.lambda().captured().size() + 1)
                    : position);
  }

  /** The ops that an operand comes from, through any casts. */
  public Set<Operation> sources(int operand) {
    return Graphs.reached(
            operands.get(operand), op -> op.kind == Kind.CAST ? op.operands.get(0) : List.of())
        .stream()
        .filter(op -> op.kind != Kind.CAST)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Such as {@code Team.add (Team.java:12)}. */
  public String where() {
    return who() + " (" + place().file() + ":" + place().line() + ")";
  }

  /** Such as {@code Team.add}. */
  public String who() {
    return body.isLambda()
        ? "a lambda of " + body.method.owner().simpleName()
        : body.method.toString();
  }

  public Place place() {
    AbstractInsnNode before = at == null && body.isLambda() ? body.maker().at : at;
    while (before != null && !(before instanceof LineNumberNode)) {
      before = before.getPrevious();
    }
    return Place.ofLine(
        body.method.owner().sourceFile(),
        before instanceof LineNumberNode entry ? entry.line : body.method.place().line());
  }
}
