package dev.bml.verifier.alias;

import dev.bml.attributes.Expr;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Memo;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Answers each question with a scan of the bytecode for it. */
final class AliasScans implements Aliasing {
  private final EffectAnalysis analysis;
  private final Memo<FieldInfo, Optional<Ownership>> ownerships = new Memo<>();
  private final Memo<FieldInfo, Contents> contents = new Memo<>();

  AliasScans(EffectAnalysis analysis) {
    this.analysis = analysis;
  }

  @Override
  public Optional<Ownership> ownership(FieldInfo field) {
    return ownerships.get(field, unused -> Ownership.of(analysis, field));
  }

  @Override
  public Contents contents(FieldInfo field) {
    return contents.get(field, unused -> Contents.of(analysis, field, ownership(field)));
  }

  @Override
  public List<SharedPart> handedBy(Code code, MethodInsnNode call) {
    return SharedPart.handedBy(analysis, code, call);
  }

  @Override
  public List<SharedPart> writtenBy(Code code) {
    return IntStream.range(0, code.size())
        .filter(code::isReachable)
        .boxed()
        .flatMap(i -> SharedPart.writtenBy(analysis, code, i).stream())
        .toList();
  }

  @Override
  public List<SharedPart> reachedBy(Code code, AbstractInsnNode lambda) {
    return SharedPart.ofLambda(analysis, code, lambda);
  }

  @Override
  public boolean affects(SharedPart part, Expr clause) {
    return part.affects(analysis, clause);
  }

  @Override
  public boolean leaksReceiver(Program.Target target, boolean lasting) {
    return ReceiverEscape.receiver(analysis, target, lasting);
  }
}
