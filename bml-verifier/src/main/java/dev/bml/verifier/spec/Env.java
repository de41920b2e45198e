package dev.bml.verifier.spec;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Variable;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the names in an expression stand for. Each {@code with} gives a changed copy. */
public final class Env {
  final ProofContext context;
  List<Unfinished> unfinished;
  @Nullable Value self;
  List<Value> parameters = List.of();
  Map<Integer, Value> bound = Map.of();
  @Nullable Term result;
  @Nullable Term thrown;
  State state = State.NOW;
  State old = State.NOW;
  @Nullable Locals locals;
  @Nullable UnaryOperator<Env> loopEntry;

  /** Leads to the state at a label, by its id. */
  @Nullable BiFunction<Integer, Env, Env> labels;

  /**
   * An object that counts as fresh although it was allocated before: that of a {@code super} call.
   */
  @Nullable Term newborn;

  /** The number of enclosing bound variables, which names the next. */
  int level;

  /** The pure methods and model fields that are being unfolded, outermost first. */
  List<Object> unfolding = List.of();

  /** Whether all invariants are known to hold in this state. */
  boolean visible;

  boolean inInvariant;

  /** Whether a new object is kept, and so must differ from that of any other evaluation. */
  boolean allocating;

  @Nullable RecursionLimit limit;

  /** The values of what only code has: locals, the stack and loop counters. */
  public interface Locals {
    /**
     * A value in the form that it has in a specification. {@code \old(local)} asks for a
     * parameter's first value.
     */
    Term get(Expr variable);
  }

  /** The names at the start of a method or lambda. */
  public Env(
      ProofContext context,
      List<Unfinished> unfinished,
      @Nullable Value self,
      List<Value> parameters) {
    this.context = context;
    this.unfinished = unfinished;
    this.self = self;
    this.parameters = parameters;
  }

  /** The names of a member that code calls now. */
  public Env ofCall(@Nullable Value receiver, List<Value> arguments) {
    return new Env(context, unfinished, receiver, arguments);
  }

  /** The same names, while a constructor runs. */
  public Env constructing(Unfinished object) {
    return with(
        env -> env.unfinished = Stream.concat(unfinished.stream(), Stream.of(object)).toList());
  }

  public ProofContext context() {
    return context;
  }

  public List<Unfinished> unfinished() {
    return unfinished;
  }

  Env with(Consumer<Env> change) {
    Env copy = enter(self, parameters);
    copy.unfolding = unfolding;
    copy.bound = bound;
    copy.result = result;
    copy.thrown = thrown;
    copy.old = old;
    copy.locals = locals;
    copy.loopEntry = loopEntry;
    copy.labels = labels;
    copy.newborn = newborn;
    copy.allocating = allocating;
    copy.limit = limit;
    change.accept(copy);
    return copy;
  }

  /** The names of another member, in the same state. */
  Env enter(@Nullable Value receiver, List<Value> arguments) {
    Env inner = ofCall(receiver, arguments);
    inner.state = state;
    inner.old = state;
    inner.level = level;
    inner.unfolding = unfolding;
    inner.visible = visible;
    inner.inInvariant = inInvariant;
    return inner;
  }

  Env unfold(Object subject) {
    return with(
        env -> env.unfolding = Stream.concat(unfolding.stream(), Stream.of(subject)).toList());
  }

  int depth() {
    return unfolding.size();
  }

  public Env bind(Variable variable, Value value) {
    return with(
        env -> {
          env.bound = new HashMap<>(bound);
          env.bound.put(variable.id(), value);
        });
  }

  public @Nullable Value self() {
    return self;
  }

  public List<Value> parameters() {
    return parameters;
  }

  public Env in(State other) {
    return with(env -> env.state = other);
  }

  public Env since(State before) {
    return with(env -> env.old = before);
  }

  public Env withResult(@Nullable Term value) {
    return with(env -> env.result = value);
  }

  public Env withThrown(Term value) {
    return with(env -> env.thrown = value);
  }

  public Env withLocals(Locals values) {
    return with(env -> env.locals = values);
  }

  public Env withLoopEntry(UnaryOperator<Env> toEntry) {
    return with(env -> env.loopEntry = toEntry);
  }

  public Env withLabels(BiFunction<Integer, Env, Env> toLabel) {
    return with(env -> env.labels = toLabel);
  }

  public Env withNewborn(@Nullable Term object) {
    return with(env -> env.newborn = object);
  }

  public Env visible(boolean value) {
    return with(env -> env.visible = value);
  }

  public Env allocating() {
    return with(env -> env.allocating = true);
  }

  /** The same names, with the variables of another's {@code old} clauses. */
  public Env withOldsOf(Env other) {
    return with(env -> env.bound = other.bound);
  }
}
