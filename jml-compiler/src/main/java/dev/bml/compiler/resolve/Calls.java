package dev.bml.compiler.resolve;

import dev.bml.attributes.Expr;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.compiler.desugar.StreamMatches;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.diag.Spelling;
import dev.bml.compiler.outline.ClassOutline;
import dev.bml.compiler.resolve.Overloads.Argument;
import dev.bml.compiler.resolve.Overloads.Candidate;
import dev.bml.compiler.resolve.Overloads.Choice;
import dev.bml.compiler.symbols.ClassSymbol;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.symbols.JavaType.Declared;
import dev.bml.compiler.symbols.JavaType.TypeVariable;
import dev.bml.compiler.symbols.MethodSymbol;
import dev.bml.compiler.symbols.Symbols;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.TypeName;
import dev.bml.compiler.syntax.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Resolves calls of methods and constructors. Whether they are pure is for the verifier to say. */
final class Calls {
  private final Typer typer;
  private final Conversions conversions;
  private final Names names;

  /** Where a method is looked for, and how to get the object to call it on. */
  private record Target(JavaType type, List<Candidate> candidates, Supplier<Value> receiver) {}

  Calls(Typer typer, Conversions conversions, Names names) {
    this.typer = typer;
    this.conversions = conversions;
    this.names = names;
  }

  StreamMatches.Types types(Scope scope) {
    return new StreamMatches.Types() {
      @Override
      public boolean isValueOf(Node node, String className) {
        return names.qualifier(node, scope) instanceof Names.OfValue of
            && scope.symbols().isSubtype(of.value().erasure(), new Type.ClassType(className));
      }

      @Override
      public boolean isNameOf(Node node, String className) {
        return names.qualifier(node, scope) instanceof Names.OfType of
            && of.type().erasure().equals(new Type.ClassType(className));
      }
    };
  }

  Value method(Node.Call call, Scope scope, boolean mayBeVoid) {
    Word name = call.name();
    Target target =
        call.target() == null ? unqualified(name, scope) : qualified(call.target(), name, scope);
    if (target.type() instanceof JavaType.Value) {
      return typer
          .values()
          .method(target.receiver().get(), name, call.arguments(), call.at(), scope);
    } else if (target.type() instanceof JavaType.Array
        && name.text().equals("clone")
        && call.arguments().isEmpty()) {
      return copyOf(target.receiver().get());
    }
    List<Argument> arguments = arguments(call.arguments(), scope);
    Overloads overloads = new Overloads(scope.symbols(), conversions);
    Choice choice = choose(target, arguments, name, overloads, scope);
    MethodSymbol method = choice.candidate().method();
    if (method.result().erasure() == Type.Primitive.VOID && !mayBeVoid) {
      throw new CompileError(name.at(), Message.VOID_CALL, method.show());
    }
    Map<TypeVariable, JavaType> types = new HashMap<>(choice.candidate().ofClass());
    types.putAll(overloads.infer(choice, method.typeParameters(), arguments));
    for (int i = 0; i < Math.min(call.types().size(), method.typeParameters().size()); i++) {
      types.put(method.typeParameters().get(i), scope.types().reference(call.types().get(i)));
    }
    Type.ClassType owner = new Type.ClassType(method.owner());
    if (!owner.equals(Type.ClassType.OBJECT)
        && target.type().erasure() instanceof Type.ClassType named
        && scope.symbols().isSubtype(named, owner)) {
      owner = named;
    }
    Expr receiver = method.isStatic() ? null : conversions.erased(target.receiver().get(), owner);
    boolean special = receiver != null && call.target() instanceof Node.Self self && self.isSuper();
    MethodRef ref = new MethodRef(owner.name(), method.signature());
    return new Value(
        new Expr.Call(receiver, ref, pass(choice, arguments, scope), special),
        method.result().substitute(types));
  }

  /** An array's clone method has no class file to carry a contract; Arrays.copyOf does the same. */
  private Value copyOf(Value array) {
    Expr original = conversions.erased(array, array.erasure());
    boolean holdsReferences = ((JavaType.Array) array.type()).element().erasure().isReference();
    String type = holdsReferences ? "[Ljava/lang/Object;" : array.erasure().descriptor();
    MethodRef copyOf =
        new MethodRef("java/util/Arrays", new Signature("copyOf", "(" + type + "I)" + type));
    return new Value(
        new Expr.Call(null, copyOf, List.of(original, new Expr.Length(original)), false),
        array.type());
  }

