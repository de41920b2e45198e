package dev.bml.verifier.effect;

import dev.bml.attributes.Modifier;
import dev.bml.attributes.Type;
import dev.bml.verifier.library.JdkCallBacks;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Dispatch;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Memo;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * Finds the hooks of classes that are built on the JDK's classes, lists, maps or character
 * sequences, and of others with side effects in a method that the JDK takes to be pure.
 */
final class HookScan implements CallBacks {

  private final EffectAnalysis analysis;
  private final Program program;
  private final Hierarchy hierarchy;
  private final List<MethodInfo> overrides;
  private final List<Contract> demanding;
  private final Memo<List<Object>, List<MethodInfo>> reachable = new Memo<>();
  private final Memo<Dispatch.Body, List<MethodInfo>> behind = new Memo<>();
  private final Memo<Dispatch.Body, List<Contract>> overriders = new Memo<>();

  HookScan(EffectAnalysis analysis, List<MethodInfo> methods) {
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
                        .anyMatch(above -> !JdkCallBacks.isPlainBase(above.owner())))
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
            .filter(CallBacks::isDemanding)
            .toList();
  }

  private Stream<MethodInfo> declaredByJdk(MethodInfo method) {
    return program.dispatch().declarations(method.owner(), method).stream()
        .filter(above -> above.owner().isJdk());
  }

  @Override
  public boolean isBuiltOnJdk(ClassInfo type) {
    return hierarchy.supertypes(type).stream()
        .anyMatch(above -> above.isJdk() && JdkCallBacks.bringsCode(above));
  }

  private boolean mayBeOf(Type operand, ClassInfo owner) {
    return hierarchy.isSubtype(owner.type(), operand) || hierarchy.isSubtype(operand, owner.type());
  }

  private boolean isVisibleAs(MethodInfo hook, Type seenAs) {
    return !seenAs.equals(Type.ClassType.OBJECT)
        && declaredByJdk(hook).anyMatch(above -> mayBeOf(seenAs, above.owner()));
  }

  /** The hooks that a JDK method can reach through an operand, which it takes as {@code seenAs}. */
  List<MethodInfo> reachable(Contract contract, Type operand, Type seenAs) {
    return overrides.isEmpty() || !operand.isReference() || seenAs.equals(Type.ClassType.OBJECT)
        ? List.of()
        : reachable.get(
            List.of(operand, seenAs, JdkCallBacks.onlyObserves(contract)),
            unused ->
                overrides.stream()
                    .filter(hook -> mayBeOf(operand, hook.owner()) && isVisibleAs(hook, seenAs))
                    .filter(
                        hook ->
                            !JdkCallBacks.onlyObserves(contract)
                                || !JdkCallBacks.isMutator(program, hook))
                    .toList());
  }

  @Override
  public List<MethodInfo> through(Contract contract, Type operand, Type seenAs) {
    return reachable(contract, operand, seenAs).stream()
        .filter(hook -> isBuiltOnJdk(hook.owner()) || !analysis.effects(hook).writesNothing())
        .toList();
  }

  @Override
  public List<MethodInfo> behind(Program.Target target) {
    Type type = target.contract().type().type();
    return target.viaSuper() || !target.method().isVirtual() || target.method().model() != null
        ? List.of()
        : behind.get(
            new Dispatch.Body(target.contract().type(), target.method()),
            unused ->
                reachable(target.contract(), type, type).stream()
                    .filter(hook -> isBuiltOnJdk(hook.owner()) && inherits(hook.owner(), target))
                    .toList());
  }

  private boolean inherits(ClassInfo type, Program.Target target) {
    MethodInfo body = program.dispatch().resolve(type, target.method().signature());
    return body == null || body.owner().isJdk();
  }

  @Override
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

  @Override
  public List<Contract> demanding(Type operand, Type seenAs) {
    return demanding.stream()
        .filter(hook -> mayBeOf(operand, hook.type()) && isVisibleAs(hook.method(), seenAs))
        .toList();
  }

  @Override
  public Effects with(Effects call, List<MethodInfo> hooks) {
    Effects all = new Effects();
    all.add(call);
    hooks.forEach(hook -> all.add(analysis.effects(hook)));
    return all;
  }

  @Override
  public Effects effects(Contract contract, List<Type> types, @Nullable AbstractInsnNode at) {
    if (!contract.isJdk() && !contract.has(Modifier.CALLS_BACK)) {
      return new Effects();
    }
    Predicate<Body> isFunction =
        body ->
            JdkFunctions.runsFunctions(contract)
                && (body.isLambda()
                    || declaredByJdk(body.method)
                        .anyMatch(above -> JdkFunctions.isFunction(above.owner().type())));
    Effects all = analysis.total(byType(contract, types).calledBack(at, isFunction.negate()));
    Effects functions = analysis.total(new CallEffects(analysis).calledBack(at, isFunction));
    all.sees.addAll(functions.sees);
    if (functions.has(Effects.Flag.SEES_ALL)
        || (JdkFunctions.runsFunctions(contract)
            && analysis.pointsTo().solution().call(at) == null)) {
      all.flags.add(Effects.Flag.SEES_ALL);
    }
    return all;
  }

  @Override
  public Set<MethodInfo> called(
      Contract contract, List<Type> types, @Nullable AbstractInsnNode at) {
    return byType(contract, types).calledBack(at, body -> !body.isLambda()).callees;
  }

  /** An object from outside can be of any class that its type allows. */
  private CallEffects byType(Contract contract, List<Type> types) {
    return contract.has(Modifier.CALLS_BACK)
        ? new CallEffects(analysis).callbacks(contract.method(), types)
        : new CallEffects(analysis);
  }
}
