package dev.bml.reproduce.run;

import dev.bml.attributes.Clause;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Span;
import dev.bml.attributes.Statement;
import dev.bml.reproduce.input.Target;
import dev.bml.reproduce.load.CheckedClasses;
import dev.bml.reproduce.load.CheckedLoader;
import dev.bml.reproduce.load.StandIns;
import dev.bml.reproduce.script.Cell;
import dev.bml.runtime.ContractViolation;
import dev.bml.runtime.record.ClauseKey;
import dev.bml.runtime.record.Journal;
import dev.bml.runtime.record.NotExecuted;
import dev.bml.runtime.support.Fixtures;
import dev.bml.verifier.program.MethodInfo;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes sure of what a method may assume, where its own checks do not: the invariants and non-null
 * fields of every object that it can reach, and that no such clause went unexecuted.
 */
public final class Assumptions {
  /** How the reason begins if an input cannot be known to be sound. */
  public static final String UNKNOWN = "the method may assume what no run can check: ";

  private static final int MAX_OBJECTS = 5000;

  private final Target target;
  private final CheckedClasses classes;
  private final Map<Class<?>, Optional<String>> unexecuted = new HashMap<>();
  private final List<Span> own = new ArrayList<>();

  public Assumptions(Target target) {
    this.target = target;
    this.classes = target.loader().classes();
    target
        .contract()
        .cases()
        .forEach(each -> each.spec().premises().forEach(premise -> add(premise.clause())));
    for (MethodInfo body : target.bodies()) {
      for (CodeSpec.Point point : body.points()) {
        if (point.statement() instanceof Statement.Assume assumption) {
          add(assumption.clause());
        }
      }
    }
  }

  private void add(Clause clause) {
    own.add(clause.span());
    own.addAll(clause.conjuncts());
  }

  /** The clauses without a check in the method's class, and in the one that declares it. */
  public List<NotExecuted> notExecuted() {
    return Stream.of(classes.info(target.type()), target.method().owner())
        .distinct()
        .flatMap(type -> classes.notExecuted(type).stream())
        .toList();
  }

  /** Why no input can be known to meet the method's own conditions, if that is so. */
  public Optional<String> neverKnown() {
    return notExecuted().stream()
        .filter(each -> isOwn(each.clause()) || each.clause().text().startsWith("axiom "))
        .findFirst()
        .map(Assumptions::reason);
  }

  private boolean isOwn(ClauseKey clause) {
    return own.stream()
        .anyMatch(
            span ->
                span.line() == clause.line()
                    && span.column() == clause.column()
                    && span.file().equals(clause.file()));
  }

  /** The same for one run, in which the checks passed over these clauses. */
  Optional<String> unknown(List<NotExecuted> passedOver, boolean hasStandIns) {
    return passedOver.stream()
        .filter(each -> hasStandIns || isOwn(each.clause()) || isAssumed(each.clause()))
        .findFirst()
        .map(Assumptions::reason);
  }

  private static boolean isAssumed(ClauseKey clause) {
    return Stream.of("invariant ", "static invariant ", "axiom ", "assume ")
        .anyMatch(clause.text()::startsWith);
  }

  private static String reason(NotExecuted entry) {
    return UNKNOWN + entry;
  }

  /** What keeps these inputs from being known to be sound, if anything. */
  Optional<String> unmet(
      Collection<@Nullable Object> inputs, List<Cell> statics, boolean nullIsGiven)
      throws ReflectiveOperationException {
    List<Object> subjects = new ArrayList<>();
    if (!reach(inputs, subjects)) {
      return Optional.of("the inputs have too many parts");
    }
    for (Object subject : subjects) {
      Optional<String> reason = unexecuted.computeIfAbsent(subject.getClass(), this::unexecuted);
      if (reason.isPresent()) {
        return reason;
      }
    }
    // A helper assumes no invariants. Only the verifier knows which is handed an unfinished object.
    boolean helper = target.contract().isHelper();
    Optional<String> unset = helper && nullIsGiven ? Optional.empty() : unset(subjects, statics);
    return unset.isPresent() || helper ? unset : broken(subjects, statics);
  }

  /** For a helper: whether the inputs are sound all the same. */
  boolean invariantsHold(Collection<@Nullable Object> inputs, List<Cell> statics)
      throws ReflectiveOperationException {
    List<Object> subjects = new ArrayList<>();
    return reach(inputs, subjects) && broken(subjects, statics).isEmpty();
  }

  /** Whether the static invariants of these classes hold. */
  static boolean hold(List<Class<?>> types) throws ReflectiveOperationException {
    try {
      for (Class<?> type : types) {
        Fixtures.assumeInvariants(type);
      }
      return true;
    } catch (IllegalArgumentException broken) {
      return false;
    }
  }

  private Optional<String> unset(List<Object> subjects, List<Cell> statics)
      throws ReflectiveOperationException {
    for (Cell cell : statics) {
      if (isWronglyNull(cell, null)) {
        return Optional.of(cell.name() + " is null");
      }
    }
    for (Object subject : subjects) {
      for (Cell cell : Cell.ofInstances(subject.getClass())) {
        if (isWronglyNull(cell, subject)) {
          return Optional.of(cell.name() + " is null");
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> broken(List<Object> subjects, List<Cell> statics)
      throws ReflectiveOperationException {
    try {
      for (Cell cell : statics) {
        Fixtures.checkInvariants(cell.owner());
      }
      for (Object subject : subjects) {
        Fixtures.checkInvariants(subject);
      }
      return Optional.empty();
    } catch (ContractViolation violation) {
      Journal.get().withdraw(violation);
      return Optional.of("the inputs break " + violation.clause());
    }
  }

  private boolean isWronglyNull(Cell cell, @Nullable Object holder)
      throws ReflectiveOperationException {
    return classes.program().nullity().of(cell.info()) > 0 && cell.get(holder) == null;
  }

  private Optional<String> unexecuted(Class<?> type) {
    return classes.notExecuted(classes.info(type)).stream()
        .filter(
            each ->
                isAssumed(each.clause())
                    ? !each.clause().text().startsWith("assume ")
                    : StandIns.isStandIn(type) && !isFrame(each.clause()))
        .findFirst()
        .map(Assumptions::reason);
  }

  /** A stand-in writes and reads nothing of its own accord. */
  private static boolean isFrame(ClauseKey clause) {
    return Stream.of("assignable ", "accessible ", "measured_by ")
        .anyMatch(clause.text()::startsWith);
  }

  /** Gathers the user's objects, and says whether those are all. */
  private static boolean reach(Collection<@Nullable Object> inputs, List<Object> subjects)
      throws ReflectiveOperationException {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<@Nullable Object> open = new ArrayList<>(inputs);
    while (!open.isEmpty() && seen.size() < MAX_OBJECTS) {
      Object next = open.remove(open.size() - 1);
      if (next == null
          || Parts.isValue(next)
          || (next.getClass().isArray() && next.getClass().getComponentType().isPrimitive())
          || !seen.add(next)) {
        continue;
      }
      if (CheckedLoader.isUsers(next.getClass())) {
        subjects.add(next);
      }
      open.addAll(Parts.of("", next).values());
    }
    return open.isEmpty();
  }
}
