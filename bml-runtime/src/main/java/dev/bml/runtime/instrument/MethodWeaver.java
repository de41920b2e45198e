package dev.bml.runtime.instrument;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Statement;
import dev.bml.runtime.compile.Assembler;
import dev.bml.runtime.compile.Functions;
import dev.bml.runtime.compile.Host;
import dev.bml.runtime.compile.Local;
import dev.bml.runtime.compile.Lowering;
import dev.bml.runtime.compile.Moment;
import dev.bml.runtime.compile.Repr;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.Place;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Puts the checks of one method into its code, in the order in which the verifier makes them. */
final class MethodWeaver {
  private final Program program;
  private final Settings settings;
  private final Host host;
  private final Functions functions;
  private final Emitter emitter;
  private final GhostWrites ghosts;
  private final TypeChecks typeChecks;
  private final Listing listing;

  MethodWeaver(
      Program program,
      Settings settings,
      Host host,
      Functions functions,
      Emitter emitter,
      GhostWrites ghosts,
      TypeChecks typeChecks,
      Listing listing) {
    this.program = program;
    this.settings = settings;
    this.host = host;
    this.functions = functions;
    this.emitter = emitter;
    this.ghosts = ghosts;
    this.typeChecks = typeChecks;
    this.listing = listing;
  }

  /** With {@code tooLarge}, only the entry and the exits are checked. */
  void weave(Duty duty, MethodNode node, boolean tooLarge) {
    MethodInfo method = duty.method();
    boolean forwards = !method.owner().equals(host.type());
    boolean hasPoints = !forwards && !method.points().isEmpty();
    Alignment alignment = hasPoints && !tooLarge ? Alignment.of(method.instructions(), node) : null;
    Assembler prologue = new Assembler(node);
    Assembler kept = new Assembler(node);
    MethodLocals locals =
        new MethodLocals(
            host.type(), node, prologue, slot -> alignment == null ? slot : alignment.slot(slot));
    // A set statement runs inside another check too, so what it reads of the past must be kept
    // then.
    boolean sets =
        hasPoints
            && method.points().stream()
                .anyMatch(point -> point.statement() instanceof Statement.Assign);
    Moment entry =
        new Moment(
            host, functions, locals, kept, variable -> Body.knowsAtEntry(method, variable), sets);
    Body body =
        new Body(
            method,
            node,
            locals,
            Lowering.ofPresent(program.hierarchy()).since(entry),
            new Occasions(host.type(), duty.author(), method.isLambda()));

    boolean checksCode = duty.ownCode() && !settings.preconditionsOnly() && !tooLarge;
    Map<AbstractInsnNode, Place> places = InstructionChecks.places(body);
    OtherObjects others =
        checksCode && duty.keepsInvariants() ? new OtherObjects(program.hierarchy(), body) : null;
    MethodInsnNode superCall = method.isConstructor() ? Exits.superCall(node) : null;
    Assembler started = body.stretch();
    PointChecks points =
        new PointChecks(
            host, functions, emitter, ghosts, listing, body, !settings.preconditionsOnly());
    if (alignment != null) {
      points.weave(alignment);
    } else if (hasPoints) {
      points.leaveOut(
          started,
          tooLarge
              ? "the method is too large for more checks"
              : "another agent has changed the method's code");
    }
    if (checksCode) {
      new InstructionChecks(program, body).weave(places, program.policy().wraps(duty.author()));
    }
    if (others != null) {
      others.remember();
    }
    boundaries(duty, body, superCall, started, others, prologue, kept);
  }

  private void boundaries(
      Duty duty,
      Body body,
      @Nullable MethodInsnNode superCall,
      Assembler started,
      @Nullable OtherObjects others,
      Assembler prologue,
      Assembler kept) {
    MethodInfo method = duty.method();
    InsnList code = body.node().instructions;
    ContractChecks contract =
        duty.contract() == null
            ? null
            : new ContractChecks(host, functions, emitter, listing, body, duty.contract());
    Assembler returning = body.stretch();
    Assembler throwing = body.stretch();
    Assembler entering = body.stretch();
    Exits exits = new Exits(body, superCall);
    if (method.isInitializer()
        || (superCall != null && !superCall.owner.equals(host.type().name()))) {
      if (superCall != null) {
        ghosts.clear(prologue, body);
        ghosts.clearInherited(started, body);
      }
      ghosts.initialise(started, body, false);
      ghosts.initialise(returning, body, true);
    }
    if (contract != null) {
      contract.parameters(entering);
    }
    if (!settings.preconditionsOnly()) {
      checks(duty, body, contract, others, entering, returning, throwing);
    }
    if (contract != null) {
      contract.preconditions(entering);
    }
    exits.onReturn(returning);
    exits.onException(throwing);
    if (superCall != null) {
      code.insert(superCall, started.code());
    }
    entering.code().add(kept.code());
    entering.code().add(started.code());
    prologue.code().add(entering.code());
    if (method.owner().equals(host.type())) {
      LabelNode first = new LabelNode();
      prologue.code().insert(new LineNumberNode(method.firstCodeLine(), first));
      prologue.code().insert(first);
    }
    code.insert(prologue.code());
  }

  private void checks(
      Duty duty,
      Body body,
      @Nullable ContractChecks contract,
      @Nullable OtherObjects others,
      Assembler entering,
      Assembler returning,
      Assembler throwing) {
    MethodInfo method = duty.method();
    if (contract != null) {
      contract.result(returning);
      contract.allowedExceptions(throwing);
    }
    if (method.isConstructor() || method.isInitializer()) {
      typeChecks.initialised(returning, body, !duty.keepsInvariants());
    }
    if (!method.owner().equals(host.type())) {
      if (duty.keepsInvariants()) {
        preserved(body, entering, returning, throwing);
      }
    } else if (!method.isLambda()) {
      typeChecks.atEntry(entering, body, !duty.keepsInvariants());
      if (duty.keepsInvariants()) {
        typeChecks.atExit(returning, body, true);
        typeChecks.atExit(throwing, body, false);
      }
    }
    if (others != null) {
      others.check(returning, "when %s returns");
      others.check(throwing, "when %s throws");
    }
    if (contract != null) {
      contract.returning(returning);
      contract.throwing(throwing);
    }
  }

  /** A superclass may call its own method at any time, so it only has to keep what it finds. */
  private void preserved(Body body, Assembler entering, Assembler returning, Assembler throwing) {
    Expr holds = new Expr.InvariantFor(new Expr.This(host.type().type()));
    functions.call(entering, functions.attempt(holds, false), body.locals()::local);
    Local held = entering.keep(Repr.REFERENCE);
    for (Assembler out : List.of(returning, throwing)) {
      LabelNode end = new LabelNode();
      out.load(held);
      out.truth(true);
      out.jump(Opcodes.IF_ACMPNE, end);
      typeChecks.atExit(out, body, out.equals(returning));
      out.add(end);
    }
  }
}
