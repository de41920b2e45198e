package dev.bml.reproduce.run;

import dev.bml.reproduce.load.CheckedLoader;
import dev.bml.reproduce.load.Probes;
import dev.bml.reproduce.script.Step;
import dev.bml.reproduce.script.Term;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries out the steps of one script. */
final class Execution {
  private static final Set<String> ALLOCATING = Set.of("nCopies", "repeat");

  private final CheckedLoader loader;
  private final Map<Term.Variable, @Nullable Object> objects = new LinkedHashMap<>();
  private final IdentityHashMap<Object, Replies> standIns = new IdentityHashMap<>();

  Execution(CheckedLoader loader) {
    this.loader = loader;
  }

  @Nullable Object value(@Nullable Term term) {
    if (term instanceof Term.Literal literal) {
      // As in the source of a test, equal literals are one object.
      return literal.value() instanceof String text ? text.intern() : literal.value();
    }
    return objects.get(term);
  }

  Map<Term.Variable, @Nullable Object> objects() {
    return objects;
  }

  IdentityHashMap<Object, Replies> standIns() {
    return standIns;
  }

  /** Returns what the user's code throws, if anything. */
  @Nullable Throwable run(List<Step> steps) throws ReflectiveOperationException {
    try {
      for (Step step : steps) {
        run(step);
      }
      return null;
    } catch (InvocationTargetException e) {
      return e.getCause();
    } catch (Error e) {
      return e;
    }
  }

  private void run(Step step) throws ReflectiveOperationException {
    if (step instanceof Step.Call call) {
      call(call);
    } else if (step instanceof Step.Assign assign) {
      assign.field().set(value(assign.holder()), value(assign.value()));
    } else if (step instanceof Step.Allocate blank) {
      objects.put(blank.result(), Blanks.allocate(blank.result().type().raw()));
    } else if (step instanceof Step.NewArray made) {
      Object array =
          Array.newInstance(
              made.result().type().raw().getComponentType(), Probes.allocate(made.length()));
      for (int i = 0; i < made.elements().size(); i++) {
        Array.set(array, i, value(made.elements().get(i)));
      }
      objects.put(made.result(), array);
    } else if (step instanceof Step.StandIn standIn) {
      standIn(standIn);
    } else {
      Class.forName(((Step.Initialise) step).type().getName(), true, loader);
    }
  }

  void call(Step.Call call) throws ReflectiveOperationException {
    Executable callee = call.callee();
    Object receiver = value(call.receiver());
    Object[] arguments = call.arguments().stream().map(this::value).toArray();
    if (CheckedLoader.isUsers(callee.getDeclaringClass())) {
      callee.setAccessible(true);
    } else if (ALLOCATING.contains(callee.getName())
        && arguments.length > 0
        && arguments[0] instanceof Integer length) {
      Probes.allocate(length);
    }
    if (receiver == null && call.receiver() != null) {
      return;
    }
    Object result =
        callee instanceof Method method
            ? method.invoke(receiver, arguments)
            : ((Constructor<?>) callee).newInstance(arguments);
    if (call.result() != null) {
      objects.put(call.result(), result);
    }
  }

  private void standIn(Step.StandIn step) throws ReflectiveOperationException {
    Replies replies = new Replies(step.replies(), this::value, this::call);
    Stream<Class<?>> types =
        step.constructor() == null
            ? Stream.of()
            : Stream.of(step.constructor().getParameterTypes());
    Object object =
        loader
            .standIn(step.result().type().raw())
            .getConstructor(
                Stream.concat(Stream.of(BiFunction.class), types).toArray(Class<?>[]::new))
            .newInstance(
                Stream.concat(Stream.of(replies), step.arguments().stream().map(this::value))
                    .toArray());
    objects.put(step.result(), object);
    standIns.put(object, replies);
  }
}
