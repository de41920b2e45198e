package dev.bml.verifier.bytecode;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Generic.Trust;
import dev.bml.verifier.bytecode.GenericSignature.Node;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.support.Memo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Recovers generic types in one method. A cast that the compiler added after erasure looks just
 * like a written one; it is told apart by the generic type, which already implies it.
 */
final class Generics {
  private final Hierarchy hierarchy;
  private final MethodInfo method;
  private final @Nullable LambdaLocals lambda;
  private final Memo<String, GenericSignature> parsed;

  Generics(Hierarchy hierarchy, MethodInfo method, Memo<String, GenericSignature> parsed) {
    this.hierarchy = hierarchy;
    this.method = method;
    this.parsed = parsed;
    this.lambda = LambdaLocals.of(hierarchy, parsed, method);
  }

  private GenericSignature parse(@Nullable String text, boolean ofField) {
    return text == null
        ? GenericSignature.NONE
        : parsed.get((ofField ? "f" : "d") + text, unused -> GenericSignature.parse(text, ofField));
  }

  private GenericSignature of(MethodInfo declared) {
    MethodNode node = declared.node();
    return parse(node == null ? null : node.signature, false);
  }

  private GenericSignature of(ClassInfo type) {
    return parse(type.node().signature, false);
  }

  /** A type variable that is in scope in this method, as its bound. */
  private Generic bound(String variable) {
    Node bound = of(method).bounds().get(variable);
    ClassInfo around = method.owner();
    for (int depth = 0; bound == null && around != null && depth < 20; depth++) {
      bound = of(around).bounds().get(variable);
      around = outer(around);
    }
    if (bound == null) {
      return Generic.INFERRED;
    }
    return bound.with(unused -> Generic.INFERRED);
  }

  private @Nullable ClassInfo outer(ClassInfo type) {
    return type.fields().stream()
        .filter(Generics::isOuter)
        .findFirst()
        .flatMap(field -> hierarchy.known(field.type()))
        .orElse(null);
  }

  private static boolean isOuter(FieldInfo field) {
    return field.is(Opcodes.ACC_SYNTHETIC) && field.name().startsWith("this$");
  }

  Generic self() {
    return new Generic(
        method.owner().type(),
        of(method.owner()).bounds().keySet().stream().map(this::bound).toList(),
        Trust.DECLARED);
  }

  Generic parameter(int index, Type erasure) {
    List<Node> types = of(method).types();
    if (types.size() == method.signature().parameterTypes().size() + 1) {
      return types.get(index).with(this::bound);
    }
    return method.is(Opcodes.ACC_SYNTHETIC) || !types.isEmpty()
        ? Generic.diamond(erasure)
        : Generic.raw(erasure);
  }

  Generic local(LocalVariableNode local) {
    List<Node> types = parse(local.signature, true).types();
    Type erasure = Type.ofDescriptor(local.desc);
    Generic captured = types.isEmpty() && lambda != null ? lambda.type(local).orElse(null) : null;
    if (captured != null) {
      return captured;
    }
    return !types.isEmpty()
        ? types.get(0).with(this::bound)
        : method.isLambda() ? Generic.diamond(erasure) : Generic.raw(erasure);
  }

  Generic field(FieldInfo field, @Nullable Generic receiver) {
    FieldNode node = field.node();
    List<Node> types = parse(node == null ? null : node.signature, true).types();
    ClassInfo outer = isOuter(field) ? hierarchy.known(field.type()).orElse(null) : null;
    if (outer != null) {
      return new Generic(
          field.type(),
          of(outer).bounds().keySet().stream().map(this::bound).toList(),
          Trust.DECLARED);
    } else if (types.isEmpty()
        && field.is(Opcodes.ACC_SYNTHETIC)
        && field.name().startsWith("val$")) {
      return captured(field);
    } else if (types.isEmpty()) {
      return field.is(Opcodes.ACC_SYNTHETIC)
          ? Generic.diamond(field.type())
          : Generic.raw(field.type());
    }
    Map<String, Generic> variables = variables(receiver, field.owner());
    // An array of a type variable comes from an unchecked cast, and is most often an Object[].
    return variables == null
            || (types.get(0).array && types.get(0).arguments.get(0).variable != null)
        ? Generic.raw(field.type())
        : types.get(0).with(name -> variables.getOrDefault(name, Generic.INFERRED));
  }

