package dev.bml.runtime.instrument;

import dev.bml.attributes.Signature;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Type;
import dev.bml.runtime.compile.Assembler;
import dev.bml.runtime.compile.Checks;
import dev.bml.runtime.compile.Functions;
import dev.bml.runtime.compile.Host;
import dev.bml.runtime.compile.Repr;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Puts the checks into one class. What it adds is private and synthetic, but for forwarding
 * methods.
 */
final class ClassWeaver {
  private static final Signature INITIALIZER = new Signature("<clinit>", "()V");

  private final Program program;
  private final Settings settings;
  private final ClassInfo type;
  private final Set<Signature> tooLarge;
  private final Listing listing = new Listing();
  private boolean changesOutline;

  /** The methods in {@code tooLarge} get no checks inside their code. */
  ClassWeaver(Program program, Settings settings, ClassInfo type, Set<Signature> tooLarge) {
    this.program = program;
    this.settings = settings;
    this.type = type;
    this.tooLarge = tooLarge;
  }

  Listing listing() {
    return listing;
  }

  /** Whether a member was added that counts for the default {@code serialVersionUID}. */
  boolean changesOutline() {
    return changesOutline;
  }

  void weave(ClassNode node) {
    Host host = new Host(program.hierarchy(), type);
    Functions functions = new Functions(host);
    Checks checks = new Checks(host, functions, settings.counting());
    Emitter emitter = new Emitter(host, functions, checks, listing);
    Duties duties = new Duties(program, type, listing);
    GhostWrites ghosts = new GhostWrites(host, emitter, !settings.preconditionsOnly());
    TypeChecks typeChecks =
        new TypeChecks(
            program, host, emitter, program.policy().governs(type) && duties.hasOwnDefaults());
    MethodWeaver weaver =
        new MethodWeaver(program, settings, host, functions, emitter, ghosts, typeChecks, listing);

    for (MethodNode method : node.methods) {
      Signature signature = new Signature(method.name, method.desc);
      MethodInfo info = type.method(signature);
      Duty duty = info == null || method.instructions.size() == 0 ? null : duties.of(info);
      if (duty != null) {
        weaver.weave(duty, method, tooLarge.contains(signature));
      } else if (info != null && !info.hasCode()) {
        listWithoutCode(info);
      }
    }
    if (type.method(INITIALIZER) == null
        && (ghosts.hasStaticInitialisers() || typeChecks.speaksOfInitialisation())) {
      MethodInfo empty = MethodInfo.emptyInitializer(type);
      changesOutline = true;
      weaver.weave(new Duty(empty, empty, null, true, false), initializer(node), false);
    }
    for (Duty duty : duties.inherited()) {
      MethodNode forwarder = forwarder(node, duty.method());
      weaver.weave(duty, forwarder, false);
      node.methods.add(forwarder);
      changesOutline = true;
    }
    if (!settings.preconditionsOnly()) {
      typeChecks.addShared();
    }
    new ModelFunctions(host, functions, emitter).add(typeChecks.invariants());
    node.fields.addAll(ghosts.fields());
    node.methods.addAll(host.added());
  }

  private void listWithoutCode(MethodInfo method) {
    for (SpecCase each : method.cases()) {
      for (Conjunct conjunct : Conjunct.of(each)) {
        if (method.is(Opcodes.ACC_NATIVE)) {
          listing.leaveOut(conjunct.key(), "a native method has no code that could check it");
        } else {
          listing.declare(conjunct.key());
        }
      }
    }
  }

  /** The class's static initialiser, which is added if there is none. */
  static MethodNode initializer(ClassNode node) {
    for (MethodNode method : node.methods) {
      if (method.name.equals(INITIALIZER.name())) {
        return method;
      }
    }
    MethodNode added =
        new MethodNode(
            Opcodes.ACC_STATIC, INITIALIZER.name(), INITIALIZER.descriptor(), null, null);
    added.instructions.add(new InsnNode(Opcodes.RETURN));
    node.methods.add(added);
    return added;
  }

  /** An override that only calls the inherited method, like the bridges that javac writes. */
  private static MethodNode forwarder(ClassNode node, MethodInfo inherited) {
    MethodNode original = Objects.requireNonNull(inherited.node());
    int access =
        (original.access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED | Opcodes.ACC_VARARGS))
            | Opcodes.ACC_BRIDGE
            | Opcodes.ACC_SYNTHETIC;
    MethodNode method =
        new MethodNode(
            access, original.name, original.desc, null, original.exceptions.toArray(String[]::new));
    method.visibleAnnotations = original.visibleAnnotations;
    method.visibleParameterAnnotations = original.visibleParameterAnnotations;
    Assembler out = new Assembler(method, method.instructions);
    out.load(out.newLocal(Repr.REFERENCE));
    inherited
        .signature()
        .parameterTypes()
        .forEach(parameter -> out.load(out.newLocal(Repr.of(parameter))));
    out.add(
        new MethodInsnNode(
            Opcodes.INVOKESPECIAL, node.superName, original.name, original.desc, false));
    Type result = inherited.signature().returnType();
    out.op(
        result == Type.Primitive.VOID ? Opcodes.RETURN : Repr.of(result).opcode(Opcodes.IRETURN));
    return method;
  }
}
