package dev.bml.compiler.assemble;

import dev.bml.attributes.FieldRef;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Signature;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.outline.ClassOutline;
import dev.bml.compiler.resolve.TypeScope;
import dev.bml.compiler.symbols.FieldSymbol;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.symbols.JavaType.TypeVariable;
import dev.bml.compiler.symbols.MethodSymbol;
import dev.bml.compiler.symbols.ModelMembers;
import dev.bml.compiler.syntax.Keyword;
import dev.bml.compiler.syntax.Member;
import dev.bml.compiler.syntax.Modifiers;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.TypeName;
import dev.bml.compiler.syntax.Word;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;

/** The symbols of the ghost and model members that the sources of this run declare. */
final class Declarations {
  private final IdentityHashMap<ClassOutline.Field, FieldSymbol> fields = new IdentityHashMap<>();
  private final IdentityHashMap<Member, MethodSymbol> methods = new IdentityHashMap<>();

  /** Where both files of a class declare a member, the first one's declaration counts. */
  ModelMembers declare(List<TypeScope> parts) {
    Map<String, FieldSymbol> allFields = new LinkedHashMap<>();
    Map<String, MethodSymbol> allMethods = new LinkedHashMap<>();
    for (TypeScope part : parts) {
      Set<String> own = new HashSet<>();
      part.self().node().fields.forEach(field -> own.add(field.name));
      part.self()
          .node()
          .methods
          .forEach(method -> own.add(key(new Signature(method.name, method.desc))));
      for (ClassOutline.Field field : part.owner().fields()) {
        Node.Declarator declarator = field.declarator();
        if (declarator != null) {
          part.unit()
              .attempt(
                  field.name().at(),
                  () -> {
                    FieldSymbol symbol = field(field, declarator, part);
                    claim(own, symbol.ref().name(), field.name());
                    fields.put(
                        field, allFields.computeIfAbsent(symbol.ref().name(), unused -> symbol));
                  });
        }
      }
      for (Member member : part.owner().members()) {
        if (member instanceof Member.ModelMethod method) {
          Word name = method.result().declarator().name();
          part.unit()
              .attempt(
                  name.at(),
                  () -> {
                    MethodSymbol symbol = method(method, part);
                    claim(own, key(symbol.signature()), name);
                    if (allMethods.putIfAbsent(key(symbol.signature()), symbol) == null) {
                      methods.put(method, symbol);
                    } else {
                      part.unit().report(name.at(), Message.DUPLICATE, name.text());
                    }
                  });
        }
      }
    }
    return new ModelMembers(List.copyOf(allFields.values()), List.copyOf(allMethods.values()));
  }

  private static String key(Signature signature) {
    return signature.name() + signature.parameterTypes();
  }

  private static void claim(Set<String> taken, String key, Word name) {
    if (!taken.add(key)) {
      throw new CompileError(name.at(), Message.DUPLICATE, name.text());
    }
  }

  /** Empty if the declaration has an error. */
  Optional<FieldSymbol> symbolOf(ClassOutline.Field field) {
    return Optional.ofNullable(fields.get(field));
  }

  Optional<MethodSymbol> symbolOf(Member.ModelMethod method) {
    return Optional.ofNullable(methods.get(method));
  }

  private static FieldSymbol field(
      ClassOutline.Field field, Node.Declarator declarator, TypeScope types) {
    Modifiers modifiers = field.modifiers();
    JavaType type = types.resolve(declarator.type());
    boolean isStatic =
        modifiers.has(Keyword.STATIC)
            || (types.self().isInterface() && !modifiers.has(Keyword.INSTANCE));
    return new FieldSymbol(
        new FieldRef(types.self().name(), field.name().text(), type.erasure()),
        type,
        modifiers.has(Keyword.GHOST) ? FieldSpec.Kind.GHOST : FieldSpec.Kind.MODEL,
        ModelMembers.access(isStatic) | (modifiers.has(Keyword.FINAL) ? Opcodes.ACC_FINAL : 0),
        null);
  }

  private static MethodSymbol method(Member.ModelMethod method, TypeScope around) {
    int access = ModelMembers.access(method.header().modifiers().has(Keyword.STATIC));
    Node.Declarator result = method.result().declarator();
    return written(
        result.name().text(),
        method.typeParameters(),
        method.parameters().stream().map(parameter -> parameter.declarator().type()).toList(),
        result.type(),
        method.thrown(),
        access | (method.isVarargs() ? Opcodes.ACC_VARARGS : 0),
        around);
  }

  /** The symbol of a method that is known only from its text. */
  static MethodSymbol written(
      String name,
      List<TypeName.Parameter> typeParameters,
      List<TypeName> parameterTypes,
      TypeName resultType,
      List<TypeName> thrown,
      int access,
      TypeScope around) {
    List<TypeVariable> variables = around.declare(typeParameters);
    TypeScope types = around.with(variables);
    List<JavaType> parameters = parameterTypes.stream().map(types::resolve).toList();
    JavaType result = types.resolveOrVoid(resultType);
    String descriptor =
        parameters.stream()
                .map(type -> type.erasure().descriptor())
                .collect(Collectors.joining("", "(", ")"))
            + result.erasure().descriptor();
    return new MethodSymbol(
        around.self().name(),
        new Signature(name, descriptor),
        variables,
        parameters,
        result,
        thrown.stream().map(type -> Contracts.exception(type, types)).toList(),
        access);
  }
}
