package dev.bml.reproduce.run;

import dev.bml.attributes.Type;
import dev.bml.reproduce.input.Choices;
import dev.bml.reproduce.input.Target;
import dev.bml.reproduce.load.CheckedLoader;
import dev.bml.reproduce.load.StandIns;
import dev.bml.reproduce.script.Cell;
import dev.bml.reproduce.script.Script;
import dev.bml.reproduce.script.Step;
import dev.bml.reproduce.script.Term;
import dev.bml.verifier.program.ClassInfo;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the inputs, as they are before the call, in the notation of a counterexample. */
final class Snapshot {
  private static final int MAX_ENTRIES = 60;
  private static final int MAX_ELEMENTS = 20;
  private static final int MAX_TEXT = 100;

  /** Objects whose text tells their state, and runs none of the user's code. */
  private static final List<Class<?>> PRINTABLE =
      List.of(
          Number.class,
          CharSequence.class,
          TemporalAccessor.class,
          TemporalAmount.class,
          UUID.class,
          Locale.class,
          Class.class,
          OptionalInt.class,
          OptionalLong.class,
          OptionalDouble.class,
          BitSet.class,
          AtomicBoolean.class);

  private final Execution execution;
  private final Map<String, String> shown = new LinkedHashMap<>();
  private final IdentityHashMap<Object, String> paths = new IdentityHashMap<>();

  private Snapshot(Execution execution) {
    this.execution = execution;
  }

  static Map<String, String> of(Execution execution, Script script, Target target)
      throws ReflectiveOperationException {
    Snapshot snapshot = new Snapshot(execution);
    for (Map.Entry<String, Term> input : script.inputs().entrySet()) {
      Object value = execution.value(input.getValue());
      snapshot.add(
          input.getKey(),
          value,
          input.getKey().equals("this") && value != null && value.getClass() == target.type());
    }
    for (Cell cell : script.statics()) {
      snapshot.add(cell.path(""), Parts.read(cell, null), false);
    }
    return snapshot.shown;
  }

  private void add(String path, @Nullable Object value, boolean classIsKnown)
      throws ReflectiveOperationException {
    if (shown.size() >= MAX_ENTRIES) {
      shown.put("...", "more inputs, which the test has");
    } else if (value == null || Parts.isValue(value)) {
      shown.put(path, text(value));
    } else if (paths.containsKey(value)) {
      shown.put(path, Choices.SAME + paths.get(value));
    } else {
      paths.put(value, path);
      object(path, value, classIsKnown);
    }
  }

  private void object(String path, Object value, boolean classIsKnown)
      throws ReflectiveOperationException {
    Class<?> type = value.getClass();
    Map<String, @Nullable Object> parts = Parts.of(path, value);
    int size = Parts.size(value);
    if (type.isArray() && parts.values().stream().allMatch(Parts::isValue)) {
      String elements =
          parts.values().stream()
              .limit(MAX_ELEMENTS)
              .map(Snapshot::text)
              .collect(Collectors.joining(", "));
      shown.put(
          path, "[" + elements + (size > MAX_ELEMENTS ? ", ...] (length " + size + ")" : "]"));
      return;
    } else if (size >= 0) {
      shown.put(path + (type.isArray() ? Choices.LENGTH : Choices.SIZE), Integer.toString(size));
    } else if (!classIsKnown && !(value instanceof Optional)) {
      shown.put(path, describe(value));
    }
    Replies standIn = execution.standIns().get(value);
    for (Step.Reply reply : standIn == null ? List.<Step.Reply>of() : standIn.replies()) {
      reply(
          path
              + "."
              + reply.method().getName()
              + (reply.method().getParameterCount() == 0 ? "()" : "(...)"),
          reply);
    }
    for (Map.Entry<String, @Nullable Object> part : parts.entrySet()) {
      add(part.getKey(), part.getValue(), false);
    }
  }

  private void reply(String path, Step.Reply reply) throws ReflectiveOperationException {
    if (reply.callBack() != null) {
      shown.put(path + " first calls", "this." + reply.callBack().callee().getName());
    }
    if (reply.throwing()) {
      shown.put(path + " throws", "IllegalStateException");
    } else if (reply.method().getReturnType() != void.class) {
      add(path, execution.value(reply.first()), false);
      if (!reply.later().equals(reply.first())) {
        add(path + " later", execution.value(reply.later()), false);
      }
    }
  }

  private static String describe(Object value) {
    Class<?> type = value.getClass();
    if (StandIns.isStandIn(type)) {
      return "a stand-in for " + name(StandIns.baseOf(type));
    } else if (type.isHidden()) {
      return "a lambda";
    }
    return !CheckedLoader.isUsers(type)
            && PRINTABLE.stream().anyMatch(each -> each.isInstance(value))
        ? "a " + name(type) + " " + text(value.toString())
        : "a " + name(type);
  }

  private static String name(Class<?> type) {
    return ClassInfo.simpleName(new Type.ClassType(type.getName().replace('.', '/')));
  }

  private static String text(@Nullable Object value) {
    return value instanceof String text && text.length() > MAX_TEXT
        ? Parts.text(text.substring(0, MAX_TEXT) + "...") + " (length " + text.length() + ")"
        : Parts.text(value);
  }
}
