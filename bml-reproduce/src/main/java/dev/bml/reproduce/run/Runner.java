package dev.bml.reproduce.run;

import dev.bml.reproduce.input.Choices;
import dev.bml.reproduce.input.Plan;
import dev.bml.reproduce.input.Target;
import dev.bml.reproduce.load.CheckedLoader;
import dev.bml.reproduce.load.Meter;
import dev.bml.reproduce.load.Probes;
import dev.bml.reproduce.script.Cell;
import dev.bml.reproduce.script.Script;
import dev.bml.reproduce.script.Term;
import dev.bml.runtime.ContractViolation;
import dev.bml.runtime.record.Journal;
import dev.bml.runtime.record.NotExecuted;
import dev.bml.runtime.support.Fixtures;
import dev.bml.runtime.support.Guard;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs scripts of one method, and puts the static fields back after each. */
public final class Runner {
  private final Plan plan;
  private final Target target;
  private final Assumptions assumptions;
  private final boolean looksAfterwards;
  private final Meter meter = Probes.meter();

  /** With {@code looksAfterwards}, the invariants of the inputs are checked after the call too. */
  public Runner(Plan plan, boolean looksAfterwards) {
    this.plan = plan;
    this.target = plan.target();
    this.assumptions = new Assumptions(target);
    this.looksAfterwards = looksAfterwards;
  }

  /** The meter must have been started. */
  public Run run(Script script, boolean withValues) throws ReflectiveOperationException {
    Guard.current().busy = false;
    Journal.get().withdrawAll();
    Journal.get().takeNotExecuted();
    Map<Cell, @Nullable Object> saved = new LinkedHashMap<>();
    try {
      for (Cell cell : script.statics()) {
        saved.put(cell, cell.get(null));
      }
      return call(script, new Execution(target.loader()), withValues);
    } finally {
      Thread.interrupted(); // The user's code may have left the flag set.
      for (Map.Entry<Cell, @Nullable Object> each : saved.entrySet()) {
        each.getKey().set(null, each.getValue());
      }
    }
  }

  private Run call(Script script, Execution execution, boolean withValues)
      throws ReflectiveOperationException {
    Throwable early = execution.run(script.setUp());
    if (early != null || !Journal.get().withdrawAll().isEmpty()) {
      return voided(
          early instanceof ContractViolation || early == null
              ? "building the inputs breaks a contract"
              : "building the inputs throws " + name(early),
          false);
    }
    Map<String, @Nullable Object> roots = new LinkedHashMap<>();
    script.inputs().forEach((name, term) -> roots.put(name, execution.value(term)));
    for (Cell cell : script.statics()) {
      roots.put(cell.path(""), Parts.read(cell, null));
    }
    List<@Nullable Object> built = new ArrayList<>(execution.objects().values());
    built.addAll(roots.values());
    String unmet =
        assumptions
            .unmet(built, script.statics(), plan.given().containsValue(Choices.NULL))
            .orElse(null);
    if (unmet != null || !standInsKeptContracts(execution)) {
      return voided(Objects.requireNonNullElse(unmet, "a stand-in breaks its contract"), false);
    }
    boolean sound =
        looksAfterwards
            && Assumptions.hold(plan.bystanders(true))
            && (!target.contract().isHelper()
                || assumptions.invariantsHold(built, script.statics()));
    Map<String, String> values = withValues ? Snapshot.of(execution, script, target) : Map.of();
    boolean asShown = withValues && Agreement.holds(plan.given(), roots);

    Throwable thrown = execution.run(script.act());

    ContractViolation violation =
        (ContractViolation) Journal.get().withdrawAll().stream().findFirst().orElse(null);
    Run.Inconclusive nothing = whyVoid(violation, thrown, execution);
    List<NotExecuted> passedOver = Journal.get().takeNotExecuted();
    String unknown = assumptions.unknown(passedOver, !execution.standIns().isEmpty()).orElse(null);
    if (nothing != null || unknown != null) {
      return nothing != null ? nothing : voided(Objects.requireNonNull(unknown), false);
    }
    List<Run.Broken> broken =
        sound && violation == null && !(thrown instanceof Error)
            ? broken(script, execution)
            : List.of();
    return new Run.Ended(
        violation, thrown, broken, passedOver, entered(execution), values, asShown);
  }

  private Run.@Nullable Inconclusive whyVoid(
      @Nullable ContractViolation violation, @Nullable Throwable thrown, Execution execution)
      throws IllegalAccessException {
    if (meter.stopped() != null
        || thrown instanceof VirtualMachineError
        || (thrown instanceof LinkageError && !(thrown instanceof ExceptionInInitializerError))) {
      return voided("it throws " + name(thrown), true);
    } else if (violation != null && violation.kind().equals("assumption")) {
      return voided("the inputs break " + violation.clause(), false);
    } else if (violation != null
        && violation.fault() == ContractViolation.Fault.CALLER
        && Stream.of(violation.getStackTrace()).skip(1).noneMatch(target::runsIn)) {
      return voided(
          "the inputs break "
              + (violation.clause().isEmpty() ? "the nullity of a parameter" : violation.clause()),
          false);
    }
    return standInsKeptContracts(execution)
        ? null
        : voided("a stand-in breaks its contract", false);
  }

  private Run.Inconclusive voided(String reason, boolean called) {
    return new Run.Inconclusive(Objects.requireNonNullElse(meter.stopped(), reason), called);
  }

  private static String name(@Nullable Throwable thrown) {
    return thrown instanceof LinkageError
        ? thrown.toString()
        : thrown == null ? "nothing" : thrown.getClass().getName();
  }

  private static boolean standInsKeptContracts(Execution execution) throws IllegalAccessException {
    for (Map.Entry<Object, Replies> each : execution.standIns().entrySet()) {
      if (!each.getValue().keptContract(each.getKey())) {
        return false;
      }
    }
    return true;
  }

  /** The method's checks look only at objects whose own fields it writes. */
  private List<Run.Broken> broken(Script script, Execution execution)
      throws ReflectiveOperationException {
    Set<Term> subjects = new LinkedHashSet<>(execution.objects().keySet());
    plan.bystanders(true).forEach(type -> subjects.add(new Term.Literal(type)));
    for (Cell cell : script.statics()) {
      // A constructor that throws may have left its object there.
      if (cell.field() != null && cell.info().type().isReference()) {
        subjects.add(new Term.Stored(cell));
      }
    }
    List<Run.Broken> broken = new ArrayList<>();
    for (Term subject : subjects) {
      Object object =
          subject instanceof Term.Stored stored
              ? stored.field().get(null)
              : execution.value(subject);
      try {
        if (object instanceof Class
            || (object != null && object.getClass().getClassLoader() == target.loader())) {
          Fixtures.checkInvariants(object);
        }
      } catch (ContractViolation violation) {
        broken.add(new Run.Broken(subject, violation));
      }
    }
    return broken;
  }

  /** An inherited body has a verdict of its own in each class that asks more of it. */
  private Set<String> entered(Execution execution) {
    Set<String> entered = new HashSet<>(meter.entered());
    for (Object object : execution.objects().values()) {
      for (Class<?> type = object == null ? null : object.getClass();
          type != null && CheckedLoader.isUsers(type);
          type = type.getSuperclass()) {
        for (String method : meter.entered()) {
          if (!method.startsWith(type.getName() + "#") && !method.contains("#<")) {
            entered.add(type.getName() + method.substring(method.indexOf('#')));
          }
        }
      }
    }
    return entered;
  }
}
