package dev.bml.verifier.il;

import java.util.Locale;

/** Why a fact may be handed to the solver, or why a value is left open. There are no others. */
public enum Reason {
  INSTRUCTION(Kind.SEMANTICS, "what the instruction does"),
  TYPE(Kind.SEMANTICS, "a value has its declared type"),
  ALLOCATION(Kind.SEMANTICS, "a new object is none of the earlier ones"),
  JML_OPERATOR(Kind.SEMANTICS, "what the operator of the clause means"),

  PRECONDITION(Kind.PROVED, "callers prove the precondition"),
  POSTCONDITION(Kind.PROVED, "the callee is proved against its contract"),
  INVARIANT(Kind.PROVED, "the clauses of a class are proved wherever they can break"),
  NON_NULL(Kind.PROVED, "each value that goes there is proved not to be null"),
  NON_NULL_ELEMENTS(
      Kind.PROVED, "each value that can get there as an element is proved not to be null"),
  FRAME(Kind.PROVED, "each write is proved to be within the frame"),
  LOOP_INVARIANT(Kind.PROVED, "it is proved at the entry and for each iteration"),
  GUESS(Kind.PROVED, "the guess stands only while its tests are proved"),
  VERIFIED_CALLEE(Kind.PROVED, "the inlined code is verified on its own"),
  STORED_PROOF(Kind.PROVED, "a step of the embedded proof, which is checked"),

  EFFECTS(Kind.ANALYSIS, "EffectAnalysis bounds what the code does"),
  PURITY(Kind.ANALYSIS, "Purity finds that equal calls give equal results"),
  OWNERSHIP(Kind.ANALYSIS, "Aliasing has seen every store to the field"),
  POINTS_TO(Kind.ANALYSIS, "PointsTo has followed all that can get there"),
  CALLEE_CODE(Kind.ANALYSIS, "Definitions or Shapes has read it off the code"),
  PIPELINES(Kind.ANALYSIS, "Pipelines has followed the stream"),
  LOOP_WRITES(Kind.ANALYSIS, "LoopWrites has seen every write in the loop"),

  NO_VM_ERRORS(Kind.ASSUMPTION, "the VM does not run out of anything"),
  INITIALISED(Kind.ASSUMPTION, "class initialisation has finished"),
  VALID_BYTECODE(Kind.ASSUMPTION, "the class files pass the verifier of the JVM"),
  GENERIC_TYPES(Kind.ASSUMPTION, "generic types tell the truth"),
  JDK_CONTRACT(Kind.ASSUMPTION, "the contracts of the JDK are true"),
  LIBRARY_CONTRACT(Kind.ASSUMPTION, "the contracts of stubs and dependencies are true"),
  OUTSIDE_CODE(Kind.ASSUMPTION, "code that is out of scope keeps the invariants"),
  OUTSIDE_SUBCLASSES(Kind.ASSUMPTION, "classes that are not at hand keep what they inherit"),
  UNDECLARED_THROWABLES(Kind.ASSUMPTION, "no contract speaks of errors and sneaked exceptions"),

  ASSUME(Kind.ASSUMPTION, "the user assumes it"),
  AXIOM(Kind.ASSUMPTION, "the user states it as an axiom"),
  MODEL_CONTRACT(Kind.ASSUMPTION, "a model member without a definition has such a value"),
  TRUSTED_PACKAGE(Kind.ASSUMPTION, "the options trust the package"),
  SHARED_PARTS(Kind.ASSUMPTION, "outside code leaves the parts that it can reach alone"),
  OUTSIDE_REPRESENTS(
      Kind.ASSUMPTION, "a model field that is not represented here depends only on its group"),

  CHOICE(Kind.OPEN, "each choice is checked"),
  WITNESS(Kind.OPEN, "it picks what a check looks at, and does not steer the run"),
  NOT_TAKEN(Kind.OPEN, "it is allowed, but false for the code at hand with assertions on"),
  INPUT(Kind.OPEN, "the code is checked for every such value"),
  WRITE(Kind.OPEN, "the heap has changed"),
  LOOP(Kind.OPEN, "the loop writes it"),
  CONTRACT(Kind.OPEN, "the contract of the callee leaves it open"),
  JDK(Kind.OPEN, "the contract of the JDK leaves it open"),
  NO_CONTRACT(Kind.OPEN, "no contract describes the call"),
  NOT_MODELLED(Kind.OPEN, "it is not modelled");

  private final Kind kind;
  private final String text;

  /** The sorts of reasons. */
  public enum Kind {
    /** What the JVM, or JML, defines. */
    SEMANTICS,
    /** A clause that is proved elsewhere. */
    PROVED,
    /** The answer of an analysis of the bytecode. */
    ANALYSIS,
    /** An assumption that docs/guarantees.md lists under the same key. */
    ASSUMPTION,
    /** Why a value is left open. */
    OPEN
  }

  Reason(Kind kind, String text) {
    this.kind = kind;
    this.text = text;
  }

  public Kind kind() {
    return kind;
  }

  /** Its name in the docs, such as {@code generic-types}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** How it reads in a trace. */
  public String describe() {
    return kind.name().toLowerCase(Locale.ROOT) + " " + key() + ": " + text;
  }
}
