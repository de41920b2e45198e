package dev.bml.verifier.spec;

import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the clauses of the method or lambda that is being verified may take for granted about the
 * heap. It only ever grows, as the translation goes on.
 */
public final class ProofContext {
  public final @Nullable Contract verified;
  public final State old;

  /** The object whose invariants this code answers for. */
  public final @Nullable Value self;

  /** Whether the caller has restored no invariant. */
  public final boolean helper;

  /** The method's own parameters, as they were at entry. */
  public final List<Value> parameters = new ArrayList<>();

  /** For each class with invariants: any one of the objects that were written, or null. */
  public final Map<ClassInfo, Var> written = new LinkedHashMap<>();

  /**
   * The same for the holders of the parts that were passed in and written. The caller answers for
   * those.
   */
  public final Map<ClassInfo, Var> owed = new LinkedHashMap<>();

  /** For each class with invariants: the last heap in which they all held. */
  public final Map<ClassInfo, Visible> visible = new LinkedHashMap<>();

  /**
   * The heap after the last call or loop head: all that it points to is older than what is
   * allocated since.
   */
  public Heap.@Nullable Snapshot epoch;

  public boolean passedVisibleState;
  public @Nullable List<Term> measure;

  /** A heap, and whether the invariants held in it. */
  public record Visible(Heap.Snapshot heap, Var valid) {}

  public ProofContext(
      @Nullable Contract verified, State old, @Nullable Value self, boolean helper) {
    this.verified = verified;
    this.old = old;
    this.self = self;
    this.helper = helper;
  }

  /** The variables for the other objects whose invariants may be broken. */
  public List<Value> suspects() {
    return Stream.concat(written.entrySet().stream(), owed.entrySet().stream())
        .map(each -> new Value(each.getValue(), each.getKey().type()))
        .toList();
  }
}
