package dev.bml.compiler.assemble;

import com.sun.source.tree.MethodTree;
import dev.bml.attributes.Type;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.diag.Spelling;
import dev.bml.compiler.outline.ClassOutline;
import dev.bml.compiler.outline.JavaTypes;
import dev.bml.compiler.resolve.TypeScope;
import dev.bml.compiler.source.JavaUnit;
import dev.bml.compiler.symbols.ClassSymbol;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.symbols.MethodSymbol;
import dev.bml.compiler.symbols.ModelMembers;
import dev.bml.compiler.symbols.Symbols;
import dev.bml.compiler.syntax.TypeName;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Finds the compiled method that a declaration in a {@code .jml} file stands for. */
final class StubMethods {
  private StubMethods() {}

  /**
   * The method, with the stub's types. Unless the specification is to be embedded in the class, the
   * method may be one that the class only inherits.
   */
  static MethodSymbol find(ClassOutline.Method stub, TypeScope types, boolean isEmbedded) {
    MethodSymbol written = written(stub.tree(), types);
    List<Type> wanted = written.signature().parameterTypes();
    List<JavaType.Declared> owners =
        isEmbedded || written.isConstructor()
            ? List.of(types.self().type())
            : types.symbols().hierarchy(types.self().type());
    for (JavaType.Declared owner : owners) {
      ClassSymbol symbol = types.symbols().require(owner.name());
      for (MethodSymbol method : symbol.javaMethods(written.name())) {
        if (erasures(method, Map.of()).equals(wanted)
            || erasures(method, types.symbols().arguments(owner)).equals(wanted)) {
          return matched(stub, written, method, types.symbols());
        }
      }
    }
    // The bundled contracts also cover the methods of newer JDKs than the one that builds them.
    if (types.unit().isLibrary()) {
      return written;
    }
    List<MethodSymbol> others = types.self().javaMethods(written.name());
    String hint =
        others.isEmpty()
            ? Spelling.hint(written.name(), types.self().methodNames())
            : others.stream()
                .map(MethodSymbol::show)
                .collect(Collectors.joining(", ", "; there is ", ""));
    throw new CompileError(
        stub.name(), Message.NO_SUCH_MEMBER, types.self().type().show(), written.show(), hint);
  }

  private static List<Type> erasures(
      MethodSymbol method, Map<JavaType.TypeVariable, JavaType> values) {
    return method.parameters().stream().map(type -> type.substitute(values).erasure()).toList();
  }

  private static MethodSymbol matched(
      ClassOutline.Method stub, MethodSymbol written, MethodSymbol found, Symbols symbols) {
    if (!symbols.overlaps(written.result().erasure(), found.result().erasure())) {
      throw new CompileError(
          stub.name(),
          Message.WRONG_TYPE,
          "the result type " + found.result().show(),
          written.result().show());
    }
    return new MethodSymbol(
        written.owner(),
        found.signature(),
        written.typeParameters(),
        written.parameters(),
        symbols.isSubtype(written.result(), found.result().erasure())
            ? written.result()
            : found.result(),
        found.thrown(),
        found.access());
  }

  private static MethodSymbol written(MethodTree tree, TypeScope types) {
    JavaUnit java = types.unit().outline().unit();
    boolean isStatic = tree.getModifiers().getFlags().contains(Modifier.STATIC);
    return Declarations.written(
        tree.getName().toString(),
        JavaTypes.parameters(tree.getTypeParameters(), java),
        tree.getParameters().stream()
            .map(parameter -> JavaTypes.of(parameter.getType(), java))
            .toList(),
        tree.getReturnType() == null
            ? new TypeName.Basic(Type.Primitive.VOID, java.range(tree))
            : JavaTypes.of(tree.getReturnType(), java),
        JavaTypes.all(tree.getThrows(), java),
        ModelMembers.access(isStatic),
        types);
  }
}