  /** A captured local has its type in the tables of the class around, if its name is enough. */
  private Generic captured(FieldInfo field) {
    ClassNode inner = field.owner().node();
    List<Optional<String>> declared =
        Stream.ofNullable(inner.outerClass)
            .flatMap(name -> hierarchy.find(name).stream())
            .flatMap(around -> around.node().methods.stream())
            .filter(
                host ->
                    host.localVariables != null
                        && (inner.outerMethod == null
                            || host.name.equals(inner.outerMethod)
                            || host.name.startsWith("lambda$")))
            .flatMap(host -> host.localVariables.stream())
            .filter(
                local ->
                    field.name().equals("val$" + local.name)
                        && local.desc.equals(field.type().descriptor()))
            .map(local -> Optional.ofNullable(local.signature))
            .distinct()
            .toList();
    List<Node> types =
        parse(declared.size() == 1 ? declared.get(0).orElse(null) : null, true).types();
    return types.isEmpty()
        ? Generic.diamond(field.type())
        : types.get(0).with(unused -> Generic.INFERRED);
  }

  /** Whether the call hands a value to a raw type, which may leave it where it does not belong. */
  boolean pollutes(MethodInfo callee, Generic receiver) {
    List<Node> types = of(callee).types();
    return receiver.trust() == Trust.DECLARED
        && !types.isEmpty()
        && variables(receiver, callee.owner()) == null
        && types.subList(0, types.size() - 1).stream().anyMatch(type -> type.variable != null);
  }

  /** The type of a call's result or, for a constructor, of the new object. */
  Generic result(MethodInfo callee, @Nullable Generic receiver, List<Generic> arguments) {
    GenericSignature signature = of(callee);
    Type erasure = callee.isConstructor() ? callee.owner().type() : callee.signature().returnType();
    Map<String, Generic> variables = variables(receiver, callee.owner());
    if (signature.types().size() != arguments.size() + 1 || variables == null) {
      return callee.isConstructor() || callee.is(Opcodes.ACC_SYNTHETIC)
          ? Generic.diamond(erasure)
          : Generic.raw(erasure);
    }
    if (!callee.owner().isJdk() && !callee.isConstructor() && isUnfounded(signature)) {
      return Generic.raw(erasure);
    }
    Function<String, Generic> value = values(callee, variables, arguments, Generic.INFERRED);
    return callee.isConstructor()
        ? new Generic(
            erasure,
            of(callee.owner()).bounds().keySet().stream().map(value).toList(),
            Trust.DECLARED)
        : signature.types().get(arguments.size()).with(value);
  }

