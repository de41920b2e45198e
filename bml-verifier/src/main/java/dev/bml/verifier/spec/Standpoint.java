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
import org.jspecify.annotations.Nullable;

/** What the code being verified may take for granted about objects, and what it may not. */
public final class Standpoint {
  public final @Nullable Contract verified;
  public final State old;

  /** The object whose invariants this code answers for. */
  public final @Nullable Value self;

  /** Whether the caller has restored no invariant. */
  public final boolean helper;

  /** The method's own parameters, as they were at entry. */
  public final List<Value> parameters = new ArrayList<>();

  /** The objects whose fields, from some class down, may not be set yet. */
  public final List<Unfinished> unfinished = new ArrayList<>();

  /** For each class with invariants: any one of the objects that were written, or null. */
  public final Map<ClassInfo, Var> written = new LinkedHashMap<>();

  /** For each class with invariants: the last heap in which they all held. */
  public final Map<ClassInfo, Visible> visible = new LinkedHashMap<>();

  /**
   * The heap after the last call or loop head: all that it points to is older than what is
   * allocated since.
   */
  public Heap.@Nullable Snapshot epoch;

  public boolean passedVisibleState;
  public @Nullable List<Term> measure;

  /** An object under construction. */
  public record Unfinished(Term object, ClassInfo type) {}

  /** A heap, and whether the invariants held in it. */
  public record Visible(Heap.Snapshot heap, Var valid) {}

  public Standpoint(@Nullable Contract verified, State old, @Nullable Value self, boolean helper) {
    this.verified = verified;
    this.old = old;
    this.self = self;
    this.helper = helper;
  }
}
