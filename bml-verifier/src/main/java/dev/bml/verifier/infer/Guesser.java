package dev.bml.verifier.infer;

import dev.bml.attributes.Expr;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Flow;
import dev.bml.verifier.explain.Describer;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.translate.loop.LoopGuesser;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Guesses from the shape of a loop's code, and from the contract around it. */
public final class Guesser implements LoopGuesser {

  private final Program program;

  public Guesser(Program program) {
    this.program = program;
  }

  @Override
  public List<Expr> invariants(Flow flow, int head, @Nullable Contract contract) {
    return LoopGuesses.of(program, flow, head, contract);
  }

  @Override
  public List<Expr> grids(Flow flow, int head) {
    Code code = flow.code();
    Describer describer = new Describer(program.hierarchy(), code, index -> null);
    List<Integer> body = flow.body(head).stream().filter(i -> i < code.size()).sorted().toList();
    if (body.stream().noneMatch(i -> code.at(i).getOpcode() == Opcodes.AASTORE)) {
      return List.of();
    }
    return body.stream()
        .filter(i -> code.at(i).getOpcode() == Opcodes.AALOAD)
        .map(i -> code.operands(i).get(0))
        .filter(array -> array.type().descriptor().matches("\\[\\[[L\\[].*"))
        .flatMap(array -> Stream.ofNullable(describer.value(array)))
        .filter(grid -> grid instanceof Expr.Local || grid instanceof Expr.Field)
        .distinct()
        .toList();
  }
}