  private Target qualified(Node node, Word name, Scope scope) {
    Names.Meaning meaning = names.qualifier(node, scope);
    Target target =
        meaning instanceof Names.OfValue of
            ? new Target(of.value().type(), candidates(of.value().type(), name, scope), of::value)
            : ofClass(((Names.OfType) meaning).type(), name, scope);
    if (target.candidates().isEmpty() && !(target.type() instanceof JavaType.Value)) {
      boolean isLength = target.type() instanceof JavaType.Array && name.text().equals("length");
      String hint =
          isLength
              ? "; did you mean length, without parentheses?"
              : Spelling.hint(
                  name.text(), Names.memberNames(target.type(), ClassSymbol::methodNames, scope));
      throw new CompileError(
          name.at(), Message.UNKNOWN_METHOD, target.type().show(), name.text(), hint);
    }
    return target;
  }

  private static Target ofClass(JavaType type, Word name, Scope scope) {
    return new Target(
        type,
        candidates(type, name, scope),
        () -> {
          throw new CompileError(name.at(), Message.STATIC_CONTEXT, name.text());
        });
  }

  private static Target unqualified(Word name, Scope scope) {
    List<Target> nested = new ArrayList<>();
    for (ClassOutline around = scope.types().owner(); around != null; around = around.outer()) {
      ClassOutline level = around;
      JavaType type = scope.unit().symbolOf(level).type();
      Target target =
          new Target(
              type,
              candidates(type, name, scope),
              () -> new Value(Instances.of(level, name, scope)));
      if (!visible(target, scope).isEmpty()) {
        return target;
      }
      nested.add(target);
    }
    List<Candidate> imported =
        Names.staticImports(name.text(), scope).stream()
            .flatMap(type -> candidates(type, name, scope).stream())
            .filter(candidate -> candidate.method().isStatic())
            .toList();
    if (!imported.isEmpty()) {
      return new Target(Declared.OBJECT, imported, nested.get(0).receiver());
    }
    List<String> known = new ArrayList<>(List.of("\\old", "\\fresh", "\\typeof"));
    for (Target target : nested) {
      if (!target.candidates().isEmpty()) {
        return target;
      }
      known.addAll(Names.memberNames(target.type(), ClassSymbol::methodNames, scope));
    }
    throw new CompileError(
        name.at(),
        Message.UNKNOWN_METHOD,
        nested.get(0).type().show(),
        name.text(),
        Spelling.hint(name.text(), known));
  }

  /** The methods of that name, without those that are overridden. */
  private static List<Candidate> candidates(JavaType type, Word name, Scope scope) {
    if (!type.erasure().isReference() || type instanceof JavaType.Basic) {
      return List.of();
    }
    Symbols symbols = scope.symbols();
    Map<List<Type>, Candidate> byParameters = new LinkedHashMap<>();
    for (Declared above : symbols.hierarchy(type)) {
      ClassSymbol owner = symbols.require(above.name());
      for (MethodSymbol method : owner.methods(name.text())) {
        boolean isInherited = !above.erasure().equals(type.erasure());
        if ((isInherited && owner.isInterface() && isStaticJava(owner, method))
            || !(Access.isVisible(owner.name(), method.access(), type, scope)
                || Access.isReachable(owner.name(), scope))) {
          continue;
        }
        Candidate candidate = new Candidate(method, symbols.arguments(above));
        byParameters.merge(
            candidate.erasedParameters(),
            candidate,
            (first, later) -> narrower(first, later, symbols));
      }
    }
    return List.copyOf(byParameters.values());
  }

  /** Java does not inherit an interface's static methods; model methods are handed down. */
  private static boolean isStaticJava(ClassSymbol owner, MethodSymbol method) {
    return method.isStatic()
        && owner.javaMethods(method.name()).stream()
            .anyMatch(m -> m.signature().equals(method.signature()));
  }

  private static Candidate narrower(Candidate first, Candidate later, Symbols symbols) {
    Type a = first.method().result().substitute(first.ofClass()).erasure();
    Type b = later.method().result().substitute(later.ofClass()).erasure();
    return !a.equals(b) && symbols.isSubtype(b, a) ? later : first;
  }

  private static List<Candidate> visible(Target target, Scope scope) {
    return target.candidates().stream()
        .filter(
            c -> Access.isVisible(c.method().owner(), c.method().access(), target.type(), scope))
        .toList();
  }

  private List<Argument> arguments(List<Node> nodes, Scope scope) {
    return nodes.stream()
        .map(
            node ->
                new Argument(
                    node,
                    node instanceof Node.Lambda ? null : typer.locations().valueOrSet(node, scope)))
        .toList();
  }

