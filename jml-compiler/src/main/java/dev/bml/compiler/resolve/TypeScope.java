package dev.bml.compiler.resolve;

import dev.bml.attributes.Type;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.diag.Spelling;
import dev.bml.compiler.outline.ClassOutline;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.symbols.ClassSymbol;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.symbols.JavaType.Declared;
import dev.bml.compiler.symbols.JavaType.TypeVariable;
import dev.bml.compiler.symbols.Symbols;
import dev.bml.compiler.syntax.Import;
import dev.bml.compiler.syntax.TypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.objectweb.asm.Opcodes;

/**
 * Resolves the names of types inside a class (JLS 6.5.5).
 *
 * @param variables the type parameters of the method at hand
 */
public record TypeScope(Unit unit, ClassOutline owner, Map<String, JavaType> variables) {
  private static final int MAX_DIMENSIONS = 255;

  public TypeScope(Unit unit, ClassOutline owner) {
    this(unit, owner, Map.of());
  }

  public Symbols symbols() {
    return unit.symbols();
  }

  public ClassSymbol self() {
    return unit.symbolOf(owner);
  }

  public TypeScope with(List<TypeVariable> more) {
    Map<String, JavaType> all = new HashMap<>(variables);
    more.forEach(variable -> all.put(variable.name(), variable));
    return new TypeScope(unit, owner, all);
  }

  /** Makes the variables of type parameters, with their bounds. */
  public List<TypeVariable> declare(List<TypeName.Parameter> parameters) {
    List<TypeVariable> declared = parameters.stream().map(p -> new TypeVariable(p.name())).toList();
    TypeScope inside = with(declared);
    for (int i = 0; i < declared.size(); i++) {
      for (TypeName bound : parameters.get(i).bounds()) {
        declared.get(i).addBound(inside.resolve(bound));
      }
    }
    return declared;
  }

  /** A type variable by the name that the class file has for it. */
  public JavaType variable(String name) {
    JavaType own = variables.get(name);
    return own != null ? own : self().variable(name);
  }

  /** The type of a variable or value, which cannot be void. */
  public JavaType resolve(TypeName name) {
    JavaType type = resolveOrVoid(name);
    if (type.erasure() == Type.Primitive.VOID) {
      throw new CompileError(name.at(), Message.WRONG_KIND_OF_TYPE, "a type of values", "void");
    }
    return type;
  }

  public JavaType resolveOrVoid(TypeName name) {
    if (name instanceof TypeName.Basic basic) {
      return new JavaType.Basic(basic.primitive());
    } else if (name instanceof TypeName.Array array) {
      JavaType element = resolve(array.element());
      if (element.erasure().sourceName().startsWith("\\")) {
        throw new CompileError(name.at(), Message.NOT_SUPPORTED, "array of " + element.show());
      }
      if (element.erasure().descriptor().lastIndexOf('[') + 1 >= MAX_DIMENSIONS) {
        throw new CompileError(
            name.at(), Message.TOO_LARGE, "array type", MAX_DIMENSIONS, "dimensions");
      }
      return new JavaType.Array(element);
    } else if (name instanceof TypeName.Value value) {
      return ValueTypes.resolve(value, this);
    } else if (name instanceof TypeName.Wildcard wildcard) {
      return new JavaType.Wildcard(
          wildcard.upper() == null ? Declared.OBJECT : reference(wildcard.upper()));
    }
    TypeName.Named named = (TypeName.Named) name;
    JavaType type =
        find(named.parts(), named.at())
            .or(() -> ValueTypes.named(named))
            .orElseThrow(() -> unknown(named));
    return type instanceof Declared declared
        ? new Declared(declared.name(), named.arguments().stream().map(this::reference).toList())
        : type;
  }

  /** A class, interface, array type or type variable. */
  public JavaType reference(TypeName name) {
    JavaType type = resolve(name);
    if (!type.erasure().isReference()) {
      throw new CompileError(
          name.at(), Message.WRONG_KIND_OF_TYPE, "a reference type", type.show());
    }
    return type;
  }

  private CompileError unknown(TypeName.Named name) {
    String written = String.join(".", name.parts());
    for (Import imported : unit.outline().imports()) {
      if (!imported.isOnDemand() && imported.simpleName().equals(written)) {
        return new CompileError(name.at(), Message.MISSING_CLASS, imported.name());
      }
    }
    return new CompileError(
        name.at(), Message.UNKNOWN_TYPE, written, Spelling.hint(written, names()));
  }

