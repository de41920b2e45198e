package dev.bml.reproduce.script;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One statement of a {@link Script}. */
public sealed interface Step {
  /** Calls a constructor or a method. */
  record Call(
      Term.@Nullable Variable result,
      Executable callee,
      @Nullable Term receiver,
      List<Term> arguments)
      implements Step {}

  /** Makes an object without running a constructor. */
  record Allocate(Term.Variable result) implements Step {}

  /** Makes an array, which may be longer than the elements that are given. */
  record NewArray(Term.Variable result, int length, List<Term> elements) implements Step {}

  /** Sets a field. A static one has no holder. */
  record Assign(@Nullable Term holder, Cell field, Term value) implements Step {}

  /** Makes a stand-in for the variable's type. One for an interface has no constructor to call. */
  record StandIn(
      Term.Variable result,
      @Nullable Constructor<?> constructor,
      List<Term> arguments,
      List<Reply> replies)
      implements Step {}

  /** Runs a static initialiser. */
  record Initialise(Class<?> type) implements Step {}

  /**
   * What a method of a stand-in does.
   *
   * @param first its first result
   * @param later each result after that
   * @param throwing whether it throws an {@link IllegalStateException} instead
   * @param callBack what it calls the first time
   */
  record Reply(Method method, Term first, Term later, boolean throwing, @Nullable Call callBack) {}
}
