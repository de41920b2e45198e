package dev.bml.verifier.assembly;

import dev.bml.verifier.alias.Aliasing;
import dev.bml.verifier.bytecode.Codes;
import dev.bml.verifier.effect.Definitions;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Recursion;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.program.Program;

/** What is worked out once for a program, and shared by the translations of its methods. */
public record Analyses(
    Program program,
    Codes codes,
    JdkValues jdkValues,
    EffectAnalysis analysis,
    Recursion recursion,
    Definitions definitions,
    Aliasing aliasing) {
  public static Analyses of(Program program) {
    Codes codes = new Codes(program.hierarchy());
    EffectAnalysis effects = new EffectAnalysis(program, codes);
    return new Analyses(
        program,
        codes,
        new JdkValues(program.hierarchy()),
        effects,
        new Recursion(program),
        new Definitions(effects),
        new Aliasing(effects, codes));
  }
}