  /**
   * The type variables of a call. The type that its result must have gives those that no argument
   * does.
   */
  private Function<String, Generic> values(
      MethodInfo callee, Map<String, Generic> ofClass, List<Generic> arguments, Generic expected) {
    GenericSignature signature = of(callee);
    Map<String, Generic> inferred = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      infer(signature.types().get(i), arguments.get(i), inferred);
    }
    Node result = signature.types().get(arguments.size());
    if (result.erasure.equals(expected.erasure())
        && result.arguments.size() == expected.arguments().size()) {
      for (int i = 0; i < result.arguments.size(); i++) {
        if (result.arguments.get(i).variable != null) {
          inferred.putIfAbsent(result.arguments.get(i).variable, expected.arguments().get(i));
        }
      }
    }
    return name ->
        (signature.bounds().containsKey(name) || callee.isConstructor() ? inferred : ofClass)
            .getOrDefault(name, Generic.INFERRED);
  }

  /**
   * Whether a result can be a T or a T[] only by an unchecked cast, as no parameter says what T is.
   */
  private static boolean isUnfounded(GenericSignature method) {
    Node result = method.types().get(method.types().size() - 1);
    String variable = result.array ? result.arguments.get(0).variable : result.variable;
    return variable != null
        && (result.array || method.bounds().containsKey(variable))
        && method.bounds().values().stream().noneMatch(bound -> bound.mentions(variable))
        && method.types().subList(0, method.types().size() - 1).stream()
            .noneMatch(parameter -> parameter.mentions(variable));
  }

  /** The type that a call takes one of its arguments as. */
  Generic formal(
      MethodInfo callee,
      @Nullable Generic receiver,
      List<Generic> arguments,
      int position,
      Generic expected) {
    Map<String, Generic> variables = variables(receiver, callee.owner());
    List<Node> types = of(callee).types();
    return variables == null || types.size() != arguments.size() + 1
        ? Generic.INFERRED
        : types.get(position).consuming(values(callee, variables, arguments, expected));
  }

  /** The type of a parameter of a functional interface's method. */
  Generic passedTo(Generic function, MethodInfo implemented, int position) {
    Map<String, Generic> variables = variables(function, implemented.owner());
    List<Node> types = of(implemented).types();
    return variables == null || position >= types.size() - 1
        ? Generic.INFERRED
        : types.get(position).with(name -> variables.getOrDefault(name, Generic.INFERRED));
  }

  /** The type of a lambda that has this result. */
  Generic function(ClassInfo type, MethodInfo implemented, Generic result) {
    List<Node> types = of(implemented).types();
    String returned =
        types.isEmpty() || !implemented.owner().equals(type)
            ? null
            : types.get(types.size() - 1).variable;
    return new Generic(
        type.type(),
        of(type).bounds().keySet().stream()
            .map(name -> name.equals(returned) ? result : Generic.INFERRED)
            .toList(),
        Trust.DECLARED);
  }

  private void infer(Node formal, Generic actual, Map<String, Generic> into) {
    if (actual.erasure() == Type.Primitive.NULL) {
      return;
    } else if (formal.variable != null) {

      into.merge(formal.variable, actual, (a, b) -> a.equals(b) ? a : either(a, b));
      return;
    }
    Generic seen =
        formal.array
            ? actual
            : hierarchy.known(formal.erasure).map(type -> view(actual, type, 0)).orElse(null);
    for (int i = 0; i < formal.arguments.size(); i++) {
      infer(
          formal.arguments.get(i),
          seen != null && i < seen.arguments().size() ? seen.arguments().get(i) : Generic.INFERRED,
          into);
    }
  }

  private Generic either(Generic a, Generic b) {
    if (a.trust() == Trust.INFERRED || b.trust() == Trust.INFERRED) {
      return Generic.INFERRED;
    }
    Generic wider =
        hierarchy.isSubtype(b.erasure(), a.erasure())
            ? a
            : hierarchy.isSubtype(a.erasure(), b.erasure()) ? b : null;
    if (wider == null || a.trust() == Trust.ONE_OF || b.trust() == Trust.ONE_OF) {
      return new Generic(Type.ClassType.OBJECT, List.of(a, b), Trust.ONE_OF);
    }
    // The two may differ in their type arguments.
    return wider.arguments().isEmpty() ? wider : Generic.diamond(wider.erasure());
  }

  /** The values of a class's type variables in a receiver, or null if the receiver is raw. */
  private @Nullable Map<String, Generic> variables(
      @Nullable Generic receiver, ClassInfo declaring) {
    List<String> names = List.copyOf(of(declaring).bounds().keySet());
    Generic seen = receiver == null || names.isEmpty() ? null : view(receiver, declaring, 0);
    Map<String, Generic> values = new HashMap<>();
    if (seen == null || seen.trust() == Trust.ARGUMENTS_INFERRED) {
      return values;
    } else if (seen.arguments().size() != names.size()) {
      return null;
    }
    IntStream.range(0, names.size())
        .forEach(i -> values.put(names.get(i), seen.arguments().get(i)));
    return values;
  }

  /** A type as one of its supertypes, or null if that is not known. */
  private @Nullable Generic view(Generic type, ClassInfo as, int depth) {
    ClassInfo start = hierarchy.known(type.erasure()).orElse(null);
    if (start == null
        || type.trust() == Trust.INFERRED
        || depth > 50
        || !hierarchy.isSubtype(start, as)) {
      return null;
    } else if (start.equals(as)) {
      return type;
    }
    Map<String, Generic> variables = variables(type, start);
    for (Node above : variables == null ? List.<Node>of() : of(start).types()) {
      Generic seen =
          view(
              above.with(
                  name -> Objects.requireNonNull(variables).getOrDefault(name, Generic.INFERRED)),
              as,
              depth + 1);
      if (seen != null) {
        return seen;
      }
    }
    if (variables != null && of(start).types().isEmpty()) {
      return Stream.concat(
              Stream.ofNullable(start.node().superName), start.node().interfaces.stream())
          .map(name -> view(Generic.raw(new Type.ClassType(name)), as, depth + 1))
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }
    return new Generic(as.type(), List.of(), type.trust());
  }
}
