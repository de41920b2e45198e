package dev.bml.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.DUP2_X1;
import static org.objectweb.asm.Opcodes.DUP2_X2;
import static org.objectweb.asm.Opcodes.DUP_X2;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.ICONST_2;
import static org.objectweb.asm.Opcodes.ICONST_3;
import static org.objectweb.asm.Opcodes.ICONST_4;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.SWAP;
import static org.objectweb.asm.Opcodes.V1_5;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Clause;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Edge;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Span;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Verdict;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Instructions, forms of them and places for clauses that source gives seldom or never. */
class BuiltCodeTest {
  private static final Span SPAN = new Span("Handlers.java", 1, 1, 1);

  /**
   * Each snippet leaves an int. The JVM says which; that claim is verified, and another refused.
   */
  @TestFactory
  Stream<DynamicTest> theVerifierAgreesWithTheJvm(@TempDir Path classes) throws Exception {
    Map<String, Consumer<MethodVisitor>> snippets = snippets();
    ClassWriter values = begin("Values");
    snippets.forEach((name, snippet) -> method(values, name, snippet.andThen(code(IRETURN))));
    Files.write(classes.resolve("Values.class"), values.toByteArray());

    ClassWriter claims = begin("Claims");
    try (URLClassLoader jvm = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      for (String name : snippets.keySet()) {
        int value = (int) jvm.loadClass("Values").getMethod(name).invoke(null);
        method(claims, name, snippets.get(name).andThen(claim(value)));
        method(claims, name + "Faulty", snippets.get(name).andThen(claim(value + 1)));
      }
    }
    Files.delete(classes.resolve("Values.class"));
    Files.write(classes.resolve("Claims.class"), claims.toByteArray());

    Report report = new Workspace(classes, classes).verify();
    assertThat(report.diagnostics()).isEmpty();
    assertThat(report.methods()).hasSize(2 * snippets.size());
    return report.methods().stream()
        .map(method -> DynamicTest.dynamicTest(method.method(), () -> judge(method)));
  }

  /** A clause in source comes after the handler's first instruction, which stores the exception. */
  @Test
  void anAssertionOnTheWayIntoAHandlerSeesTheException(@TempDir Path classes) throws IOException {
    ClassWriter writer = begin("Handlers");
    method(writer, "caught", BuiltCodeTest::catchesDivision);
    method(writer, "caughtFaulty", BuiltCodeTest::catchesDivision);
    Specification spec =
        new Specification(
            "Handlers",
            new ClassSpec(SPAN, Set.of(), List.of(), List.of(), List.of(), List.of()),
            Map.of(),
            Map.of(
                new Signature("caught", "()I"), caughtIs("java/lang/ArithmeticException"),
                new Signature("caughtFaulty", "()I"), caughtIs("java/lang/ClassCastException")));
    Files.write(
        classes.resolve("Handlers.class"),
        ClassFile.read("Handlers", writer.toByteArray()).with(spec));
    assertThat(new Workspace(classes, classes).verify().methods())
        .hasSize(2)
        .allSatisfy(BuiltCodeTest::judge);
  }

  private static void catchesDivision(MethodVisitor code) {
    Label start = new Label();
    Label handler = new Label();
    code.visitTryCatchBlock(start, handler, handler, "java/lang/RuntimeException");
    code.visitLabel(start);
    code(ICONST_1, ICONST_0, IDIV, IRETURN).accept(code);
    code.visitLabel(handler);
    code(POP, ICONST_0, IRETURN).accept(code);
  }

  private static CodeSpec caughtIs(String type) {
    Expr test =
        new Expr.InstanceOf(new Expr.Stack(0, Type.ClassType.THROWABLE), new Type.ClassType(type));
    Statement assertion = new Statement.Assert(new Clause(test, SPAN));
    return new CodeSpec(List.of(new CodeSpec.Point(List.of(new Edge.Handler(0)), assertion)));
  }

  private static void judge(MethodResult method) {
    assertThat(method.verdict())
        .as("%s: %s", method.method(), method.problems())
        .isEqualTo(method.method().endsWith("Faulty") ? Verdict.FAILED : Verdict.VERIFIED);
  }

