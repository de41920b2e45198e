package dev.bml.compiler.resolve;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Variable;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.symbols.Symbols;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an expression may mention, and how it is read. Each change makes a copy. */
public final class Scope {
  private final TypeScope types;
  private final AtomicInteger variableIds;
  private Place place = Place.ONE_STATE;
  private Receiver receiver = Receiver.PRESENT;
  private Arithmetic arithmetic = Arithmetic.UNBOUNDED;
  private boolean inOld;
  private boolean inConstructor;
  private @Nullable Entry variables;
  private @Nullable Value result;
  private @Nullable Value thrown;
  private int loopPoint = -1;
  private int block = -1;
  private Map<String, Integer> labels = Map.of();

  /** Whether there is a {@code this}. */
  public enum Receiver {
    PRESENT,
    STATIC,
    /** At a constructor's entry. */
    NOT_YET,
    /** In a lambda that was compiled to a static method. */
    NOT_CAPTURED
  }

  /** Gives a variable's value at one mention, or fails if it has none there. */
  public interface Reader {
    Value read(Range at, boolean inOld);
  }

  private record Entry(String name, Reader reader, @Nullable Entry outer) {}

  /** The counter numbers the variables that expressions in this scope bind. */
  public Scope(TypeScope types, AtomicInteger variableIds) {
    this.types = types;
    this.variableIds = variableIds;
  }

  private Scope copy(TypeScope newTypes, Consumer<Scope> change) {
    Scope copy = new Scope(newTypes, variableIds);
    copy.place = place;
    copy.receiver = receiver;
    copy.arithmetic = arithmetic;
    copy.inOld = inOld;
    copy.inConstructor = inConstructor;
    copy.variables = variables;
    copy.result = result;
    copy.thrown = thrown;
    copy.loopPoint = loopPoint;
    copy.block = block;
    copy.labels = labels;
    change.accept(copy);
    return copy;
  }

  public Scope withTypes(TypeScope newTypes) {
    return copy(newTypes, s -> {});
  }

  public Scope at(Place newPlace) {
    return copy(types, s -> s.place = newPlace);
  }

  public Scope with(Receiver newReceiver) {
    return copy(types, s -> s.receiver = newReceiver);
  }

  public Scope staticIf(boolean isStatic) {
    return with(isStatic ? Receiver.STATIC : Receiver.PRESENT);
  }

  public Scope with(Arithmetic mode) {
    return copy(types, s -> s.arithmetic = mode);
  }

  public Scope inConstructor(boolean isConstructor) {
    return copy(types, s -> s.inConstructor = isConstructor);
  }

  Scope underOld() {
    return copy(types, s -> s.inOld = true);
  }

  public Scope withResult(Value value) {
    return copy(types, s -> s.result = value);
  }

  public Scope withThrown(Value value) {
    return copy(types, s -> s.thrown = value);
  }

  /** Inside the loop whose head is the point of that index. */
  public Scope inLoop(int point) {
    return copy(types, s -> s.loopPoint = point);
  }

  /** In the contract of the block whose start has that id. */
  public Scope inBlock(int label) {
    return copy(types, s -> s.block = label);
  }

  /** With the ids of the labels that {@code \old} can name. */
  public Scope withLabels(Map<String, Integer> ids) {
    return copy(types, s -> s.labels = ids);
  }

  /** Negative outside a block's contract. */
  int block() {
    return block;
  }

  @Nullable Integer label(String name) {
    return labels.get(name);
  }

  public Scope bind(String name, Reader reader) {
    return copy(types, s -> s.variables = new Entry(name, reader, variables));
  }

  public Scope bind(String name, Value value) {
    return bind(name, (at, old) -> value);
  }

  public Scope bind(Value.Binding binding) {
    Variable variable = binding.variable();
    return bind(variable.name(), new Value(new Expr.Bound(variable), binding.type()));
  }

  /** Without the innermost variable of that name. */
  Scope unbind(String name) {
    return copy(types, s -> s.variables = without(variables, name));
  }

  private static @Nullable Entry without(@Nullable Entry entry, String name) {
    if (entry == null || entry.name().equals(name)) {
      return entry == null ? null : entry.outer();
    }
    return new Entry(entry.name(), entry.reader(), without(entry.outer(), name));
  }

  public Variable newVariable(String name, JavaType type) {
    return new Variable(variableIds.getAndIncrement(), name, type.erasure());
  }

  Optional<Value> variable(String name, Range at) {
    return entries()
        .filter(e -> e.name().equals(name))
        .findFirst()
        .map(e -> e.reader().read(at, inOld));
  }

  /** How many ranges of a location lie around. */
  int depth() {
    return (int) entries().filter(entry -> entry.name().matches("\\$\\d+")).count();
  }

  List<String> variableNames() {
    return entries().map(Entry::name).toList();
  }

  private Stream<Entry> entries() {
    return Stream.iterate(variables, Objects::nonNull, Entry::outer);
  }

  public TypeScope types() {
    return types;
  }

  public Unit unit() {
    return types.unit();
  }

  Symbols symbols() {
    return types.symbols();
  }

  Place place() {
    return place;
  }

  Receiver receiver() {
    return receiver;
  }

  Arithmetic arithmetic() {
    return arithmetic;
  }

  boolean isInOld() {
    return inOld;
  }

  public boolean isInConstructor() {
    return inConstructor;
  }

  @Nullable Value result() {
    return result;
  }

  @Nullable Value thrown() {
    return thrown;
  }

  /** Negative outside a loop. */
  int loopPoint() {
    return loopPoint;
  }
}
