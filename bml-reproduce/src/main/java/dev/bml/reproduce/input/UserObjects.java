package dev.bml.reproduce.input;

import dev.bml.attributes.Type;
import dev.bml.reproduce.load.CheckedClasses;
import dev.bml.reproduce.load.CheckedLoader;
import dev.bml.reproduce.load.StandIns;
import dev.bml.reproduce.script.Cell;
import dev.bml.reproduce.script.InputType;
import dev.bml.reproduce.script.Step;
import dev.bml.reproduce.script.Term;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldNode;

/**
 * Draws objects of the user's classes: blank with every field set, or from a constructor and a few
 * calls, which is the way to the states that an intricate invariant allows.
 */
final class UserObjects {
  private static final int MAX_CALLS = 4;

  private final Plan plan;
  private final Target target;
  private final CheckedClasses classes;
  private final Draft draft;
  private final Choices choices;
  private final Draft.Drawer drawer;
  private final boolean construct;

  UserObjects(Plan plan, Draft draft, Choices choices, Draft.Drawer drawer) {
    this.plan = plan;
    this.target = plan.target();
    this.classes = target.loader().classes();
    this.draft = draft;
    this.choices = choices;
    this.drawer = drawer;
    this.construct = choices.flag(Choices.CONSTRUCT, false, 55);
  }

  /** The slot has the object's own class or, for a stand-in, an abstract one. */
  Term draw(Slot slot) {
    Class<?> type = slot.type().raw();
    Term.Variable object = draft.variable(slot.path(), slot.type());
    List<Optional<Constructor<?>>> ways = ways(type);
    if (ways.isEmpty()) {
      throw new Unbuildable("no constructor of " + type.getName() + " can be called");
    }
    Constructor<?> constructor =
        choices
            .pick(
                slot.path() + Choices.MADE_BY,
                ways,
                way ->
                    way.map(each -> CheckedClasses.signature(each).descriptor())
                        .orElse(Choices.BLANK),
                construct ? 0 : 90)
            .orElse(null);
    Set<String> passed = new HashSet<>();
    List<Term> arguments =
        constructor == null ? List.of() : constructorArguments(slot, constructor, passed);
    draft.add(
        Candidates.isAbstract(type)
            ? new Step.StandIn(object, constructor, arguments, replies(slot))
            : constructor == null
                ? new Step.Allocate(object)
                : new Step.Call(object, constructor, null, arguments));
    draft.publish(slot, object);
    if (constructor != null && slot.depth() < 2) {
      history(slot, object);
    }
    for (Cell cell : type.isRecord() ? List.<Cell>of() : plan.fields(type, slot.path())) {
      if (!passed.contains(cell.name())) {
        field(slot, object, cell, constructor == null);
      }
    }
    return object;
  }

  /** The constructors, and nothing for no constructor. */
  private List<Optional<Constructor<?>>> ways(Class<?> type) {
    List<Optional<Constructor<?>>> ways = new ArrayList<>();
    boolean standIn = Candidates.isAbstract(type);
    for (Executable member :
        type.isInterface() ? List.<Executable>of() : target.loader().members(type)) {
      if (member instanceof Constructor<?> constructor
          && (!standIn
              || Modifier.isProtected(member.getModifiers())
              || target.viewpoint().sees(member))) {
        // A record's fields can be set only through its canonical constructor.
        ways.add(
            type.isRecord() && isCanonical(constructor) ? 0 : ways.size(),
            Optional.of(constructor));
      }
    }
    Class<?> top = type;
    while (top != null && CheckedLoader.isUsers(top)) {
      top = top.getSuperclass();
    }
    if (type.isInterface() || (top == Object.class && !standIn)) {
      ways.add(construct ? ways.size() : 0, Optional.empty());
    }
    return ways;
  }

  private static boolean isCanonical(Constructor<?> constructor) {
    return Arrays.equals(
        constructor.getParameterTypes(),
        Stream.of(constructor.getDeclaringClass().getRecordComponents())
            .map(RecordComponent::getType)
            .toArray());
  }

  /** An argument that is named after a field, or is only stored, gets that field's value. */
  private List<Term> constructorArguments(
      Slot slot, Constructor<?> constructor, Set<String> passed) {
    MethodInfo info = classes.info(constructor);
    Map<Integer, FieldInfo> stored = plan.storedParameters(info);
    List<Cell> cells = plan.fields(constructor.getDeclaringClass(), slot.path());
    boolean canonical = constructor.getDeclaringClass().isRecord() && isCanonical(constructor);
    List<Term> arguments = new ArrayList<>();
    for (int i = 0; i < constructor.getParameterCount(); i++) {
      FieldInfo direct = stored.get(i);
      String name =
          canonical
              ? constructor.getDeclaringClass().getRecordComponents()[i].getName()
              : direct != null ? direct.name() : info.parameterName(i);
      Type type = info.signature().parameterTypes().get(i);
      Cell cell =
          cells.stream()
              .filter(each -> each.name().equals(name) && each.info().type().equals(type))
              .findFirst()
              .orElse(null);
      Slot argument = argument(slot, " argument ", constructor, i);
      arguments.add(
          drawer.draw(
              cell == null ? argument : argument.as(cell.path(slot.path()), argument.type())));
      if (cell != null) {
        passed.add(name);
      }
    }
    return arguments;
  }