  private static Choice choose(
      Target target, List<Argument> arguments, Word name, Overloads overloads, Scope scope) {
    Optional<Choice> choice =
        overloads
            .choose(visible(target, scope), arguments, name.at())
            .or(() -> overloads.choose(target.candidates(), arguments, name.at()));
    if (choice.isPresent()) {
      return choice.get();
    }
    String given =
        arguments.stream()
            .map(argument -> argument.value() == null ? "lambda" : argument.value().type().show())
            .collect(Collectors.joining(", "));
    String known =
        target.candidates().stream()
            .map(c -> c.method().show())
            .limit(5)
            .collect(Collectors.joining(", "));
    String more = target.candidates().size() > 5 ? " and more" : "";
    throw new CompileError(name.at(), Message.NO_OVERLOAD, name.text(), given, known + more);
  }

  /** The arguments, converted to the types of the descriptor. */
  private List<Expr> pass(Choice choice, List<Argument> arguments, Scope scope) {
    Candidate erased = new Candidate(choice.candidate().method(), Map.of());
    List<Expr> passed = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Node node = arguments.get(i).node();
      Value value = arguments.get(i).value();
      JavaType type = choice.candidate().parameter(i, choice.spread());
      if (value == null) {
        passed.add(typer.assigned(node, type, scope));
      } else {
        JavaType needed =
            value.erasure().isReference() || value.type() instanceof JavaType.Value
                ? erased.parameter(i, choice.spread())
                : type;
        // The cast that erasure leaves out says that an element of a List<String> is a string.
        boolean isText =
            value.erasure().equals(Type.ClassType.STRING)
                || !Conversions.unboxed(value.type()).equals(value.erasure());
        passed.add(
            isText && value.erasure().isReference() && needed.erasure().isReference()
                ? conversions.erased(value, value.erasure())
                : conversions.assign(value, needed, node.at()));
      }
    }
    if (choice.spread()) {
      int last = erased.method().parameters().size() - 1;
      List<Expr> rest = passed.subList(last, passed.size());
      Expr array =
          new Expr.ArrayLiteral(rest, (Type.ArrayType) erased.parameter(last, false).erasure());
      rest.clear();
      passed.add(array);
    }
    return passed;
  }

  Value constructor(Node.New node, Scope scope) {
    Value outer = node.outer() == null ? null : typer.reference(node.outer(), scope);
    JavaType written =
        outer != null && node.type() instanceof TypeName.Named named
            ? scope
                .types()
                .member(outer.type(), named.parts().get(0))
                .orElseGet(() -> scope.types().resolve(named))
            : scope.types().resolve(node.type());
    ClassSymbol type = written instanceof Declared d ? scope.symbols().require(d.name()) : null;
    if (type == null || type.isEnum() || (type.node().access & Opcodes.ACC_ABSTRACT) != 0) {
      throw new CompileError(
          node.type().at(), Message.WRONG_KIND_OF_TYPE, "a concrete class", written.show());
    } else if (type.isLocal()) {
      throw new CompileError(node.at(), Message.NOT_SUPPORTED, "new of a local class");
    }
    boolean infers = ((Declared) written).arguments().isEmpty();
    Map<TypeVariable, JavaType> given =
        infers ? Map.of() : scope.symbols().arguments((Declared) written);
    List<Candidate> candidates =
        type.javaMethods("<init>").stream().map(m -> new Candidate(m, given)).toList();
    Word name = new Word("new " + written.show(), node.type().at());
    List<Argument> arguments = arguments(node.arguments(), scope);
    Overloads overloads = new Overloads(scope.symbols(), conversions);
    Target target = new Target(written, candidates, () -> enclosing(type, outer, name, scope));
    Choice choice = choose(target, arguments, name, overloads, scope);
    List<Expr> passed = pass(choice, arguments, scope);
    if (type.isInnerMember()) {
      passed.add(
          0,
          conversions.assign(
              target.receiver().get(), type.outer().orElseThrow().type(), node.at()));
    }
    return new Value(
        new Expr.New(new MethodRef(type.name(), choice.candidate().method().signature()), passed),
        infers
            ? type.type().substitute(overloads.infer(choice, type.typeParameters(), arguments))
            : written);
  }

  private static Value enclosing(ClassSymbol inner, @Nullable Value given, Word use, Scope scope) {
    if (given != null) {
      return given;
    }
    Type needed = inner.outer().orElseThrow().type().erasure();
    for (ClassOutline around = scope.types().owner(); around != null; around = around.outer()) {
      if (scope.symbols().isSubtype(scope.unit().symbolOf(around).type(), needed)) {
        return new Value(Instances.of(around, use, scope));
      }
    }
    throw new CompileError(use.at(), Message.NOT_ENCLOSING, needed.sourceName());
  }
}
