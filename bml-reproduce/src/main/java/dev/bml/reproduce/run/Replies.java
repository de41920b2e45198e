package dev.bml.reproduce.run;

import dev.bml.reproduce.script.Step;
import dev.bml.reproduce.script.Term;
import dev.bml.runtime.support.Guard;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The behaviour of one stand-in. */
final class Replies implements BiFunction<Integer, Object[], @Nullable Object> {
  private final List<Step.Reply> replies;
  private final Function<Term, @Nullable Object> values;
  private final Caller caller;
  private final int[] calls;
  private final List<Use> unchecked = new ArrayList<>();
  private final Set<Method> confirmed = new HashSet<>();

  /** Carries out a call back. */
  interface Caller {
    void call(Step.Call call) throws ReflectiveOperationException;
  }

  private record Use(Method method, List<Object> arguments) {}

  Replies(List<Step.Reply> replies, Function<Term, @Nullable Object> values, Caller caller) {
    this.replies = replies;
    this.values = values;
    this.caller = caller;
    this.calls = new int[replies.size()];
  }

  List<Step.Reply> replies() {
    return replies;
  }

  @Override
  public @Nullable Object apply(Integer number, Object[] arguments) {
    Step.Reply reply = replies.get(number);
    if (Guard.current().busy && !confirmed.contains(reply.method())) {
      unchecked.add(new Use(reply.method(), Arrays.asList(arguments)));
    }
    boolean first = calls[number]++ == 0;
    if (first && reply.callBack() != null) {
      callBack(reply.callBack());
    }
    if (reply.throwing()) {
      throw new IllegalStateException("the stand-in fails");
    }
    return values.apply(first ? reply.first() : reply.later());
  }

  private void callBack(Step.Call call) {
    try {
      caller.call(call);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    }
  }

  /**
   * A call from inside a check is not checked itself, so each is made again. Says whether the
   * stand-in kept its contract in all of them.
   */
  boolean keptContract(Object standIn) throws IllegalAccessException {
    List<Use> uses = List.copyOf(unchecked);
    unchecked.clear();
    for (Use use : uses) {
      try {
        if (!confirmed.contains(use.method())) {
          use.method().setAccessible(true);
          use.method().invoke(standIn, use.arguments().toArray());
        }
      } catch (InvocationTargetException e) {
        return false;
      }
      if (use.arguments().isEmpty()) {
        confirmed.add(use.method());
      }
    }
    return true;
  }
}