  private static Map<String, Consumer<MethodVisitor>> snippets() {
    Map<String, Consumer<MethodVisitor>> all = new LinkedHashMap<>();
    all.put("nop", code(ICONST_1, NOP));
    all.put("swap", code(ICONST_1, ICONST_2, SWAP).andThen(digits(2)));
    all.put("pop2OfInts", code(ICONST_1, ICONST_2, ICONST_3, POP2));
    all.put("dup2OfInts", code(ICONST_1, ICONST_2, DUP2).andThen(digits(4)));
    all.put("dupX2OverLong", code(LCONST_1, ICONST_2, DUP_X2, POP, L2I).andThen(digits(2)));
    all.put("dup2X1OfInts", code(ICONST_1, ICONST_2, ICONST_3, DUP2_X1).andThen(digits(5)));
    all.put(
        "dup2X2OfInts", code(ICONST_1, ICONST_2, ICONST_3, ICONST_4, DUP2_X2).andThen(digits(6)));
    all.put(
        "dup2X2OfIntsOverLong",
        code(LCONST_1, ICONST_2, ICONST_3, DUP2_X2, POP2, L2I).andThen(digits(3)));
    all.put("dup2X2OfLongs", code(LCONST_1, LCONST_0, DUP2_X2, LSUB, LSUB, L2I));
    all.put("wide", BuiltCodeTest::wide);
    all.put("ldcW", BuiltCodeTest::wideConstant);
    all.put("gotoW", BuiltCodeTest::wideJump);
    return all;
  }

  private static void wide(MethodVisitor code) {
    code.visitInsn(ICONST_1);
    code.visitVarInsn(ISTORE, 256);
    code.visitInsn(ICONST_2);
    code.visitVarInsn(ISTORE, 0);
    code.visitIincInsn(256, 1000);
    code.visitVarInsn(ILOAD, 256);
  }

  /** The last constant's index in the pool needs two bytes. */
  private static void wideConstant(MethodVisitor code) {
    for (int i = 0; i < 256; i++) {
      code.visitLdcInsn(i);
      code.visitInsn(POP);
    }
    code.visitLdcInsn(100_000);
  }

  /** The jump's offset needs more than two bytes. */
  private static void wideJump(MethodVisitor code) {
    Label far = new Label();
    code.visitInsn(ICONST_1);
    code.visitJumpInsn(GOTO, far);
    for (int i = 0; i < Short.MAX_VALUE; i++) {
      code.visitInsn(NOP);
    }
    code.visitLabel(far);
  }

  /** Joins the ints on the stack into one number that shows their order. */
  private static Consumer<MethodVisitor> digits(int count) {
    return code -> {
      for (int i = 1; i < count; i++) {
        code.visitIntInsn(BIPUSH, 10);
        code(IMUL, IADD).accept(code);
      }
    };
  }

  /** Divides by zero unless the value is on the stack. */
  private static Consumer<MethodVisitor> claim(int value) {
    return code -> {
      Label equal = new Label();
      code.visitLdcInsn(value);
      code.visitJumpInsn(IF_ICMPEQ, equal);
      code(ICONST_1, ICONST_0, IDIV, IRETURN).accept(code);
      code.visitLabel(equal);
      code(ICONST_0, IRETURN).accept(code);
    };
  }

  private static Consumer<MethodVisitor> code(int... opcodes) {
    return code -> Arrays.stream(opcodes).forEach(code::visitInsn);
  }

  /** The version needs no stack map frames. */
  private static ClassWriter begin(String name) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(V1_5, ACC_PUBLIC, name, null, "java/lang/Object", null);
    return writer;
  }

  private static void method(ClassWriter owner, String name, Consumer<MethodVisitor> body) {
    MethodVisitor code = owner.visitMethod(ACC_PUBLIC | ACC_STATIC, name, "()I", null, null);
    body.accept(code);
    code.visitMaxs(0, 0);
  }
}
