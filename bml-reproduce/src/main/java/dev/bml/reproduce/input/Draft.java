package dev.bml.reproduce.input;

import dev.bml.reproduce.script.InputType;
import dev.bml.reproduce.script.Step;
import dev.bml.reproduce.script.Term;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A script while its steps are drawn. */
final class Draft {
  private static final int MAX_STEPS = 2000;

  private final List<Step> steps = new ArrayList<>();
  private final Map<String, Term> byPath = new HashMap<>();
  private final List<Term.Variable> shareable = new ArrayList<>();
  private int variables;

  /** Draws the value of any slot. The classes for single kinds of object get their parts so. */
  interface Drawer {
    Term draw(Slot slot);
  }

  List<Step> steps() {
    return steps;
  }

  void add(Step step) {
    if (steps.size() >= MAX_STEPS) {
      throw new Unbuildable("the inputs have too many parts");
    }
    steps.add(step);
  }

  Term.Variable variable(String path, InputType type) {
    return new Term.Variable(variables++, path, type);
  }

  /** From now on other slots can have the same object. */
  void publish(Slot slot, Term value) {
    if (byPath.put(slot.path(), value) == null
        && slot.ownership().shared()
        && value instanceof Term.Variable variable
        && variable.path().equals(slot.path())) {
      shareable.add(variable);
    }
  }

  @Nullable Term at(String path) {
    return byPath.get(path);
  }

  List<Term.Variable> shareable(InputType type) {
    return shareable.stream().filter(each -> each.type().fits(type)).toList();
  }

  /** Adds a call whose result is the slot's value. */
  Term.Variable call(Slot slot, Executable callee, @Nullable Term receiver, Term... arguments) {
    Term.Variable result = variable(slot.path(), slot.type());
    add(new Step.Call(result, callee, receiver, List.of(arguments)));
    return result;
  }

  /** A public member of the JDK. */
  static Executable member(Class<?> owner, String name, Class<?>... parameters) {
    try {
      return name.equals("new")
          ? owner.getConstructor(parameters)
          : owner.getMethod(name, parameters);
    } catch (NoSuchMethodException e) {
      throw new Unbuildable("no " + owner.getName() + " can be made");
    }
  }
}
