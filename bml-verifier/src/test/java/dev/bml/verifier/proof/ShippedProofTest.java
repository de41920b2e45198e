package dev.bml.verifier.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Proofs;
import dev.bml.attributes.Proofs.Assertion;
import dev.bml.attributes.Proofs.Head;
import dev.bml.attributes.Proofs.Node;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.EmbeddedProofs;
import dev.bml.verifier.Options;
import dev.bml.verifier.Progress;
import dev.bml.verifier.ProofEmbedder;
import dev.bml.verifier.Verifier;
import dev.bml.verifier.Workspace;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Verdict;
import dev.bml.verifier.solver.SolverPool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A consumer verifies a jar whose class was changed after it was proved. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@SuppressWarnings("NullAway.Init")
class ShippedProofTest {
  private static final String SOURCE =
      """
      public class Shipped {
        //@ requires 0 <= a && a < 100 && 0 < b && b < 100;
        //@ ensures \\result == a + b;
        static int add(int a, int b) { return a + b; }

        //@ requires n >= 0;
        //@ ensures \\result == n;
        static int count(int n) {
          int i = 0;
          while (i < n) { i++; }
          return i;
        }

        static int ask() { return 10 / Library.some(); }
      }
      class Library {
        //@ ensures \\result > 0;
        static int some() { return 1; }
      }
      """;

  private final SolverPool solver = new SolverPool();
  private Path scratch;
  private Path classes;
  private ClassFile shipped;
  private Proofs proofs;

  @BeforeAll
  void prove(@TempDir Path folder) throws IOException {
    scratch = folder;
    classes = compile(SOURCE);
    assertThat(embed(classes).proofs()).isEqualTo(6);
    shipped = read(classes);
    proofs = EmbeddedProofs.read(shipped).orElseThrow();
  }

  @AfterAll
  void stop() {
    solver.close();
  }

  @Test
  void anUntouchedProofIsChecked() throws IOException {
    Report report = verify(shipped.bytes());
    assertThat(report.diagnostics()).isEmpty();
    assertThat(report.methods()).hasSize(4).allMatch(ProofCasesTest::restsOnItsProof);
    assertThat(method(report, "count").inferred())
        .anyMatch(fact -> fact.startsWith("from the proof: "));
  }

  @Test
  void provingAgainGivesTheSameBytes() throws IOException {
    embed(classes);
    assertThat(read(classes).bytes()).isEqualTo(shipped.bytes());
    assertThat(EmbeddedProofs.write(shipped, null)).isEqualTo(read(compile(SOURCE)).bytes());
  }

  @Test
  void aJarIsNotProved() throws IOException {
    assertThat(embed(jar(shipped.bytes())).report().diagnostics())
        .singleElement()
        .matches(each -> each.message().contains("before it is packaged"));
  }

  @Test
  void aChangedInstructionIsStale() throws IOException {
    Report report = verify(subtracting());
    assertThat(report.diagnostics())
        .anyMatch(
            each ->
                each.severity() == Diagnostic.Severity.ERROR && each.message().contains("stale"));
    assertThat(report.methods()).noneMatch(method -> method.verdict() == Verdict.VERIFIED);
  }

  @Test
  void aChangedInstructionWithNewDigestsIsRefusedAtItsStep() throws IOException {
    byte[] resealed =
        ClassFile.read("Shipped.class", subtracting()).with(shipped.specification().orElseThrow());
    ClassFile changed = ClassFile.read("Shipped.class", resealed);
    Report report = verify(EmbeddedProofs.write(changed, proofs));
    assertRefused(report, "add", "at instruction 2");
    Problem refusal = method(report, "add").problems().get(0);
    assertThat(refusal.message())
        .isEqualTo(
            "the embedded proof is wrong at instruction 2: its assertion binds a value that the"
                + " code does not compute");
    assertThat(refusal.help())
        .isEqualTo("make the proofs again with 'bml prove', or ask the class's producer to");
    assertThat(method(report, "add").problems())
        .anyMatch(problem -> problem.kind() == ProblemKind.POSTCONDITION);
    assertThat(method(report, "count")).matches(ProofCasesTest::restsOnItsProof);

    Proofs forged =
        new Proofs(
            proofs.calculus(),
            proofs.policy(),
            EmbeddedProofs.subject(changed),
            proofs.nodes(),
            proofs.methods());
    assertThat(method(verify(EmbeddedProofs.write(changed, forged)), "add").verdict())
        .isEqualTo(Verdict.FAILED);
  }

