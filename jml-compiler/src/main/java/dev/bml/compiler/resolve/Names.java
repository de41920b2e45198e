package dev.bml.compiler.resolve;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.diag.Spelling;
import dev.bml.compiler.outline.ClassOutline;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.symbols.ClassSymbol;
import dev.bml.compiler.symbols.FieldSymbol;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.symbols.JavaType.Declared;
import dev.bml.compiler.syntax.Import;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Resolves names to variables, fields, types and packages (JLS 6.5). */
final class Names {
  private final Typer typer;
  private final Conversions conversions;

  /** What stands before a dot. */
  sealed interface Meaning {}

  /** A value, with the field that it was read from, if any. */
  record OfValue(Value value, @Nullable FieldSymbol field) implements Meaning {}

  record OfType(JavaType type) implements Meaning {}

  /** A package, or else the error to report. */
  private record Unknown(String dotted, Supplier<CompileError> error) implements Meaning {}

  /** A field as a member of some type. */
  record Found(FieldSymbol field, JavaType type) {}

  Names(Typer typer, Conversions conversions) {
    this.typer = typer;
    this.conversions = conversions;
  }

  Value value(Node node, Scope scope) {
    return variable(node, scope).value();
  }

  OfValue variable(Node node, Scope scope) {
    Meaning meaning = qualifier(node, scope);
    if (meaning instanceof OfType type) {
      throw new CompileError(node.at(), Message.TYPE_AS_VALUE, type.type().show());
    }
    return (OfValue) meaning;
  }

  /** A value or a type. */
  Meaning qualifier(Node node, Scope scope) {
    Meaning meaning = meaning(node, scope);
    if (meaning instanceof Unknown unknown) {
      throw unknown.error().get();
    }
    return meaning;
  }

  private Meaning meaning(Node node, Scope scope) {
    if (node instanceof Node.Name name) {
      return simple(new Word(name.name(), name.at()), scope);
    } else if (node instanceof Node.Select select) {
      return selected(select, scope);
    }
    return new OfValue(typer.value(node, scope), null);
  }

  private Meaning simple(Word name, Scope scope) {
    return scope
        .variable(name.text(), name.at())
        .<Meaning>map(value -> new OfValue(value, null))
        .or(() -> inClasses(name, true, scope))
        .or(() -> imported(name, scope))
        .or(() -> scope.types().find(List.of(name.text()), name.at()).map(OfType::new))
        .or(() -> inClasses(name, false, scope))
        .orElseGet(() -> new Unknown(name.text(), () -> unknown(name, scope)));
  }

  private Optional<OfValue> inClasses(Word name, boolean strictly, Scope scope) {
    for (ClassOutline around = scope.types().owner(); around != null; around = around.outer()) {
      Optional<Found> found =
          field(scope.unit().symbolOf(around).type(), name.text(), strictly, scope);
      if (found.isPresent() && !(strictly && isOwner(found.get()))) {
        Expr receiver = found.get().field().isStatic() ? null : Instances.of(around, name, scope);
        return Optional.of(read(receiver, found.get(), name.text()));
      }
      Optional<Value> captured = Instances.captured(around, name, scope);
      if (captured.isPresent()) {
        return Optional.of(new OfValue(captured.get(), null));
      }
    }
    return Optional.empty();
  }

  /** Every object has this ghost field, so it must hide no other variable. */
  private static boolean isOwner(Found found) {
    return found.field().ref().owner().equals(Declared.OBJECT.name())
        && found.field().ref().name().equals("owner");
  }

  private Optional<OfValue> imported(Word name, Scope scope) {
    return staticImports(name.text(), scope).stream()
        .flatMap(type -> field(type, name.text(), true, scope).stream())
        .filter(found -> found.field().isStatic())
        .findFirst()
        .map(found -> read(null, found, name.text()));
  }

  /** The classes whose static members of that name are imported, single imports first. */
  static List<Declared> staticImports(String member, Scope scope) {
    return scope.unit().outline().imports().stream()
        .filter(i -> i.isStatic() && (i.isOnDemand() || i.simpleName().equals(member)))
        .sorted(Comparator.comparing(Import::isOnDemand))
        .flatMap(i -> scope.types().canonical(i.isOnDemand() ? i.name() : i.qualifier()).stream())
        .toList();
  }

  private static CompileError unknown(Word name, Scope scope) {
    for (Import imported : scope.unit().outline().imports()) {
      if (!imported.isOnDemand() && imported.simpleName().equals(name.text())) {
        String missing = imported.isStatic() ? imported.qualifier() : imported.name();
        if (scope.types().canonical(missing).isEmpty()) {
          return new CompileError(name.at(), Message.MISSING_CLASS, missing);
        }
      }
    }
    List<String> known = new ArrayList<>(scope.variableNames());
    known.addAll(List.of("true", "false", "null", "this", "\\result"));
    if (Character.isUpperCase(name.text().charAt(0))) {
      known.addAll(scope.types().names());
    }
    for (ClassOutline around = scope.types().owner(); around != null; around = around.outer()) {
      known.addAll(
          memberNames(scope.unit().symbolOf(around).type(), ClassSymbol::fieldNames, scope));
    }
    return new CompileError(
        name.at(), Message.UNKNOWN_VARIABLE, name.text(), Spelling.hint(name.text(), known));
  }

  static List<String> memberNames(
      JavaType type, Function<ClassSymbol, List<String>> kind, Scope scope) {
    return scope.symbols().hierarchy(type).stream()
        .flatMap(above -> kind.apply(scope.symbols().require(above.name())).stream())
        .toList();
  }

