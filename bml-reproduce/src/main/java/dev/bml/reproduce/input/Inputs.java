package dev.bml.reproduce.input;

import dev.bml.reproduce.load.CheckedClasses;
import dev.bml.reproduce.load.CheckedLoader;
import dev.bml.reproduce.load.StandIns;
import dev.bml.reproduce.script.InputType;
import dev.bml.reproduce.script.Script;
import dev.bml.reproduce.script.Step;
import dev.bml.reproduce.script.Term;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.MethodInfo;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.BaseStream;
import java.util.stream.Stream;

/** Draws a whole script: the receiver, the arguments, the static fields, and the call. */
public final class Inputs {
  private final Plan plan;
  private final Target target;
  private final Choices choices;
  private final Draft draft = new Draft();
  private final Values values;
  private final Map<String, Term> inputs = new LinkedHashMap<>();

  private Inputs(Plan plan, Choices choices) {
    this.plan = plan;
    this.target = plan.target();
    this.choices = choices;
    this.values = new Values(plan, draft, choices);
  }

  /**
   * Of the user's code, this runs only the initialisers of enums.
   *
   * @throws Unbuildable if the choices lead to an object that cannot be made
   */
  public static Script draw(Plan plan, Choices choices) {
    Executable code = plan.target().code();
    if (code == null) {
      return new Script(
          List.of(), List.of(new Step.Initialise(plan.target().type())), Map.of(), List.of());
    }
    List<Executable> below =
        plan.subclassesInQuestion().stream()
            .flatMap(type -> plan.target().loader().members(type).stream())
            .filter(Constructor.class::isInstance)
            .toList();
    return new Inputs(plan, choices)
        .call(
            below.isEmpty()
                ? code
                : choices.pick(" called through", below, Executable::toString, 0));
  }

  private Script call(Executable code) {
    Slot self = Slot.of("this", InputType.of(target.type()), 1);
    Term receiver =
        code instanceof Constructor || target.method().isStatic() ? null : receiver(self);
    InputType holder =
        receiver instanceof Term.Variable variable
            ? variable.type()
            : code instanceof Constructor ? InputType.of(code.getDeclaringClass()) : self.type();
    Contract contract = code.equals(target.code()) ? target.contract() : plan.contract(code);
    List<Term> arguments = new ArrayList<>();
    for (int i = 0; i < code.getParameterCount(); i++) {
      int nonNull = contract.nonNull().get(i);
      // The compiler's own parameter for the enclosing object is never null.
      boolean outer =
          i == 0
              && code instanceof Constructor
              && holder.raw().isMemberClass()
              && !Modifier.isStatic(holder.raw().getModifiers());
      arguments.add(
          input(
              Slot.of(
                  contract.method().parameterName(i),
                  holder.parameter(code, i),
                  outer ? 1 : nonNull)));
    }
    for (Class<?> type : plan.bystanders(false)) {
      if (choices.flag(" has a bystander", false, 30)) {
        input(Slot.of("another object", InputType.of(type), 1));
      }
    }
    plan.statics().forEach(cell -> values.users().field(self, null, cell, false));
    List<Step> act = new ArrayList<>();
    if (code instanceof Method method) {
      InputType returned = holder.member(method.getGenericReturnType(), method.getReturnType());
      Term.Variable result =
          returned.raw().isPrimitive() ? null : draft.variable("\\result", returned);
      act.add(new Step.Call(result, method, receiver, arguments));
      if (result != null && target.hasLambdas()) {
        use(result).ifPresent(act::add);
      }
    } else if (Candidates.isAbstract(holder.raw())) {
      if (!target.viewpoint().canExtend(target.type()) || Modifier.isPrivate(code.getModifiers())) {
        throw new Unbuildable("no class below " + target.type().getName() + " can be made");
      }
      act.add(
          new Step.StandIn(
              draft.variable("\\result", holder),
              (Constructor<?>) code,
              arguments,
              values.users().replies(self)));
    } else {
      act.add(new Step.Call(draft.variable("\\result", holder), code, null, arguments));
    }
    return new Script(draft.steps(), act, inputs, plan.statics());
  }

  private Term input(Slot slot) {
    Term value = values.draw(slot);
    inputs.put(slot.path(), value);
    return value;
  }

  private Term receiver(Slot slot) {
    Class<?> type = target.type();
    Term receiver;
    if (Enum.class.isAssignableFrom(type)) {
      Class<?> declaring = type.isEnum() ? type : type.getSuperclass();
      receiver =
          values.constant(
              slot,
              Stream.of(declaring.getEnumConstants())
                  .filter(each -> runsTarget(each.getClass()))
                  .toList());
    } else {
      receiver =
          values.create(
              slot,
              plan.candidates().of(slot.type()).stream()
                  .filter(each -> !each.raw().isEnum() && runsTarget(each.raw()))
                  .toList());
    }
    inputs.put(slot.path(), receiver);
    return receiver;
  }

  /** Whether a call on an object of the class gets to the method, and not to an override. */
  private boolean runsTarget(Class<?> type) {
    CheckedClasses classes = target.loader().classes();
    MethodInfo method = target.method();
    return target.type().isAssignableFrom(type)
        && (!method.isVirtual()
            || method.equals(
                classes.program().hierarchy().resolve(classes.info(type), method.signature())));
  }

  /** A lambda's problems are its maker's, but show only when it runs. */
  private Optional<Step> use(Term.Variable result) {
    Class<?> type = result.type().raw();
    List<Method> methods = type.isInterface() ? StandIns.methods(type) : List.of();
    boolean stream = BaseStream.class.isAssignableFrom(type) && type != BaseStream.class;
    if ((!stream && methods.size() != 1) || !choices.flag(Choices.USE_RESULT, false, 85)) {
      return Optional.empty();
    }
    Executable used = stream ? Draft.member(type, "toArray") : methods.get(0);
    List<Term> arguments = new ArrayList<>();
    for (int i = 0; i < used.getParameterCount(); i++) {
      int nonNull =
          CheckedLoader.isUsers(used.getDeclaringClass())
              ? plan.contract(used).nonNull().get(i)
              : 2;
      arguments.add(
          input(
              Slot.of(
                  "argument " + (i + 1) + " of " + used.getName(),
                  result.type().parameter(used, i),
                  nonNull)));
    }
    return Optional.of(new Step.Call(null, used, result, arguments));
  }
}
