package dev.bml.verifier.explain;

import dev.bml.attributes.Type;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;
import org.objectweb.asm.tree.MethodNode;

/**
 * Reads the {@code E} of a declared {@code List<E>} off a generic signature, where it is a plain
 * class.
 */
final class ListElements {
  private ListElements() {}

  static @Nullable Type of(FieldInfo field) {
    String signature = field.node() == null ? null : Objects.requireNonNull(field.node()).signature;
    return signature == null ? null : element(new Arguments().read("(" + signature + ")V").get(0));
  }

  static @Nullable Type of(MethodInfo method, int parameter) {
    MethodNode node = method.node();
    if (node == null || node.signature == null) {
      return null;
    }
    List<List<String>> parameters = new Arguments().read(node.signature);
    // A signature leaves out the parameters that the compiler adds.
    return parameters.size() == method.signature().parameterTypes().size()
        ? element(parameters.get(parameter))
        : null;
  }

  private static @Nullable Type element(List<String> classes) {
    return classes.size() == 2 && !classes.contains("") ? new Type.ClassType(classes.get(1)) : null;
  }

  /** For each parameter, the classes that its type names; an empty name for anything else. */
  private static final class Arguments extends SignatureVisitor {
    private final List<List<String>> parameters = new ArrayList<>();

    Arguments() {
      super(Opcodes.ASM9);
    }

    List<List<String>> read(String signature) {
      new SignatureReader(signature).accept(this);
      return parameters;
    }

    @Override
    public SignatureVisitor visitParameterType() {
      List<String> names = new ArrayList<>();
      parameters.add(names);
      return new SignatureVisitor(Opcodes.ASM9) {
        @Override
        public void visitClassType(String name) {
          names.add(name);
        }

        @Override
        public SignatureVisitor visitTypeArgument(char wildcard) {
          if (wildcard == SignatureVisitor.SUPER) {
            names.add("");
          }
          return this;
        }

        @Override
        public void visitInnerClassType(String name) {
          names.add("");
        }

        @Override
        public void visitTypeVariable(String name) {
          names.add("");
        }

        @Override
        public SignatureVisitor visitArrayType() {
          names.add("");
          return this;
        }
      };
    }
  }
}
