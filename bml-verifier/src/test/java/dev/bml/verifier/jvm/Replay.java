package dev.bml.verifier.jvm;

import dev.bml.attributes.Clause;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Signature;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Statement;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.result.Verdict;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Runs the values of a counterexample on the JVM. They must show the reported fault where no loop
 * invariant or callee's contract stands in for real code, and all inputs are primitives or arrays.
 */
public final class Replay {
  private static final Pattern PLAIN_INPUTS = Pattern.compile("\\((\\[*[ZBSCIJFD])*\\).*");
  private static final Pattern UNSEEN = Pattern.compile("(accessible|set) ");

  private final Path classes;
  private final MethodResult result;
  private final MethodNode code;
  private final List<SpecCase> cases;
  private final List<CodeSpec.Point> points;

  private Replay(Path classes, MethodResult result, MethodNode code, Specification spec) {
    Signature signature = new Signature(result.method(), result.descriptor());
    MethodSpec contract = spec == null ? null : spec.methods().get(signature);
    this.classes = classes;
    this.result = result;
    this.code = code;
    this.cases = contract == null ? List.of() : contract.cases();
    this.points =
        spec != null && spec.code().containsKey(signature)
            ? spec.code().get(signature).points()
            : List.of();
  }

  /** The run either shows the fault, or fails to, or cannot be judged; the last two say why. */
  public record Finding(Status status, String detail) {}

  /** How a replay ended. */
  public enum Status {
    SEEN,
    NOT_SEEN,
    UNDECIDED
  }

  /** Nothing, unless the method failed and is of the kind that can be replayed. */
  public static Optional<Replay> of(Path classes, MethodResult result) throws IOException {
    if (result.verdict() != Verdict.FAILED
        || result.method().startsWith("<")
        || !PLAIN_INPUTS.matcher(result.descriptor()).matches()) {
      return Optional.empty();
    }
    Path path = classes.resolve(result.className().replace('.', '/') + ".class");
    ClassFile file = ClassFile.read(path.toString(), Files.readAllBytes(path));
    boolean inherits =
        !file.node().superName.equals("java/lang/Object") || !file.node().interfaces.isEmpty();
    return file.node().methods.stream()
        .filter(code -> code.name.equals(result.method()) && code.desc.equals(result.descriptor()))
        .filter(code -> (code.access & Opcodes.ACC_STATIC) != 0 || !inherits)
        .filter(Replay::standsAlone)
        .findFirst()
        .map(code -> new Replay(classes, result, code, file.specification().orElse(null)))
        .filter(replay -> !replay.contractNeedsMore())
        .filter(
            replay ->
                replay.points.stream().noneMatch(at -> at.statement() instanceof Statement.Loop));
  }

  private static boolean standsAlone(MethodNode code) {
    InsnList all = code.instructions;
    for (AbstractInsnNode at : all) {
      if ((at instanceof JumpInsnNode jump && all.indexOf(jump.label) < all.indexOf(at))
          || (at instanceof MethodInsnNode call && !makesException(call))
          || (at instanceof FieldInsnNode field && !field.name.equals("$assertionsDisabled"))
          || at instanceof InvokeDynamicInsnNode) {
        return false;
      }
    }
    return all.size() > 0;
  }

  private static boolean makesException(MethodInsnNode call) {
    return call.name.equals("<init>") && call.owner.matches("java/.*(Exception|Error)");
  }

  private boolean contractNeedsMore() {
    return cases.stream()
        .flatMap(
            spec ->
                Stream.concat(
                    spec.premises().stream().map(SpecCase.Premise::clause),
                    spec.ensures().stream()))
        .anyMatch(
            clause ->
                Exprs.contains(
                    clause.expr(),
                    part -> part instanceof Expr.Call || part instanceof Expr.Field));
  }

  /** Those that the solver has a run for, which does not start from the values of fields. */
  public List<Problem> problems() {
    return result.problems().stream()
        .filter(problem -> !problem.open() && problem.kind() != ProblemKind.VACUOUS)
        .filter(
            problem ->
                problem.counterexample().keySet().stream()
                    .noneMatch(name -> name.startsWith("this.")))
        .toList();
  }

