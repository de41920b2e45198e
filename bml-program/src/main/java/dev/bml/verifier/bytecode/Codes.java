package dev.bml.verifier.bytecode;

import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.support.Memo;

/** Gives the analysed code of methods. Safe on many threads. */
public final class Codes {
  private final Hierarchy hierarchy;
  private final Memo<String, GenericSignature> signatures = new Memo<>();
  private final Memo<MethodInfo, Code> kept = new Memo<>();

  public Codes(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  /** The code of a method that others look at, which is kept. */
  public Code of(MethodInfo method) {
    return kept.get(method, this::once);
  }

  /** The same, but not kept, so that memory does not grow with the number of methods verified. */
  public Code once(MethodInfo method) {
    return new Code(hierarchy, method, signatures);
  }
}
