package dev.bml.verifier.jvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Signature;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the values of a {@code frame} problem, which the run-time checks cannot show. */
final class FrameReplay {
  private FrameReplay() {}

  /** Aborts the test unless the problem is about an array element, and the run can be judged. */
  static void assertShown(Path classes, MethodResult result, Problem problem)
      throws IOException, ReflectiveOperationException {
    Path path = classes.resolve(result.className().replace('.', '/') + ".class");
    ClassFile file = ClassFile.read(path.toString(), Files.readAllBytes(path));
    MethodSpec spec =
        file.specification()
            .map(all -> all.methods().get(new Signature(result.method(), result.descriptor())))
            .orElse(null);
    assumeTrue(
        spec != null
            && !result.method().startsWith("<")
            && problem.message().startsWith("this writes an element")
            && spec.cases().stream()
                .anyMatch(each -> problem.clause().span().equals(each.assignable().span())),
        "only the elements in a method's own frame are watched");
    Sandbox jvm = new Sandbox(classes, (type, method) -> false);
    Method method = jvm.method(result.className(), result.method(), result.descriptor());
    try {
      Literals literals = new Literals(jvm, problem.counterexample());
      Object receiver =
          java.lang.reflect.Modifier.isStatic(method.getModifiers())
              ? null
              : literals.read("this", method.getDeclaringClass());
      Object[] arguments = new Object[method.getParameterCount()];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] =
            literals.read(spec.parameters().get(i).name(), method.getGenericParameterTypes()[i]);
      }
      for (Class<?> owner : method.getDeclaringClass().getNestHost().getNestMembers()) {
        literals.setStatics(owner);
      }
      assertThat(new Monitor(jvm, method, spec.cases()).leavesFrame(receiver, arguments))
          .as("%s with %s", method, problem.counterexample())
          .isTrue();
    } catch (Interpreter.Beyond e) {
      abort(e.getMessage());
    }
  }
}