  @Test
  void aChangedContractIsRefused() throws IOException {
    ClassFile changed =
        read(compile(SOURCE.replace("== a + b", "== a + b + 1").replace("n >= 0", "n >= -1")));
    Report report = verify(EmbeddedProofs.write(changed, proofs));
    assertRefused(report, "add", "does not imply the weakest precondition");
    assertRefused(report, "count", "the embedded proof");
  }

  @Test
  void aStepThatDropsAnObligationIsRefused() throws IOException {
    assertRefused(
        verify(
            withStep(
                2,
                (nodes, steps) ->
                    steps.removeIf(step -> nodes.get(step).head().operator().equals("show")))),
        "add",
        "at instruction 2: its assertion does not imply");
  }

  @Test
  void aStepThatAssumesFalseIsRefused() throws IOException {
    assertRefused(
        verify(
            withStep(
                2, (nodes, steps) -> steps.add(0, add(nodes, "given", literal(nodes, "false"))))),
        "add",
        "at instruction 2: its assertion does not imply");
  }

  @Test
  void anAssertionThatIsTooStrongIsRefused() throws IOException {
    assertRefused(
        verify(
            withStep(
                1, (nodes, steps) -> steps.add(0, add(nodes, "show", firstLocalBelow(nodes, 99))))),
        "add",
        "do not follow from the precondition");
  }

  @Test
  void aStrongerAssertionThatHoldsIsAcceptedByTheSolver() throws IOException {
    Report report =
        verify(
            withStep(
                1,
                (nodes, steps) -> steps.add(0, add(nodes, "show", firstLocalBelow(nodes, 100)))));
    assertThat(method(report, "add")).matches(ProofCasesTest::restsOnItsProof);
  }

  @Test
  void illTypedAndHugeTermsAreRefused() throws IOException {
    assertRefused(
        verify(
            withStep(
                1,
                (nodes, steps) ->
                    steps.add(add(nodes, "show", add(nodes, "not", literal(nodes, "7")))))),
        "add",
        "ill typed");
    assertRefused(
        verify(
            withStep(
                1,
                (nodes, steps) -> {
                  int term = literal(nodes, "3");
                  for (int i = 0; i < 500; i++) {
                    term = add(nodes, "mul", term, term);
                  }
                  steps.add(add(nodes, "show", add(nodes, "lt", term, term)));
                })),
        "add",
        "by more than");
  }

  @Test
  void nothingIsInferredForAProofThatLacksItsFacts() throws IOException {
    List<Proofs.Method> methods =
        proofs.methods().stream()
            .map(
                each ->
                    new Proofs.Method(
                        each.owner(),
                        each.signature(),
                        each.translation(),
                        List.of(),
                        each.assertions()))
            .toList();
    assertRefused(verify(with(proofs.nodes(), methods)), "count", "the embedded proof");
  }

  @Test
  void aDamagedProofIsRefused() throws IOException {
    byte[] bytes = shipped.bytes();
    bytes[bytes.length - 10] ^= 1;
    assertRefused(verify(bytes), "add", "the proof is damaged");
  }

  @Test
  void anotherCalculusIsPassedOverWithAWarning() throws IOException {
    Proofs other =
        new Proofs(
            Calculus.VERSION + 1,
            proofs.policy(),
            proofs.subject(),
            proofs.nodes(),
            proofs.methods());
    assertProvedAnew(verify(EmbeddedProofs.write(shipped, other)), "add", "in calculus");
  }

  @Test
  void anotherPolicyIsPassedOverWhereItMatters() throws IOException {
    Report report = verify(shipped.bytes(), classes, Options.Overflow.WRAP);
    assertProvedAnew(report, "add", "overflow wrap");
    assertThat(method(report, "<init>")).matches(ProofCasesTest::restsOnItsProof);
  }

  @Test
  void anotherDependencyIsVerifiedAsItStands() throws IOException {
    assertProvedAnew(
        verify(
            shipped.bytes(),
            compile(SOURCE.replace("result > 0", "result == 1")),
            Options.Overflow.CHECK),
        "ask",
        "other versions");
    Report weaker =
        verify(
            shipped.bytes(),
            compile(SOURCE.replace("result > 0", "result >= 0")),
            Options.Overflow.CHECK);
    assertThat(method(weaker, "ask").problems())
        .extracting(Problem::kind)
        .containsExactly(ProblemKind.DIVISION_BY_ZERO);
  }

  @Test
  void aClassProvedInFormatOneStillVerifies() throws IOException {
    Path folder = Files.createTempDirectory(scratch, "old");
    Files.copy(
        Path.of("../bml-attributes/src/test/resources/version1/Proved.class.bin"),
        folder.resolve("Proved.class"));
    assertThat(
            Verifier.verify(Options.builder(List.of(folder)).build(), Progress.NONE, solver)
                .methods())
        .hasSize(3)
        .allMatch(method -> method.verdict() == Verdict.VERIFIED);
  }