  public Finding run(Problem problem) throws ReflectiveOperationException {
    if (problem.clause() != null && UNSEEN.matcher(problem.clause().text()).lookingAt()) {
      return new Finding(Status.UNDECIDED, "a run shows neither reads nor ghost state");
    }
    Sandbox jvm =
        new Sandbox(
            classes,
            (type, method) ->
                problem.kind() == ProblemKind.OVERFLOW && method.name.equals(code.name));
    for (int point = 0; point < points.size(); point++) {
      if (points.get(point).statement() instanceof Statement.Assert assertion
          && isAbout(problem, assertion.clause())) {
        Finding finding = watch(problem, point, assertion.clause().expr());
        if (finding.status() != Status.NOT_SEEN) {
          return finding;
        }
      }
    }
    Method method = jvm.method(result.className(), code.name, code.desc);
    Monitor.Observation seen;
    try {
      seen = new Monitor(jvm, method, cases).call(receiver(method), arguments(method, problem));
    } catch (Interpreter.Beyond e) {
      return new Finding(Status.UNDECIDED, e.getMessage());
    }
    Sandbox.Run run = seen.run();
    boolean gaveNull = run != null && run.thrown() == null && run.result() == null;
    if (seen.faults().contains(problem.kind())
        || (problem.kind() == ProblemKind.NULLITY && gaveNull && !code.desc.endsWith("V"))) {
      return new Finding(Status.SEEN, "");
    } else if (!seen.undecided().isEmpty()) {
      return new Finding(Status.UNDECIDED, seen.undecided());
    } else if (problem.notes().stream().anyMatch(note -> note.contains("no real run need have"))) {
      return new Finding(Status.UNDECIDED, "the report says that the values may not be real");
    }
    return new Finding(
        Status.NOT_SEEN,
        "with %s the JVM shows %s in %s".formatted(problem.counterexample(), seen.faults(), run));
  }

  private static boolean isAbout(Problem problem, Clause clause) {
    return problem.clause() != null
        && Stream.concat(Stream.of(clause.span()), clause.conjuncts().stream())
            .anyMatch(problem.clause().span()::equals);
  }

  /** Evaluates an assertion whenever the run passes its point. */
  private Finding watch(Problem problem, int point, Expr formula)
      throws ReflectiveOperationException {

    Sandbox jvm = new Sandbox(classes, (type, method) -> false);
    jvm.splice(
        (type, method) -> {
          if (type.equals(result.className())
              && method.name.equals(code.name)
              && method.desc.equals(code.desc)) {
            Assertions.splice(method, points, point, formula);
          }
        });
    Method method = jvm.method(result.className(), code.name, code.desc);
    List<Finding> passes = new ArrayList<>();
    try {
      Object[] arguments = arguments(method, problem);
      Interpreter interpreter = new Interpreter(arguments);
      jvm.listen(locals -> passes.add(pass(problem, () -> interpreter.holdsWith(locals, formula))));
      jvm.run(method, receiver(method), arguments);
    } catch (Interpreter.Beyond e) {
      return new Finding(Status.UNDECIDED, e.getMessage());
    }
    return passes.stream()
        .filter(pass -> pass.status() != Status.NOT_SEEN)
        .findFirst()
        .orElse(new Finding(Status.NOT_SEEN, ""));
  }

  private static Finding pass(Problem problem, Supplier<Boolean> holds) {
    boolean seen;
    try {
      seen = !holds.get() && problem.kind() == ProblemKind.ASSERTION;
    } catch (Interpreter.Undefined e) {
      seen = problem.kind() == ProblemKind.UNDEFINED_SPEC;
    } catch (Interpreter.Beyond e) {
      return new Finding(Status.UNDECIDED, e.getMessage());
    }
    return new Finding(seen ? Status.SEEN : Status.NOT_SEEN, "");
  }

  private Object receiver(Method method) throws ReflectiveOperationException {
    if ((code.access & Opcodes.ACC_STATIC) != 0) {
      return null;
    }
    try {
      Constructor<?> constructor = method.getDeclaringClass().getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (NoSuchMethodException | InstantiationException e) {
      throw new Interpreter.Beyond("no receiver can be made");
    }
  }

  private Object[] arguments(Method method, Problem problem) {
    Literals literals = new Literals();
    Class<?>[] types = method.getParameterTypes();
    List<String> names =
        code.localVariables.stream()
            .filter(local -> !local.name.equals("this"))
            .sorted(Comparator.comparingInt(local -> local.index))
            .map(local -> local.name)
            .toList();
    Object[] arguments = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      String name = names.get(i);
      String text = problem.counterexample().get(name);
      if (text == null) {
        throw new AssertionError("no value for " + name + " in " + problem);
      }
      arguments[i] = literals.read(name, text, types[i]);
    }
    return arguments;
  }
}
