package dev.bml.reproduce.input;

import dev.bml.attributes.Signature;
import dev.bml.reproduce.load.CheckedClasses;
import dev.bml.reproduce.load.CheckedLoader;
import dev.bml.reproduce.script.Viewpoint;
import dev.bml.runtime.ContractViolation;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LineNumberNode;

/** The method under test in one loader, with what its inputs are drawn from. */
public final class Target {
  private static final Signature INITIALIZER = new Signature("<clinit>", "()V");

  private final CheckedLoader loader;
  private final Class<?> type;
  private final MethodInfo method;
  private final Contract contract;
  private final @Nullable Executable code;
  private final Mentions mentions;
  private final List<MethodInfo> bodies = new ArrayList<>();

  /**
   * Finds a method by its name in a report.
   *
   * @throws Unbuildable if no call can run it
   */
  public Target(CheckedLoader loader, String className, String name, String descriptor) {
    Program program = loader.classes().program();
    ClassInfo info = program.hierarchy().get(className.replace('.', '/'));
    // An overridden body, which is named with its class, is reached through its override.
    Signature signature = new Signature(name.substring(name.lastIndexOf('.') + 1), descriptor);
    this.loader = loader;
    this.type = loader.classOf(info.type().descriptor());
    this.method = find(program.hierarchy(), info, signature);
    this.contract = program.contracts().of(info, method);
    this.code =
        method.isInitializer() || (method.isConstructor() && Enum.class.isAssignableFrom(type))
            ? null
            : reflect(signature);
    this.mentions = new Mentions(program, info, method);
    addBody(method);
    for (ClassInfo above :
        name.contains(".") ? program.hierarchy().supertypes(info) : Set.<ClassInfo>of()) {
      MethodInfo overridden = above.method(signature);
      if (overridden != null && name.equals(overridden.toString())) {
        addBody(overridden);
      }
    }
  }

  private static MethodInfo find(Hierarchy hierarchy, ClassInfo type, Signature signature) {
    MethodInfo own = type.method(signature);
    if (own != null || signature.equals(INITIALIZER)) {
      return own != null ? own : MethodInfo.emptyInitializer(type);
    }
    return Optional.ofNullable(hierarchy.resolve(type, signature))
        .orElseThrow(
            () -> new Unbuildable(type.simpleName() + " has no method " + signature.name()));
  }

  private Executable reflect(Signature signature) {
    Class<?> owner = loader.classOf(method.owner().type().descriptor());
    return Stream.<Executable>concat(
            Stream.of(owner.getDeclaredConstructors()), Stream.of(owner.getDeclaredMethods()))
        .filter(
            each ->
                each instanceof Constructor
                    ? method.isConstructor()
                    : each.getName().equals(signature.name()))
        .filter(each -> CheckedClasses.signature(each).equals(signature))
        .findFirst()
        .orElseThrow(() -> new Unbuildable("a model method has no code to call"));
  }

  private void addBody(MethodInfo body) {
    bodies.add(body);
    for (AbstractInsnNode at : body.instructions()) {
      LambdaSite site = LambdaSite.of(at);
      MethodInfo lambda = site == null ? null : body.owner().method(site.method().signature());
      if (lambda != null && lambda.isLambda() && !bodies.contains(lambda)) {
        addBody(lambda);
      }
    }
  }

  public CheckedLoader loader() {
    return loader;
  }

  /** The class whose member it is, which may have inherited it. */
  public Class<?> type() {
    return type;
  }

  public MethodInfo method() {
    return method;
  }

  public Contract contract() {
    return contract;
  }

  /** Null if it runs only when its class is initialised. */
  public @Nullable Executable code() {
    return code;
  }

  /** The method, and the lambdas that stand in it. */
  public List<MethodInfo> bodies() {
    return bodies;
  }

  /** Whether it or one of its callees makes a lambda or a method reference. */
  public boolean hasLambdas() {
    return mentions.hasLambdas();
  }

  public Viewpoint viewpoint() {
    return new Viewpoint(type.getPackageName());
  }

  Mentions mentions() {
    return mentions;
  }

  /** Whether a violation names it as the method whose check failed. */
  public boolean isNamedBy(ContractViolation violation) {
    String member = "#" + method.name() + method.signature().descriptor();
    return violation.method().equals(type.getName() + member)
        || violation.method().equals(ownerName(method) + member);
  }

  /** Whether a frame is of its code or of one of its lambdas. Lines tell overloads apart. */
  public boolean runsIn(StackTraceElement frame) {
    return bodies.stream()
        .anyMatch(
            body ->
                body.name().equals(frame.getMethodName())
                    && ownerName(body).equals(frame.getClassName())
                    && hasLine(body, frame.getLineNumber()));
  }

  private static String ownerName(MethodInfo body) {
    return body.owner().name().replace('/', '.');
  }

  private static boolean hasLine(MethodInfo body, int line) {
    for (AbstractInsnNode at : Objects.requireNonNull(body.node()).instructions) {
      if (at instanceof LineNumberNode entry && entry.line == line) {
        return true;
      }
    }
    return body.firstCodeLine() == 0;
  }
}
