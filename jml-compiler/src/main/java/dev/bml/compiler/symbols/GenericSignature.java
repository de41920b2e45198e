package dev.bml.compiler.symbols;

import dev.bml.attributes.Type;
import dev.bml.compiler.symbols.JavaType.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;

/** The contents of a class's or method's Signature attribute (JVMS 4.7.9.1). */
public final class GenericSignature {
  final List<TypeVariable> typeParameters = new ArrayList<>();
  final List<JavaType> supertypes = new ArrayList<>();
  final List<JavaType> parameters = new ArrayList<>();
  JavaType result = JavaType.Declared.OBJECT;

  private GenericSignature() {}

  /** Reads a signature. The function finds the type variables that are declared around it. */
  static GenericSignature read(String signature, Function<String, JavaType> around) {
    GenericSignature read = new GenericSignature();
    SignatureReader reader = new SignatureReader(signature);
    reader.accept(
        new SignatureVisitor(Opcodes.ASM9) {
          @Override
          public void visitFormalTypeParameter(String name) {
            read.typeParameters.add(new TypeVariable(name));
          }
        });
    reader.accept(read.new Parts(name -> find(read.typeParameters, name, around)));
    return read;
  }

  /** Reads the signature or descriptor of a field or local variable. */
  public static JavaType type(String signature, Function<String, JavaType> variables) {
    List<JavaType> found = new ArrayList<>();
    new SignatureReader(signature).acceptType(new TypeBuilder(variables, found::add));
    return found.get(0);
  }

  /** The variable of that name in the list, or else what the function finds. */
  public static JavaType find(
      List<TypeVariable> variables, String name, Function<String, JavaType> otherwise) {
    for (TypeVariable variable : variables) {
      if (variable.name().equals(name)) {
        return variable;
      }
    }
    return otherwise.apply(name);
  }

  private final class Parts extends SignatureVisitor {
    private final Function<String, JavaType> variables;
    private int current = -1;

    Parts(Function<String, JavaType> variables) {
      super(Opcodes.ASM9);
      this.variables = variables;
    }

    @Override
    public void visitFormalTypeParameter(String name) {
      current++;
    }

    @Override
    public SignatureVisitor visitClassBound() {
      return new TypeBuilder(variables, typeParameters.get(current)::addBound);
    }

    @Override
    public SignatureVisitor visitInterfaceBound() {
      return visitClassBound();
    }

    @Override
    public SignatureVisitor visitSuperclass() {
      return new TypeBuilder(variables, supertypes::add);
    }

    @Override
    public SignatureVisitor visitInterface() {
      return visitSuperclass();
    }

    @Override
    public SignatureVisitor visitParameterType() {
      return new TypeBuilder(variables, parameters::add);
    }

    @Override
    public SignatureVisitor visitReturnType() {
      return new TypeBuilder(variables, type -> result = type);
    }
  }

  private static final class TypeBuilder extends SignatureVisitor {
    private final Function<String, JavaType> variables;
    private final Consumer<JavaType> done;
    private final List<JavaType> arguments = new ArrayList<>();
    private String name = "";

    TypeBuilder(Function<String, JavaType> variables, Consumer<JavaType> done) {
      super(Opcodes.ASM9);
      this.variables = variables;
      this.done = done;
    }

    @Override
    public void visitBaseType(char descriptor) {
      done.accept(JavaType.of(Type.ofDescriptor(String.valueOf(descriptor))));
    }

    @Override
    public void visitTypeVariable(String variable) {
      done.accept(variables.apply(variable));
    }

    @Override
    public SignatureVisitor visitArrayType() {
      return new TypeBuilder(variables, element -> done.accept(new JavaType.Array(element)));
    }

    @Override
    public void visitClassType(String internalName) {
      name = internalName;
    }

    @Override
    public void visitInnerClassType(String simpleName) {
      name += "$" + simpleName;
      arguments.clear();
    }

    @Override
    public void visitTypeArgument() {
      arguments.add(new JavaType.Wildcard(JavaType.Declared.OBJECT));
    }

    @Override
    public SignatureVisitor visitTypeArgument(char wildcard) {
      return new TypeBuilder(
          variables,
          type ->
              arguments.add(
                  wildcard == INSTANCEOF
                      ? type
                      : new JavaType.Wildcard(
                          wildcard == EXTENDS ? type : JavaType.Declared.OBJECT)));
    }

    @Override
    public void visitEnd() {
      done.accept(new JavaType.Declared(name, List.copyOf(arguments)));
    }
  }
}