  private static void assertRefused(Report report, String name, String words) {
    MethodResult method = method(report, name);
    assertThat(method.verdict()).isEqualTo(Verdict.FAILED);
    assertThat(method.problems().get(0).kind()).isEqualTo(ProblemKind.PROOF);
    assertThat(method.problems().get(0).message()).contains(words);
  }

  private static void assertProvedAnew(Report report, String name, String words) {
    assertThat(report.diagnostics())
        .singleElement()
        .matches(
            each ->
                each.severity() == Diagnostic.Severity.WARNING && each.message().contains(words));
    assertThat(method(report, name).verdict()).isEqualTo(Verdict.VERIFIED);
    assertThat(ProofCasesTest.restsOnItsProof(method(report, name))).isFalse();
  }

  private static MethodResult method(Report report, String name) {
    return report.methods().stream()
        .filter(method -> method.method().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** The class with a subtraction in {@code add}, and its attributes as they were. */
  private byte[] subtracting() {
    ClassNode node = new ClassNode();
    new ClassReader(shipped.bytes()).accept(node, 0);
    MethodNode add =
        node.methods.stream().filter(method -> method.name.equals("add")).findFirst().orElseThrow();
    for (AbstractInsnNode instruction : add.instructions.toArray()) {
      if (instruction.getOpcode() == Opcodes.IADD) {
        add.instructions.set(instruction, new InsnNode(Opcodes.ISUB));
      }
    }
    ClassWriter writer = new ClassWriter(0);
    node.accept(writer);
    return writer.toByteArray();
  }

  /** The class with other steps in the assertion before an instruction of {@code add}. */
  private byte[] withStep(int instruction, BiConsumer<List<Node>, List<Integer>> change) {
    List<Node> nodes = new ArrayList<>(proofs.nodes());
    List<Proofs.Method> methods = new ArrayList<>();
    for (Proofs.Method method : proofs.methods()) {
      List<Assertion> assertions = new ArrayList<>();
      for (Assertion each : method.assertions()) {
        List<Integer> steps = new ArrayList<>(each.steps());
        if (method.signature().name().equals("add")
            && each.role() == Proofs.Role.INSTRUCTION
            && each.instruction() == instruction) {
          change.accept(nodes, steps);
          assertThat(steps).isNotEqualTo(each.steps());
        }
        assertions.add(
            new Assertion(each.role(), each.instruction(), steps, each.next(), each.condition()));
      }
      methods.add(
          new Proofs.Method(
              method.owner(),
              method.signature(),
              method.translation(),
              method.facts(),
              assertions));
    }
    return with(nodes, methods);
  }

  private byte[] with(List<Node> nodes, List<Proofs.Method> methods) {
    return EmbeddedProofs.write(
        shipped, new Proofs(proofs.calculus(), proofs.policy(), proofs.subject(), nodes, methods));
  }

  private static int firstLocalBelow(List<Node> nodes, int limit) {
    return add(
        nodes,
        "lt",
        nodes.indexOf(new Node(new Head("local", "0", "int"), List.of())),
        literal(nodes, String.valueOf(limit)));
  }

  private static int literal(List<Node> nodes, String text) {
    nodes.add(new Node(new Head("literal", text, ""), List.of()));
    return nodes.size() - 1;
  }

  private static int add(List<Node> nodes, String operator, Integer... operands) {
    nodes.add(new Node(new Head(operator, "", ""), List.of(operands)));
    return nodes.size() - 1;
  }

  private Path compile(String source) throws IOException {
    return new Workspace(Files.createTempDirectory(scratch, "build"))
        .add("Shipped.java", source)
        .compile()
        .classes();
  }

  private static ClassFile read(Path folder) throws IOException {
    return ClassFile.read("Shipped.class", Files.readAllBytes(folder.resolve("Shipped.class")));
  }

  private static ProofEmbedder.Result embed(Path input) {
    return ProofEmbedder.embed(Options.builder(List.of(input)).build(), Progress.NONE);
  }

  private Path jar(byte[] bytes) throws IOException {
    Path jar = Files.createTempFile(scratch, "shipped", ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("Shipped.class"));
      out.write(bytes);
    }
    return jar;
  }

  private Report verify(byte[] bytes) throws IOException {
    return verify(bytes, classes, Options.Overflow.CHECK);
  }

  private Report verify(byte[] bytes, Path library, Options.Overflow overflow) throws IOException {
    return Verifier.verify(
        Options.builder(List.of(jar(bytes))).classPath(List.of(library)).overflow(overflow).build(),
        Progress.NONE,
        solver);
  }
}