  private Slot argument(Slot slot, String step, Executable callee, int index) {
    int nonNull =
        Math.max(
            plan.contract(callee).nonNull().get(index),
            slot.depth() > 0 || choices.chance(70) ? 1 : 0);
    return new Slot(
        slot.path() + step + index,
        slot.type().parameter(callee, index),
        nonNull,
        slot.depth() + 1,
        Ownership.NONE,
        false,
        slot.rank());
  }

  private void history(Slot slot, Term object) {
    List<Method> methods = plan.mutators(slot.type().raw());
    int calls =
        methods.isEmpty()
            ? 0
            : choices.count(slot.path() + Choices.CALLS, 0, choices.chance(40) ? 0 : MAX_CALLS);
    for (int i = 0; i < calls; i++) {
      draft.add(call(slot, " call " + i, object, methods));
    }
  }

  private Step.Call call(Slot slot, String step, Term object, List<Method> methods) {
    Method method =
        choices.pick(
            slot.path() + step,
            methods,
            each -> each.getName() + CheckedClasses.signature(each).descriptor(),
            0);
    List<Term> arguments = new ArrayList<>();
    for (int i = 0; i < method.getParameterCount(); i++) {
      arguments.add(drawer.draw(argument(slot, step + " argument ", method, i)));
    }
    return new Step.Call(null, method, object, arguments);
  }

  /** Sets a field or leaves it. One of a blank object has to be set; a static one has no holder. */
  void field(Slot holder, @Nullable Term object, Cell cell, boolean blank) {
    FieldNode node = cell.info().node();
    InputType type = cell.type(holder.type());
    String path = cell.path(holder.path());
    if (type == null || (node != null && node.value != null && cell.info().isFinal())) {
      // A constant is compiled into the code that reads it.
      if (blank) {
        draft.add(
            new Step.Assign(object, cell, node == null ? Term.NULL : constant(cell, node.value)));
      }
      return;
    }
    Ownership ownership = plan.ownership(cell.info());
    boolean given = plan.isGiven(path);
    if (!choices.flag(
        path + Choices.IS_SET,
        blank || given,
        blank || given ? 100 : ownership.computed() ? 0 : object == null ? 60 : 15)) {
      if (blank && node == null) {
        draft.add(new Step.Assign(object, cell, Term.NULL));
      }
      return;
    }
    int nonNull = classes.program().nullity().of(cell.info());
    Slot slot =
        new Slot(
            path,
            type,
            nonNull,
            holder.depth() + 1,
            ownership,
            cell.info().is(Opcodes.ACC_PRIVATE),
            holder.rank());
    draft.add(new Step.Assign(object, cell, drawer.draw(slot)));
  }

  /** The class file has a boolean, a byte, a short or a char as an int. */
  private static Term constant(Cell cell, Object value) {
    Class<?> type = Objects.requireNonNull(cell.field()).getType();
    return new Term.Literal(
        value instanceof Integer number ? Scalars.convert(Literals.boxed(type), number) : value);
  }

  List<Step.Reply> replies(Slot slot) {
    List<Step.Reply> replies = new ArrayList<>();
    for (Method method : StandIns.methods(slot.type().raw())) {
      Contract contract =
          classes.program().contracts().of(classes.info(slot.type().raw()), classes.info(method));
      String step = "." + method.getName() + "(" + "_".repeat(method.getParameterCount()) + ")";
      String path = slot.path() + step;
      Term first = Term.NULL;
      Term later = Term.NULL;
      if (method.getDeclaringClass() == Comparator.class) {
        // No other constant is an order.
        replies.add(new Step.Reply(method, new Term.Literal(0), new Term.Literal(0), false, null));
        continue;
      } else if (method.getReturnType() != void.class) {
        InputType result =
            slot.type().member(method.getGenericReturnType(), method.getReturnType());
        int nonNull = contract.isJdk() && !plan.seeksNull() ? 1 : contract.nonNullResult();
        first = drawer.draw(slot.part(step, result, nonNull, 0));
        later =
            !contract.pure() && choices.flag(path + " changes", false, 25)
                ? drawer.draw(slot.part(step + " later", result, nonNull, 0))
                : first;
      }
      boolean throwing = !contract.pure() && choices.flag(path + " throws", false, 8);
      replies.add(new Step.Reply(method, first, later, throwing, callBack(slot, step, contract)));
    }
    return replies;
  }

  /** What a listener may do: call the object that it listens to, within its own frame. */
  private Step.@Nullable Call callBack(Slot slot, String step, Contract contract) {
    if (!plan.seeksCallBack()
        || contract.isHelper()
        || !(draft.at("this") instanceof Term.Variable self)) {
      return null;
    }
    boolean mayWrite =
        !contract.pure() && contract.cases().stream().allMatch(Contract.Case::writesEverything);
    List<Method> methods =
        plan.callable(self.type().raw()).stream()
            .filter(
                each ->
                    each.getExceptionTypes().length == 0 && (mayWrite || plan.writesNothing(each)))
            .toList();
    return methods.isEmpty() || !choices.flag(slot.path() + step + " calls back", false, 60)
        ? null
        : call(slot.as(slot.path(), self.type()), step + " call", self, methods);
  }
}