  /** Simple names that a misspelt one may have meant. */
  List<String> names() {
    List<String> names =
        new ArrayList<>(
            List.of(
                ("boolean char double float int long short String Object Integer Long Math Character"
                        + " Exception RuntimeException IllegalArgumentException IllegalStateException"
                        + " NullPointerException ArithmeticException IndexOutOfBoundsException")
                    .split(" ")));
    unit.outline().imports().forEach(imported -> names.add(imported.simpleName()));
    unit.outline().classes().forEach(type -> names.add(type.tree().getSimpleName().toString()));
    return names;
  }

  /** The type of a simple or qualified name. */
  Optional<JavaType> find(List<String> parts, Range at) {
    Optional<JavaType> first = simple(parts.get(0), at.start());
    if (first.isEmpty()) {
      return parts.size() == 1
          ? first
          : canonical(String.join(".", parts)).map(JavaType.class::cast);
    }
    Optional<JavaType> type = first;
    for (String part : parts.subList(1, parts.size())) {
      type = type.flatMap(outer -> member(outer, part));
    }
    return type;
  }

  private Optional<JavaType> simple(String name, int offset) {
    if (variables.containsKey(name)) {
      return Optional.of(variables.get(name));
    }
    for (ClassOutline around = owner; around != null; around = around.outer()) {
      Optional<JavaType> found = declaredIn(around, name, offset);
      if (found.isPresent()) {
        return found;
      }
    }
    return imported(name, false)
        .or(() -> named(unit.file().inPackage(name)))
        .or(() -> imported(name, true))
        .or(() -> named("java/lang/" + name));
  }

  private Optional<JavaType> declaredIn(ClassOutline around, String name, int offset) {
    for (ClassOutline local : unit.outline().classes()) {
      ClassOutline.Surroundings code = local.surroundings();
      if (code != null
          && around.equals(local.outer())
          && local.tree().getSimpleName().contentEquals(name)
          && code.scope().start() <= offset
          && offset < code.scope().end()
          && unit.classes().containsKey(local)) {
        return Optional.of(JavaType.of(unit.symbolOf(local).type().erasure()));
      }
    }
    ClassSymbol symbol = unit.symbolOf(around);
    // By position, since a .jml file may choose other names than the class file has.
    List<TypeVariable> declared = symbol.typeParameters();
    for (int i = 0; i < Math.min(declared.size(), around.tree().getTypeParameters().size()); i++) {
      if (around.tree().getTypeParameters().get(i).getName().contentEquals(name)) {
        return Optional.of(declared.get(i));
      }
    }
    return member(symbol.type(), name)
        .or(
            () ->
                symbol.enclosingMethodVariables().stream()
                    .filter(v -> v.name().equals(name))
                    .findFirst());
  }

  private Optional<JavaType> imported(String name, boolean onDemand) {
    for (Import imported : unit.outline().imports()) {
      Optional<JavaType> found = Optional.empty();
      if (onDemand && imported.isOnDemand()) {
        found = canonical(imported.name() + "." + name).map(JavaType.class::cast);
      } else if (!onDemand && !imported.isOnDemand() && imported.simpleName().equals(name)) {
        found = canonical(imported.name()).map(JavaType.class::cast);
      }
      if (found.isPresent() && (!onDemand || isVisible(found.get()))) {
        return found;
      }
    }
    return Optional.empty();
  }

  private boolean isVisible(JavaType type) {
    ClassSymbol symbol = symbols().require(((Declared) type).name());
    return (symbol.node().access & Opcodes.ACC_PUBLIC) != 0 || !symbols().isJdk(symbol.name());
  }

  /** The class of a name that starts with its package. */
  public Optional<Declared> canonical(String dotted) {
    Optional<JavaType> type = Optional.empty();
    StringJoiner prefix = new StringJoiner("/");
    for (String part : dotted.split("\\.", -1)) {
      prefix.add(part);
      type = type.isPresent() ? member(type.get(), part) : named(prefix.toString());
    }
    return type.map(Declared.class::cast);
  }

  /** A member class, declared or inherited. */
  Optional<JavaType> member(JavaType outer, String name) {
    for (Declared above : symbols().hierarchy(outer)) {
      String member = symbols().require(above.name()).memberClasses().get(name);
      // A JDK class's hidden members, such as HashMap.Node, are not inherited.
      Declared type = member == null ? null : new Declared(member, List.of());
      if (type != null && (above.erasure().equals(outer.erasure()) || isVisible(type))) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  private Optional<JavaType> named(String internalName) {
    return symbols().find(internalName).map(found -> new Declared(found.name(), List.of()));
  }
}