  private Meaning selected(Node.Select select, Scope scope) {
    Meaning target = meaning(select.target(), scope);
    Word name = select.name();
    if (target instanceof Unknown prefix) {
      String dotted = prefix.dotted() + "." + name.text();
      return scope
          .types()
          .canonical(dotted)
          .<Meaning>map(OfType::new)
          .orElseGet(() -> new Unknown(dotted, prefix.error()));
    } else if (target instanceof OfValue of) {
      return member(of.value(), name, scope);
    }
    JavaType type = ((OfType) target).type();
    Optional<Found> found = anyField(type, name.text(), scope);
    if (found.isEmpty()) {
      return new OfType(
          scope.types().member(type, name.text()).orElseThrow(() -> noField(type, name, scope)));
    } else if (!found.get().field().isStatic()) {
      throw new CompileError(name.at(), Message.STATIC_CONTEXT, name.text());
    }
    String qualifier = select.target() instanceof Node.Name simple ? simple.name() : type.show();
    return read(null, found.get(), qualifier + "." + name.text());
  }

  OfValue member(Value object, Word name, Scope scope) {
    if (object.type() instanceof JavaType.Array && name.text().equals("length")) {
      boolean isKnown = object.expr().type() instanceof Type.ArrayType;
      Expr array = isKnown ? object.expr() : conversions.erased(object, object.erasure());
      return new OfValue(new Value(new Expr.Length(array)), null);
    }
    if (name.text().equals("length")
        && (object.type() instanceof JavaType.Value || object.erasure() == Type.Primitive.ANY)) {
      return new OfValue(typer.values().size(object, name.at(), scope), null);
    } else if (name.text().equals("values")
        && scope.symbols().isSubtype(object.type(), new Type.ClassType("java/util/List"))
        && anyField(object.type(), name.text(), scope).isEmpty()) {
      return new OfValue(elementsOf(object, name, scope), null);
    }
    Found found =
        anyField(object.type(), name.text(), scope)
            .orElseThrow(() -> noField(object.type(), name, scope));
    Type owner = new Type.ClassType(found.field().ref().owner());
    return read(
        found.field().isStatic() ? null : conversions.erased(object, owner), found, name.text());
  }

  /** OpenJML's {@code list.values}: the sequence of the list's elements. */
  private Value elementsOf(Value list, Word name, Scope scope) {
    Range at = name.at();
    Variable index = scope.newVariable("i", JavaType.Basic.INT);
    Scope inside = scope.bind("$list", list).bind("$index", new Value(new Expr.Bound(index)));
    Node receiver = new Node.Name("$list", at);
    Value size =
        typer.value(
            new Node.Call(receiver, List.of(), new Word("size", at), List.of(), at), inside);
    Value element =
        typer.value(
            new Node.Call(
                receiver, List.of(), new Word("get", at), List.of(new Node.Name("$index", at)), at),
            inside);
    return typer.values().sequence(index, size.expr(), element, at);
  }

  private static CompileError noField(JavaType type, Word name, Scope scope) {
    List<String> known =
        type instanceof JavaType.Array
            ? List.of("length")
            : memberNames(type, ClassSymbol::fieldNames, scope);
    String hint =
        memberNames(type, ClassSymbol::methodNames, scope).contains(name.text())
            ? "; did you mean " + name.text() + "()?"
            : Spelling.hint(name.text(), known);
    return new CompileError(name.at(), Message.UNKNOWN_FIELD, type.show(), name.text(), hint);
  }

  private static OfValue read(@Nullable Expr receiver, Found found, String written) {
    FieldSymbol field = found.field();
    boolean isConstant = field.isStatic() && (field.access() & Opcodes.ACC_FINAL) != 0;
    Expr expr =
        isConstant && field.constant() != null
            ? new Expr.NamedConstant(
                written, Constants.literal(field.constant(), field.ref().type()))
            : new Expr.Field(receiver, field.ref());
    return new OfValue(new Value(expr, found.type()), field);
  }

  static Optional<Found> anyField(JavaType type, String name, Scope scope) {
    return field(type, name, true, scope).or(() -> field(type, name, false, scope));
  }

  private static Optional<Found> field(JavaType type, String name, boolean strictly, Scope scope) {
    if (type instanceof JavaType.Basic || type instanceof JavaType.Value) {
      return Optional.empty();
    }
    for (Declared above : scope.symbols().hierarchy(type)) {
      FieldSymbol field = scope.symbols().require(above.name()).field(name).orElse(null);
      if (field != null
          && (strictly
              ? Access.isVisible(above.name(), field.access(), type, scope)
              : Access.isReachable(above.name(), scope))) {
        return Optional.of(
            new Found(field, field.type().substitute(scope.symbols().arguments(above))));
      }
    }
    return Optional.empty();
  }

  Value self(Node.Self node, Scope scope) {
    Word use = new Word(node.isSuper() ? "super" : "this", node.at());
    ClassOutline target = scope.types().owner();
    if (node.qualifier() != null) {
      JavaType named = scope.types().resolve(node.qualifier());
      Optional<Declared> direct =
          scope.types().self().supertypes().stream()
              .skip(1)
              .filter(above -> above.erasure().equals(named.erasure()))
              .findFirst();
      if (node.isSuper() && direct.isPresent()) {
        return new Value(Instances.of(target, use, scope), direct.get());
      }
      while (target != null
          && !scope.unit().symbolOf(target).type().erasure().equals(named.erasure())) {
        target = target.outer();
      }
      if (target == null) {
        throw new CompileError(node.at(), Message.NOT_ENCLOSING, named.show());
      }
    }
    ClassSymbol symbol = scope.unit().symbolOf(target);
    JavaType type =
        node.isSuper()
            ? symbol.supertypes().stream().findFirst().orElse(Declared.OBJECT)
            : symbol.type();
    return new Value(Instances.of(target, use, scope), type);
  }
}
