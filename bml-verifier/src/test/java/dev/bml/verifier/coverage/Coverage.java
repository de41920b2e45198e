package dev.bml.verifier.coverage;

import dev.bml.attributes.Clause;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Signature;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.ClassPath;
import dev.bml.attributes.classfile.JdkSpecs;
import dev.bml.verifier.CaseFolder;
import dev.bml.verifier.Declaration;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Verdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.util.Printer;

/**
 * Which instructions, constructs of BML and kinds of problem have a proved and a refused case.
 *
 * <p>A method stands for its instructions, its own and its class's specification, and the modifiers
 * of its callees. A refused one stands only for those expressions that are in the clause it breaks.
 * A kind is proved by a verified method whose twin is refused with it; the twin has {@code Faulty}
 * after its own or its class's name.
 */
public final class Coverage {
  /** What no case can show. A record's name covers its components. */
  private static final Set<String> EXEMPT =
      Set.of(
          // No source gives these. BuiltCodeTest and ClassFilesTest build them with ASM.
          "NOP",
          "SWAP",
          "JSR",
          "RET",
          "Expr.Stack",
          "Expr.StackSize",
          "Edge.Handler",
          // No verdict on a contract has these. See MessagesTest and ShippedProofTest.
          "unsupported",
          "escape-hatch",
          "proof",
          // It makes its method unsupported.
          "Expr.Unmodelled",
          // No record stores these types.
          "Type.Primitive.NULL",
          "Type.Primitive.VOID");

  private final Set<String> proved = new HashSet<>();
  private final Set<String> refused = new HashSet<>();

  /** Counts the methods that got the verdict that is written beside them. */
  public void add(CaseFolder cases) throws IOException {
    Report report = cases.report();
    Set<String> verified =
        report.methods().stream()
            .filter(method -> method.verdict() == Verdict.VERIFIED)
            .map(Coverage::name)
            .collect(Collectors.toSet());
    try (ClassPath classes = ClassPath.open(List.of(cases.workspace().classes()), List.of())) {
      for (Declaration declaration : cases.declarations()) {
        if (!declaration.complaint(report).isEmpty()) {
          continue;
        }
        for (MethodResult method : declaration.methods(report)) {
          List<Problem> expected = method.problems().stream().filter(declaration::expects).toList();
          if (method.verdict() == Verdict.VERIFIED) {
            proved.addAll(uses(classes, method, clause -> true));
          } else if (!expected.isEmpty()) {
            refused.addAll(uses(classes, method, clause -> isBroken(clause, expected)));
            List<String> kinds = expected.stream().map(problem -> problem.kind().key()).toList();
            refused.addAll(kinds);
            if (verified.contains(name(method).replace("Faulty", ""))) {
              proved.addAll(kinds);
            }
          }
        }
      }
    }
  }

  public List<String> neverProved() {
    return wanted().filter(name -> !proved.contains(name)).toList();
  }

  public List<String> neverRefused() {
    return wanted().filter(name -> !refused.contains(name)).toList();
  }

  private static Stream<String> wanted() {
    Stream<String> kinds = Stream.of(ProblemKind.values()).map(ProblemKind::key);
    // ASM reads short and wide forms, such as ILOAD_0 and LDC_W, as the plain instruction.
    Stream<String> instructions =
        Stream.of(Printer.OPCODES).filter(name -> !name.matches("WIDE|.*_W|.(LOAD|STORE)_\\d"));
    return Stream.of(instructions, Model.constructs().stream(), kinds)
        .flatMap(names -> names)
        .filter(name -> !EXEMPT.contains(name.replaceFirst("#.*", "")));
  }

  private static Set<String> uses(
      ClassPath classes, MethodResult method, Predicate<Clause> entered) {
    ClassFile file = classes.find(method.className().replace('.', '/')).orElseThrow();
    Signature signature = new Signature(method.method(), method.descriptor());
    Set<String> names = new HashSet<>();
    List<Object> parts = new ArrayList<>();
    file.specification()
        .ifPresent(
            spec ->
                Stream.of(spec.type(), spec.methods().get(signature), spec.code().get(signature))
                    .filter(Objects::nonNull)
                    .forEach(parts::add));
    for (MethodNode code : file.node().methods) {
      if (signature.equals(new Signature(code.name, code.desc))) {
        for (AbstractInsnNode instruction : code.instructions) {
          if (instruction.getOpcode() >= 0) {
            names.add(Printer.OPCODES[instruction.getOpcode()]);
          }
          if (instruction instanceof MethodInsnNode call) {
            contract(classes, call).ifPresent(callee -> parts.add(callee.modifiers()));
          }
        }
      }
    }
    names.addAll(Model.in(parts, entered));
    return names;
  }

  private static Optional<MethodSpec> contract(ClassPath classes, MethodInsnNode call) {
    return JdkSpecs.find(call.owner)
        .or(() -> classes.find(call.owner).flatMap(ClassFile::specification))
        .map(spec -> spec.methods().get(new Signature(call.name, call.desc)));
  }

  private static boolean isBroken(Clause clause, List<Problem> problems) {
    return problems.stream()
        .map(Problem::clause)
        .filter(Objects::nonNull)
        .map(Problem.ClauseText::span)
        .anyMatch(span -> span.equals(clause.span()) || clause.conjuncts().contains(span));
  }

  private static String name(MethodResult method) {
    return method.className() + "." + method.method();
  }
}
