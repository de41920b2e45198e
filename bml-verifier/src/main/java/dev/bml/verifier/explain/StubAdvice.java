package dev.bml.verifier.explain;

import dev.bml.attributes.Type;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.MethodInfo;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;

/** Advice for a callee without a contract. */
final class StubAdvice {
  private StubAdvice() {}

  static String advice(MethodInfo method) {
    ClassInfo owner = method.owner();
    if (owner.origin() == ClassInfo.Origin.INPUT) {
      return "give "
          + method
          + " a contract"
          + (method.isVirtual() && method.hasCode()
              ? ", or make it final so that its code can be used"
              : "");
    }
    List<Type> types = method.signature().parameterTypes();
    String parameters =
        IntStream.range(0, types.size())
            .mapToObj(i -> source(types.get(i)) + " " + method.parameterName(i))
            .collect(Collectors.joining(", "));
    String head =
        method.isConstructor()
            ? owner.simpleName().replaceAll(".*\\.", "")
            : (method.isStatic() ? "static " : "")
                + source(method.signature().returnType())
                + " "
                + method.name();
    String kind = owner.is(Opcodes.ACC_INTERFACE) ? "interface" : "class";
    List<String> nesting = List.of(owner.simpleName().split("\\.", -1));
    String opening =
        IntStream.range(0, nesting.size())
            .mapToObj(
                i ->
                    "public "
                        + (i < nesting.size() - 1 ? "class" : kind)
                        + " "
                        + nesting.get(i)
                        + " {")
            .collect(Collectors.joining(" "));
    return "if it is true, put this in src/main/jml/"
        + owner.name().replaceAll("\\$.*", "")
        + ".jml:\n"
        + (owner.packageName().isEmpty()
            ? ""
            : "  package " + owner.packageName().replace('/', '.') + ";\n")
        + "  "
        + opening
        + "\n    //@ assignable \\nothing;\n    public "
        + head
        + "("
        + parameters
        + ");\n  "
        + "}".repeat(nesting.size());
  }

  private static String source(Type type) {
    return type.sourceName().replaceFirst("^java\\.lang\\.(?=[A-Z])", "");
  }
}
