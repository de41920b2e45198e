package dev.bml.verifier.alias;

import dev.bml.attributes.Expr;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Program;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Where references go. Safe on many threads. */
public interface Aliasing {
  static Aliasing of(EffectAnalysis analysis) {
    return new AliasScans(analysis);
  }

  /** What holds of a field because all code that sets it stores a new object. */
  Optional<Ownership> ownership(FieldInfo field);

  /** What a private collection never holds. */
  Contents contents(FieldInfo field);

  /** The parts of objects that a call is given. */
  List<SharedPart> handedBy(Code code, MethodInsnNode call);

  /** The parts of objects that some instruction of the code, or its callee, may write. */
  List<SharedPart> writtenBy(Code code);

  /** The parts of objects that a lambda captures, or that the JDK hands to it. */
  List<SharedPart> reachedBy(Code code, AbstractInsnNode lambda);

  /** Whether a clause reads the state of the part. */
  boolean affects(SharedPart part, Expr clause);

  /**
   * Whether a call may leave its receiver where other code can get hold of it. With {@code
   * lasting}, the lambdas and inner objects that the receiver keeps do not count.
   */
  boolean leaksReceiver(Program.Target target, boolean lasting);
}
