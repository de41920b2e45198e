package dev.bml.reproduce.junit;

import dev.bml.reproduce.input.Target;
import dev.bml.reproduce.load.CheckedLoader;
import dev.bml.reproduce.script.Cell;
import dev.bml.reproduce.script.InputType;
import dev.bml.reproduce.script.Step;
import dev.bml.reproduce.script.Term;
import dev.bml.reproduce.script.Viewpoint;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes steps as Java: directly where the test's package may, and otherwise by reflection. */
final class Statements {
  private final Target target;
  private final Names names;
  private final Viewpoint viewpoint;
  private final Set<Helper> helpers;
  private final Expressions expressions;

  Statements(Target target, Names names, Set<Helper> helpers, Expressions expressions) {
    this.target = target;
    this.names = names;
    this.viewpoint = target.viewpoint();
    this.helpers = helpers;
    this.expressions = expressions;
  }

  /** It may have several lines. The result is kept in a variable only if it is {@code needed}. */
  String of(Step step, boolean needed) {
    if (step instanceof Step.Call call) {
      return call(call, needed ? call.result() : null) + ";";
    } else if (step instanceof Step.Assign assign) {
      return assign(assign) + ";";
    } else if (step instanceof Step.Allocate blank) {
      return expressions.declare(blank.result(), false)
          + helper(Helper.BLANK, "blank", expressions.classOf(blank.result().type().raw()))
          + ";";
    } else if (step instanceof Step.NewArray array) {
      return array(array);
    } else if (step instanceof Step.StandIn standIn) {
      return standIn(standIn);
    }
    return names.of(Class.class)
        + ".forName("
        + Expressions.quoted(((Step.Initialise) step).type().getName())
        + ");";
  }

  String helper(Helper helper, String name, String... arguments) {
    helpers.add(helper);
    return name + "(" + String.join(", ", arguments) + ")";
  }

  private String call(Step.Call call, Term.@Nullable Variable result) {
    Executable callee = call.callee();
    Class<?> owner = callee.getDeclaringClass();
    Term receiver = call.receiver();
    if (!viewpoint.sees(callee)) {
      return (result == null ? "" : expressions.declare(result, true)) + reflective(call);
    } else if (callee instanceof Method method) {
      InputType holder =
          receiver == null || !owner.isAssignableFrom(expressions.typeOf(receiver).raw())
              ? InputType.of(owner)
              : expressions.typeOf(receiver);
      String text =
          (receiver == null ? names.of(owner) : expressions.receiver(receiver, owner))
              + "."
              + callee.getName()
              + arguments(holder, callee, call.arguments(), 0);
      boolean erased =
          result != null && !result.type().raw().isAssignableFrom(method.getReturnType());
      return (result == null ? "" : expressions.declare(result, erased)) + text;
    }
    String start = result == null ? "" : expressions.declare(result, false);
    if (owner.isMemberClass() && !Modifier.isStatic(owner.getModifiers())) {
      return start
          + expressions.receiver(call.arguments().get(0), owner.getEnclosingClass())
          + ".new "
          + owner.getSimpleName()
          + arguments(InputType.of(owner), callee, call.arguments(), 1);
    }
    boolean generic = result != null && Expressions.isGeneric(expressions.typeOf(result));
    return start
        + "new "
        + names.of(owner)
        + (generic ? "<>" : "")
        + arguments(
            generic ? expressions.typeOf(Objects.requireNonNull(result)) : InputType.of(owner),
            callee,
            call.arguments(),
            0);
  }

