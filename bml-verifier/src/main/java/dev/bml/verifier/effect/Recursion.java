package dev.bml.verifier.effect;

import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Memo;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Which methods can lead to which, through code and through contracts. */
public final class Recursion {
  private final Program program;
  private final Memo<MethodInfo, Set<MethodInfo>> throughAll = new Memo<>();
  private final Memo<MethodInfo, List<MethodInfo>> nextThroughAll = new Memo<>();
  private final Memo<MethodInfo, Set<MethodInfo>> throughContracts = new Memo<>();

  public Recursion(Program program) {
    this.program = program;
  }

  /**
   * Whether a call, or the proof of its callee, may come to the method or one that it overrides.
   */
  public boolean leadsTo(Program.Target target, Contract method) {
    return !target.contract().isJdk()
        && callees(target)
            .anyMatch(
                callee ->
                    method.declarations().contains(callee)
                        || !Collections.disjoint(
                            throughAll.get(callee, from -> reached(from, true)),
                            method.declarations()));
  }

  /** Whether the first method's contract leads, from contract to contract, to the second method. */
  public boolean contractLeadsTo(MethodInfo from, Contract to) {
    return !from.owner().isJdk()
        && (to.declarations().contains(from)
            || !Collections.disjoint(
                throughContracts.get(from, unused -> reached(from, false)), to.declarations()));
  }

  /** The methods at hand that a call may run, at once or further on. */
  public List<MethodInfo> reachedBy(Program.Target target) {
    return callees(target)
        .flatMap(
            callee ->
                Stream.concat(
                    Stream.of(callee),
                    throughAll.get(callee, from -> reached(from, true)).stream()))
        .distinct()
        .sorted(Comparator.comparing(method -> method.owner().name() + method.signature()))
        .toList();
  }

  private Stream<MethodInfo> callees(Program.Target target) {
    return program.bodies(target).filter(method -> !method.owner().isJdk());
  }

  private Set<MethodInfo> reached(MethodInfo from, boolean throughCode) {
    Set<MethodInfo> found = new HashSet<>();
    Deque<MethodInfo> work = new ArrayDeque<>(List.of(from));
    while (!work.isEmpty()) {
      MethodInfo method = work.pop();
      (throughCode ? nextThroughAll.get(method, one -> next(one, true)) : next(method, false))
          .stream().filter(found::add).forEach(work::push);
    }
    return found;
  }

  private List<MethodInfo> next(MethodInfo method, boolean throughCode) {
    Mentions mentions = new Mentions(program).add(program.contracts().of(method));
    if (throughCode) {
      method.points().stream()
          .flatMap(point -> point.statement().clauses().stream())
          .forEach(clause -> mentions.add(clause.expr()));
    }
    List<Program.Target> targets = new ArrayList<>(mentions.calls());
    for (AbstractInsnNode at : throughCode ? method.instructions() : List.<AbstractInsnNode>of()) {
      LambdaSite lambda = LambdaSite.of(at);
      MethodRef called =
          lambda != null
              ? lambda.method()
              : at instanceof MethodInsnNode call ? Instructions.method(call) : null;
      if (called != null
          && program.hierarchy().known(Type.ofInternalName(called.owner())).isPresent()) {
        Stream.ofNullable(
                program.target(
                    called,
                    null,
                    lambda != null
                        ? lambda.isDispatched()
                        : Instructions.isDispatched((MethodInsnNode) at)))
            .forEach(targets::add);
      }
    }
    return targets.stream().flatMap(this::callees).distinct().toList();
  }
}
