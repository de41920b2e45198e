package dev.bml.verifier.code;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Type;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Dispatch;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Memo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/**
 * The program's overrides that the JDK's own code calls, as {@code isEmpty} calls {@code size}. The
 * JDK's contracts do not hold for such objects: for those that are built on the JDK's classes,
 * lists, maps or character sequences, and for others with side effects in a method that it takes to
 * be pure.
 */
public final class Hooks {
  private static final Set<String> PLAIN_BASES =
      Set.of("java/lang/Object", "java/lang/Enum", "java/lang/Record");
  private static final Set<String> RICH_INTERFACES =
      Set.of("java/util/Collection", "java/util/Map", "java/lang/CharSequence");

  private final Analysis analysis;
  private final Program program;
  private final Hierarchy hierarchy;
  private final List<MethodInfo> overrides;
  private final List<Contract> demanding;
  private final Memo<List<Type>, List<MethodInfo>> reachable = new Memo<>();
  private final Memo<Dispatch.Body, List<MethodInfo>> behind = new Memo<>();
  private final Memo<Dispatch.Body, List<Contract>> overriders = new Memo<>();

  Hooks(Analysis analysis, List<MethodInfo> methods) {
    this.analysis = analysis;
    this.program = analysis.program();
    this.hierarchy = program.hierarchy();
    List<MethodInfo> ofTheJdk =
        methods.stream()
            .filter(
                method ->
                    method.isVirtual() && !method.isProtocol() && Dispatch.bridged(method) == null)
            .filter(
                method ->
                    declaredByJdk(method)
                        .anyMatch(above -> !PLAIN_BASES.contains(above.owner().name())))
            .toList();
    this.overrides =
        ofTheJdk.stream()
            .filter(
                method ->
                    method.hasCode()
                        && (isBuiltOnJdk(method.owner())
                            || declaredByJdk(method).anyMatch(above -> above.has(Modifier.PURE))))
            .toList();
    this.demanding =
        ofTheJdk.stream()
            .filter(method -> !method.cases().isEmpty())
            .map(program.contracts()::of)
            .filter(Hooks::isDemanding)
            .toList();
  }

  private Stream<MethodInfo> declaredByJdk(MethodInfo method) {
    return program.dispatch().declarations(method.owner(), method).stream()
        .filter(above -> above.owner().isJdk());
  }

  /**
   * Whether the class inherits code of the JDK's that has state, or is written over its methods.
   */
  public boolean isBuiltOnJdk(ClassInfo type) {
    return hierarchy.supertypes(type).stream()
        .anyMatch(
            above ->
                above.isJdk()
                    && (above.is(Opcodes.ACC_INTERFACE)
                        ? RICH_INTERFACES.contains(above.name())
                        : !PLAIN_BASES.contains(above.name())));
  }

  private boolean mayBeOf(Type operand, ClassInfo owner) {
    return hierarchy.isSubtype(owner.type(), operand) || hierarchy.isSubtype(operand, owner.type());
  }

  private boolean isVisibleAs(MethodInfo hook, Type seenAs) {
    return !seenAs.equals(Type.ClassType.OBJECT)
        && declaredByJdk(hook).anyMatch(above -> mayBeOf(seenAs, above.owner()));
  }

  /** The hooks that a JDK method can reach through an operand, which it takes as {@code seenAs}. */
  List<MethodInfo> reachable(Type operand, Type seenAs) {
    return overrides.isEmpty() || !operand.isReference() || seenAs.equals(Type.ClassType.OBJECT)
        ? List.of()
        : reachable.get(
            List.of(operand, seenAs),
            unused ->
                overrides.stream()
                    .filter(hook -> mayBeOf(operand, hook.owner()) && isVisibleAs(hook, seenAs))
                    .toList());
  }

  /** Those of them that void the method's contract. */
  public List<MethodInfo> through(Type operand, Type seenAs) {
    return reachable(operand, seenAs).stream()
        .filter(hook -> isBuiltOnJdk(hook.owner()) || !analysis.effects(hook).writesNothing())
        .toList();
  }

  /** The hooks of the receivers for which a dispatched call runs the JDK's body. */
  public List<MethodInfo> behind(Program.Target target) {
    Type type = target.contract().type().type();
    return target.viaSuper() || !target.method().isVirtual() || target.method().model() != null
        ? List.of()
        : behind.get(
            new Dispatch.Body(target.contract().type(), target.method()),
            unused ->
                reachable(type, type).stream()
                    .filter(hook -> isBuiltOnJdk(hook.owner()) && inherits(hook.owner(), target))
                    .toList());
  }

  private boolean inherits(ClassInfo type, Program.Target target) {
    MethodInfo body = program.dispatch().resolve(type, target.method().signature());
    return body == null || body.owner().isJdk();
  }

  /** The contracts in scope that a call through a declaration out of scope may come under. */
  public List<Contract> overriders(Program.Target target) {
    return overriders.get(
        new Dispatch.Body(target.contract().type(), target.method()),
        unused ->
            hierarchy.subtypes(target.contract().type()).stream()
                .flatMap(
                    type ->
                        Stream.ofNullable(
                                program.dispatch().resolve(type, target.method().signature()))
                            .filter(
                                method ->
                                    !method.equals(target.method())
                                        && !method.owner().isJdk()
                                        && program.policy().governs(type))
                            .map(method -> program.contracts().of(type, method)))
                .filter(
                    contract ->
                        contract.hasPrecondition()
                            || contract.nonNull().stream().anyMatch(levels -> levels > 0))
                .toList());
  }

  /** The overrides with preconditions that the JDK may call, knowing nothing of those. */
  public List<Contract> demanding(Type operand, Type seenAs) {
    return demanding.stream()
        .filter(hook -> mayBeOf(operand, hook.type()) && isVisibleAs(hook.method(), seenAs))
        .toList();
  }

  /** Whether a method asks more of its callers than that its arguments are not null. */
  public static boolean isDemanding(Contract contract) {
    return contract.hasPrecondition()
        && contract.cases().stream()
            .noneMatch(
                each ->
                    each.spec().premises().stream()
                        .filter(premise -> premise.variable() == null)
                        .flatMap(premise -> premise.clause().expr().conjuncts().stream())
                        .allMatch(Hooks::asksOnlyForAnObject));
  }

  private static boolean asksOnlyForAnObject(Expr conjunct) {
    return conjunct.equals(Expr.BooleanLiteral.TRUE)
        || (conjunct instanceof Expr.Binary test
            && test.operator() == Expr.BinaryOperator.NOT_EQUAL
            && test.left() instanceof Expr.Parameter
            && test.right() instanceof Expr.NullLiteral);
  }

  /** The effects of a call together with those of the hooks that it runs. */
  public Effects with(Effects call, List<MethodInfo> hooks) {
    Effects all = new Effects();
    all.add(call);
    hooks.forEach(hook -> all.add(analysis.effects(hook)));
    return all;
  }
}
