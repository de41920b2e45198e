package dev.bml.verifier.effect;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Codes;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.effect.Effects.Flag;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Dispatch;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Memo;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * Bounds what code may write, read, throw and rely on, and remembers the answers. Safe on many
 * threads.
 */
public final class EffectAnalysis {
  static final int MAX_REACHED = 2000;

  private final Program program;
  private final Codes codes;
  private final JdkValues values;
  private final Purity purity;
  private final Memo<MethodInfo, CallEffects> scans = new Memo<>();
  private final Memo<Set<MethodInfo>, Effects> closures = new Memo<>();
  private final Memo<Set<MethodInfo>, Boolean> unpredictable = new Memo<>();
  private final List<MethodInfo> protocolOverrides;
  private final List<LambdaSite> lambdas;

  private final HookScan hooks;
  private final PointsTo pointsTo;
  private final Initialisers initialisers;

  public EffectAnalysis(Program program, Codes codes) {
    this.program = program;
    this.codes = codes;
    this.values = new JdkValues(program.hierarchy());
    List<MethodInfo> methods =
        program.hierarchy().atHand().stream()
            .flatMap(type -> type.methods().stream())
            .filter(method -> method.node() != null)
            .toList();
    this.protocolOverrides =
        methods.stream()
            .filter(
                method ->
                    method.isProtocol() && method.hasCode() && Dispatch.bridged(method) == null)
            .toList();
    this.lambdas =
        methods.stream()
            .flatMap(method -> method.instructions().stream())
            .flatMap(at -> Stream.ofNullable(LambdaSite.of(at)))
            .toList();
    this.purity = new Purity(this);
    this.hooks = new HookScan(this, methods);
    this.pointsTo = new PointsTo(program);
    this.initialisers = new Initialisers(program, pointsTo);
  }

  public Program program() {
    return program;
  }

  public PointsTo pointsTo() {
    return pointsTo;
  }

  public Initialisers initialisers() {
    return initialisers;
  }

  public Code code(MethodInfo method) {
    return codes.of(method);
  }

  public boolean isImmutable(Type type) {
    return values.isImmutable(type);
  }

  public Purity purity() {
    return purity;
  }

  public CallBacks callBacks() {
    return hooks;
  }

  HookScan hooks() {
    return hooks;
  }

  List<MethodInfo> protocolOverrides() {
    return protocolOverrides;
  }

  /** The lambdas of the program that a call may run. */
  public List<LambdaSite> lambdas(Program.Target target) {
    return !target.method().is(Opcodes.ACC_ABSTRACT)
        ? List.of()
        : lambdas.stream()
            .filter(
                lambda ->
                    lambda.erased().name().equals(target.method().name())
                        && program
                            .hierarchy()
                            .isSubtype(lambda.type(), target.contract().type().type()))
            .toList();
  }

  public Effects effects(MethodInfo method) {
    return closure(Set.of(method));
  }

  /** The effects of a call. The types are the receiver's, if any, and the arguments'. */
  public Effects effects(Program.Target target, List<Type> types, @Nullable AbstractInsnNode at) {
    return total(
        new CallEffects(this).call(target, types, target.method().isConstructor(), false, at));
  }

  /** The effects of a run of the lambda that an instruction makes. */
  public Effects effects(AbstractInsnNode lambda) {
    CallEffects run = new CallEffects(this);
    run.run(lambda);
    return total(run);
  }

  /** The effects of the bodies at hand that a call can reach. */
  public Effects implementations(Program.Target target) {
    return closure(bodies(target));
  }

  public Set<MethodInfo> bodies(Program.Target target) {
    Set<MethodInfo> bodies =
        program.bodies(target).collect(Collectors.toCollection(LinkedHashSet::new));
    if (!target.method().hasCode() || target.contract().isJdk()) {
      bodies.remove(target.method());
    }
    if (!target.contract().isJdk()) {
      CallEffects ofLambdas = new CallEffects(this);
      lambdas(target).forEach(ofLambdas::mayRun);
      bodies.addAll(ofLambdas.behind);
    }
    return bodies;
  }

  Effects total(CallEffects scan) {
    scan.effects.add(closure(scan.callees));
    if (scan.effects.writesNothing() && isUnpredictable(scan.behind)) {
      scan.effects.flags.add(Flag.UNPREDICTABLE);
    }
    return scan.effects;
  }

  private Effects closure(Set<MethodInfo> roots) {
    return closures.get(
        roots,
        unused -> {
          Effects all = new Effects();
          Set<MethodInfo> done = new HashSet<>();
          roots.forEach(root -> visit(root, all, done, new HashSet<>()));
          if (roots.stream().noneMatch(root -> scan(root).effects.has(Flag.ALLOCATES))) {
            all.flags.remove(Flag.ALLOCATES);
          }
          if (all.writesNothing()
              && isUnpredictable(
                  done.stream()
                      .flatMap(method -> scan(method).behind.stream())
                      .collect(Collectors.toSet()))) {
            all.flags.add(Flag.UNPREDICTABLE);
          }
          addInvariantMentions(all);
          return all;
        });
  }

  /** Whether one of the bodies behind some contracts is known to read a clock or the like. */
  boolean isUnpredictable(Set<MethodInfo> bodies) {
    return !bodies.isEmpty()
        && unpredictable.get(
            bodies,
            unused -> {
              Set<MethodInfo> seen = new HashSet<>(bodies);
              Deque<MethodInfo> work = new ArrayDeque<>(bodies);
              while (!work.isEmpty()) {
                CallEffects scan = scan(work.pop());
                if (scan.effects.has(Flag.UNPREDICTABLE)) {
                  return true;
                }
                Stream.concat(scan.callees.stream(), scan.behind.stream())
                    .filter(seen::add)
                    .forEach(work::push);
              }
              return false;
            });
  }

  CallEffects scan(MethodInfo method) {
    return scans.get(method, unused -> new EffectScan(this).body(method));
  }

  private void visit(MethodInfo method, Effects all, Set<MethodInfo> done, Set<MethodInfo> open) {
    if (open.contains(method)) {
      all.flags.add(Flag.REPEATS);
      if (program.contracts().of(method).cases().stream()
          .allMatch(each -> each.spec().measuredBy().isEmpty())) {
        all.flags.add(Flag.DIVERGES);
      }
    } else if (done.size() > MAX_REACHED) {
      all.add(Effects.unknown());
    } else if (!all.has(Flag.WRITES_ALL) && done.add(method)) {
      open.add(method);
      all.add(scan(method).effects);
      scan(method).callees.forEach(callee -> visit(callee, all, done, open));
      open.remove(method);
    }
  }

  /** Whoever relies on an invariant also relies on those of the objects that it reads. */
  private void addInvariantMentions(Effects effects) {
    for (ClassInfo seen : List.copyOf(effects.sees)) {
      Mentions mentions = new Mentions(program);
      seen.clauses(ClassSpec.ClauseKind.INVARIANT, false)
          .forEach(clause -> mentions.add(clause.expr()));
      effects.sees.addAll(mentions.classes());
    }
  }
}
