package dev.bml.compiler.symbols;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Specification;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/** The ghost fields, model fields and model methods of a class. */
public record ModelMembers(List<FieldSymbol> fields, List<MethodSymbol> methods) {
  public static final ModelMembers NONE = new ModelMembers(List.of(), List.of());

  /** Those of compiled specifications, where types are erased. */
  public static ModelMembers of(Specification specification) {
    List<FieldSymbol> fields = new ArrayList<>();
    for (FieldSpec field : specification.type().fields()) {
      if (field.kind() != FieldSpec.Kind.JAVA) {
        JavaType type = JavaType.of(field.field().type());
        int access = access(field.isStatic()) | (field.isFinal() ? Opcodes.ACC_FINAL : 0);
        fields.add(new FieldSymbol(field.field(), type, field.kind(), access, null));
      }
    }
    List<MethodSymbol> methods = new ArrayList<>();
    for (ClassSpec.ModelMethod method : specification.type().modelMethods()) {
      Signature signature = method.signature();
      methods.add(
          new MethodSymbol(
              specification.className(),
              signature,
              List.of(),
              signature.parameterTypes().stream().map(JavaType::of).toList(),
              JavaType.of(signature.returnType()),
              List.of(),
              access(method.isStatic())));
    }
    return new ModelMembers(fields, methods);
  }

  /** Any specification may name any such member, so all count as public. */
  public static int access(boolean isStatic) {
    return Opcodes.ACC_PUBLIC | (isStatic ? Opcodes.ACC_STATIC : 0);
  }

  public ModelMembers and(ModelMembers others) {
    return new ModelMembers(
        Stream.concat(fields.stream(), others.fields.stream()).toList(),
        Stream.concat(methods.stream(), others.methods.stream()).toList());
  }
}