  private String arguments(InputType holder, Executable callee, List<Term> arguments, int first) {
    boolean users = CheckedLoader.isUsers(callee.getDeclaringClass());
    boolean overloaded = users && isOverloaded(holder.raw(), callee);
    // The members of a raw type are erased, and the JDK's factories infer their types.
    boolean erased =
        !Expressions.isGeneric(holder)
            && (!users
                || (holder.raw().getTypeParameters().length > 0
                    && !Modifier.isStatic(callee.getModifiers())));
    return IntStream.range(first, arguments.size())
        .mapToObj(
            i ->
                expressions.as(
                    arguments.get(i),
                    erased
                        ? InputType.of(callee.getParameterTypes()[i])
                        : wanted(holder, callee, i),
                    overloaded))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private InputType wanted(InputType holder, Executable callee, int index) {
    InputType type = holder.parameter(callee, index);
    return viewpoint.sees(type.raw()) && callee.getTypeParameters().length == 0
        ? type
        : new InputType(callee.getParameterTypes()[index], type.arguments(), false);
  }

  private boolean isOverloaded(Class<?> holder, Executable callee) {
    Stream<Executable> members =
        callee instanceof Constructor
            ? Stream.of(callee.getDeclaringClass().getDeclaredConstructors())
            : Stream.concat(
                Stream.of(holder.getMethods()),
                Stream.<Class<?>>iterate(holder, Objects::nonNull, Class::getSuperclass)
                    .flatMap(type -> target.loader().members(type).stream()));
    return callee.isVarArgs()
        || members.anyMatch(
            other ->
                other.getName().equals(callee.getName())
                    && other.getParameterCount() == callee.getParameterCount()
                    && !other.isSynthetic()
                    && !Arrays.equals(other.getParameterTypes(), callee.getParameterTypes()));
  }

  private String reflective(Step.Call call) {
    Executable callee = call.callee();
    String types =
        Stream.of(callee.getParameterTypes())
            .map(expressions::classOf)
            .collect(Collectors.joining(", ", "new " + names.of(Class.class) + "<?>[] {", "}"));
    String values =
        call.arguments().stream()
            .map(expressions::of)
            .collect(Collectors.joining(", ", "new " + names.of(Object.class) + "[] {", "}"));
    String owner = expressions.classOf(callee.getDeclaringClass());
    return callee instanceof Constructor
        ? helper(Helper.CONSTRUCT, "construct", owner, types, values)
        : helper(
            Helper.CALL,
            "call",
            owner,
            expressions.of(Objects.requireNonNullElse(call.receiver(), Term.NULL)),
            Expressions.quoted(callee.getName()),
            types,
            values);
  }

  private String assign(Step.Assign assign) {
    Cell cell = assign.field();
    Term holder = Objects.requireNonNullElse(assign.holder(), Term.NULL);
    Field field = cell.field();
    // A class below may hide the field.
    if (field != null
        && viewpoint.canAssign(cell)
        && (assign.holder() == null || !isHidden(cell, expressions.typeOf(holder).raw()))) {
      InputType type =
          assign.holder() == null ? InputType.of(cell.owner()) : expressions.typeOf(holder);
      InputType wanted =
          type.raw().getTypeParameters().length > 0 && assign.holder() != null
              ? InputType.of(field.getType())
              : type.member(field.getGenericType(), field.getType());
      return (assign.holder() == null
              ? names.of(cell.owner())
              : expressions.receiver(holder, cell.owner()))
          + "."
          + cell.name()
          + " = "
          + expressions.as(assign.value(), wanted, false);
    }
    String rest =
        String.join(
            ", ",
            expressions.classOf(cell.owner()),
            expressions.of(holder),
            Expressions.quoted(cell.name()),
            expressions.of(assign.value()));
    return field == null
        ? helper(Helper.BML, "bml", "\"setGhost\"", rest)
        : helper(Helper.SET, "set", rest);
  }

  private static boolean isHidden(Cell cell, Class<?> holder) {
    return Cell.ofInstances(holder).stream()
        .anyMatch(other -> other.name().equals(cell.name()) && other.owner() != cell.owner());
  }

  private String array(Step.NewArray array) {
    Class<?> type = array.result().type().raw();
    InputType element = InputType.of(type.getComponentType());
    String start = expressions.declare(array.result(), false);
    if (viewpoint.sees(type) && array.length() == array.elements().size()) {
      return start
          + array.elements().stream()
              .map(each -> expressions.as(each, element, false))
              .collect(Collectors.joining(", ", "{", "};"));
    }
    String name = expressions.of(array.result());
    String reflection = viewpoint.sees(type) ? "" : names.of(Array.class);
    List<String> lines = new ArrayList<>();
    lines.add(
        start
            + (viewpoint.sees(type)
                ? "new " + names.of(type).replaceFirst("\\[]", "[" + array.length() + "]")
                : reflection
                    + ".newInstance("
                    + expressions.classOf(element.raw())
                    + ", "
                    + array.length()
                    + ")")
            + ";");
    for (int i = 0; i < array.elements().size(); i++) {
      Term value = array.elements().get(i);
      if (!expressions.of(value).matches("null|false|0L?|0\\.0f?")
          || (!element.raw().isPrimitive() && !value.equals(Term.NULL))) {
        lines.add(
            viewpoint.sees(type)
                ? name + "[" + i + "] = " + expressions.as(value, element, false) + ";"
                : reflection + ".set(" + name + ", " + i + ", " + expressions.of(value) + ");");
      }
    }
    return String.join("\n", lines);
  }

  private String standIn(Step.StandIn standIn) {
    Class<?> type = standIn.result().type().raw();
    Constructor<?> constructor = standIn.constructor();
    InputType base = InputType.of(type);
    Map<String, String> methods = new LinkedHashMap<>();
    for (Step.Reply reply : standIn.replies()) {
      String source = method(base, reply, methods.size());
      // One method of the source implements all the descriptors that generics give it.
      methods.putIfAbsent(source.replaceFirst("(?s).*?(\\w+\\([^)]*\\)) \\{.*", "$1"), source);
    }
    return expressions.declare(standIn.result(), false)
        + "new "
        + names.of(type)
        + (constructor == null ? "()" : arguments(base, constructor, standIn.arguments(), 0))
        + (methods.isEmpty()
            ? " {};"
            : " {\n" + String.join("\n", methods.values()).indent(2) + "};");
  }

  private String method(InputType base, Step.Reply reply, int number) {
    Method method = reply.method();
    boolean erased =
        base.raw().getTypeParameters().length > 0 || method.getTypeParameters().length > 0;
    Class<?> result =
        erased
            ? method.getReturnType()
            : base.member(method.getGenericReturnType(), method.getReturnType()).raw();
    String parameters =
        IntStream.range(0, method.getParameterCount())
            .mapToObj(
                i ->
                    names.of(
                            erased
                                ? method.getParameterTypes()[i]
                                : base.parameter(method, i).raw())
                        + " $"
                        + i)
            .collect(Collectors.joining(", "));
    String counter = "$calls" + number;
    boolean counts = reply.callBack() != null || !reply.first().equals(reply.later());
    List<String> body = new ArrayList<>();
    if (counts) {
      body.add(counter + "++;");
    }
    if (reply.callBack() != null) {
      body.add("if (" + counter + " == 1) {\n  " + call(reply.callBack(), null) + ";\n}");
    }
    String first = expressions.as(reply.first(), InputType.of(result), false);
    if (reply.throwing()) {
      body.add("throw new " + names.of(IllegalStateException.class) + "(\"the stand-in fails\");");
    } else if (!reply.first().equals(reply.later())) {
      body.add(
          "if ("
              + counter
              + " > 1) {\n  return "
              + expressions.as(reply.later(), InputType.of(result), false)
              + ";\n}\nreturn "
              + first
              + ";");
    } else if (result != void.class) {
      body.add("return " + first + ";");
    }
    return (counts ? "private int " + counter + ";\n\n" : "")
        + "public "
        + names.of(result)
        + " "
        + method.getName()
        + "("
        + parameters
        + ") {"
        + (body.isEmpty() ? "" : "\n" + String.join("\n", body).indent(2))
        + "}";
  }
}
