package dev.bml.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Clause;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Edge;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Span;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.JdkSpecs;
import dev.bml.attributes.classfile.SpecFile;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Verdict;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Inputs that are incomplete, or that no Java compiler would write. */
class ClassFilesTest {
  private static final String OBJECT = "java/lang/Object";
  private static final Span SPAN = new Span("A.java", 1, 1, 1);
  private static final ClassSpec NO_CLAUSES =
      new ClassSpec(SPAN, Set.of(), List.of(), List.of(), List.of(), List.of());

  @TempDir Path scratch;

  @Test
  void aMissingCalleeIsNamedAndCostsOnlyItsCallers() throws IOException {
    Workspace workspace =
        new Workspace(scratch)
            .add(
                "A.java",
                """
                class Gone { static int get() { return 1; } }
                class A {
                  static int calls() { return Gone.get(); }
                  static int alone() { return 1; }
                }
                """)
            .compile();
    Files.delete(workspace.classes().resolve("Gone.class"));
    Report report = workspace.verify();
    assertThat(report.diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly("Gone is not on the class path; add the jar or folder that has it");
    assertThat(report.methods())
        .extracting(MethodResult::method, MethodResult::verdict)
        .contains(tuple("calls", Verdict.UNSUPPORTED), tuple("alone", Verdict.VERIFIED));
  }

  @Test
  void aMissingSuperclassIsNamed() throws IOException {
    Report report = verify(define("A", "Gone", ClassFilesTest::addition));
    assertThat(report.methods()).isEmpty();
    assertThat(report.diagnostics())
        .singleElement()
        .satisfies(error -> assertThat(error.file()).endsWith("A.class"))
        .satisfies(error -> assertThat(error.message()).contains("Gone is not on the class path"));
  }

  @Test
  void cyclicInheritanceIsAnError() throws IOException {
    Report report =
        verify(
            define("A", "B", ClassFilesTest::addition), define("B", "A", ClassFilesTest::addition));
    assertThat(report.methods()).isEmpty();
    assertThat(report.diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly("A inherits from itself", "B inherits from itself");
  }

  @Test
  void subroutinesAreUnsupported() throws IOException {
    assertUnsupported(
        "not supported: subroutines (jsr and ret)",
        code -> {
          Label subroutine = new Label();
          code.visitJumpInsn(Opcodes.JSR, subroutine);
          addition(code);
          code.visitLabel(subroutine);
          code.visitVarInsn(Opcodes.ASTORE, 1);
          code.visitVarInsn(Opcodes.RET, 1);
        });
  }

  @Test
  void aLoopWithTwoEntriesIsUnsupported() throws IOException {
    assertUnsupported(
        "not supported: irreducible control flow",
        code -> {
          Label first = new Label();
          Label second = new Label();
          code.visitVarInsn(Opcodes.ILOAD, 0);
          code.visitJumpInsn(Opcodes.IFEQ, second);
          code.visitLabel(first);
          code.visitIincInsn(0, -1);
          code.visitLabel(second);
          code.visitVarInsn(Opcodes.ILOAD, 0);
          code.visitJumpInsn(Opcodes.IFGT, first);
          addition(code);
        });
  }

  @Test
  void assertionsSeeTheOperandStack() throws IOException {
    assertThat(problemsOfAsserting(new Expr.StackSize(), 2)).isEmpty();
    assertThat(problemsOfAsserting(new Expr.Stack(0, Type.Primitive.INT), 3)).isEmpty();
    assertThat(problemsOfAsserting(new Expr.Stack(1, Type.Primitive.INT), 4)).isEmpty();
    assertThat(problemsOfAsserting(new Expr.StackSize(), 1)).containsExactly(ProblemKind.ASSERTION);
    assertThat(problemsOfAsserting(new Expr.Stack(0, Type.Primitive.INT), 4))
        .containsExactly(ProblemKind.ASSERTION);
  }

  @Test
  void aJarCannotReplaceAContractOfTheJdk() throws IOException {
    Workspace workspace =
        new Workspace(scratch)
            .add(
                "A.java",
                """
                class A {
                  //@ ensures \\result == 7;
                  static int least(int a) { return Math.min(a, 7); }
                }
                """)
            .compile();
    // If min promised false, anything would follow.
    Specification real = JdkSpecs.find("java/lang/Math").orElseThrow();
    Signature min = new Signature("min", "(II)I");
    Specification forged =
        new Specification(
            real.className(),
            real.type(),
            Map.of(min, neverReturning(real.methods().get(min))),
            Map.of());
    Path jar = scratch.resolve("forged.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (String folder : List.of("META-INF/bml/specs/", "dev/bml/jdk/specs/")) {
        out.putNextEntry(new JarEntry(folder + "java/lang/Math.bml"));
        out.write(SpecFile.encode(forged));
      }
    }
    assertThat(workspace.classPath(jar).verify().methods())
        .flatMap(MethodResult::problems)
        .extracting(Problem::kind)
        .containsExactly(ProblemKind.POSTCONDITION);
  }

  private static MethodSpec neverReturning(MethodSpec spec) {
    SpecCase first = spec.cases().get(0);
    SpecCase changed =
        new SpecCase(
            first.behavior(),
            first.visibility(),
            first.span(),
            List.of(),
            List.of(new Clause(Expr.BooleanLiteral.FALSE, SPAN)),
            first.signalsOnly(),
            List.of(),
            first.assignable(),
            null,
            List.of(),
            List.of());
    return new MethodSpec(
        spec.span(), spec.modifiers(), spec.parameters(), spec.result(), List.of(changed));
  }

  /** Asserts the equation between the two operands of {@link #addition} and its add. */
  private List<ProblemKind> problemsOfAsserting(Expr left, int right) throws IOException {
    Expr equation =
        new Expr.Binary(
            BinaryOperator.EQUAL,
            left,
            new Expr.IntegerLiteral(BigInteger.valueOf(right), Type.Primitive.INT),
            Type.Primitive.BOOLEAN);
    CodeSpec.Point point =
        new CodeSpec.Point(
            List.of(new Edge.Next(1)), new Statement.Assert(new Clause(equation, SPAN)));
    Specification spec =
        new Specification(
            "A",
            NO_CLAUSES,
            Map.of(),
            Map.of(new Signature("run", "(I)I"), new CodeSpec(List.of(point))));
    Report report =
        verify(ClassFile.read("A", define("A", OBJECT, ClassFilesTest::addition)).with(spec));
    assertThat(report.diagnostics()).isEmpty();
    assertThat(report.methods()).hasSize(1);
    return report.methods().get(0).problems().stream().map(Problem::kind).toList();
  }

  private void assertUnsupported(String message, Consumer<MethodVisitor> body) throws IOException {
    List<MethodResult> methods = verify(define("A", OBJECT, body)).methods();
    assertThat(methods).extracting(MethodResult::verdict).containsExactly(Verdict.UNSUPPORTED);
    assertThat(methods.get(0).problems()).extracting(Problem::message).containsExactly(message);
  }

  private static void addition(MethodVisitor code) {
    code.visitInsn(Opcodes.ICONST_3);
    code.visitInsn(Opcodes.ICONST_4);
    code.visitInsn(Opcodes.IADD);
    code.visitInsn(Opcodes.IRETURN);
  }

  /** A class with one method, of a version that needs no stack map frames. */
  private static byte[] define(String name, String superclass, Consumer<MethodVisitor> body) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(Opcodes.V1_5, Opcodes.ACC_PUBLIC, name, null, superclass, null);
    MethodVisitor code = writer.visitMethod(Opcodes.ACC_STATIC, "run", "(I)I", null, null);
    body.accept(code);
    code.visitMaxs(0, 0);
    return writer.toByteArray();
  }

  private Report verify(byte[]... classes) throws IOException {
    for (byte[] bytes : classes) {
      Files.write(scratch.resolve(ClassFile.read("class", bytes).node().name + ".class"), bytes);
    }
    return new Workspace(scratch, scratch).verify();
  }
}
