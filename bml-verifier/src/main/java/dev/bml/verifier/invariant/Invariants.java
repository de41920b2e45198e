package dev.bml.verifier.invariant;

import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Lambda;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Value;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * When the invariants, constraints and non-null fields of objects and classes are assumed, and when
 * they are checked. The translation tells it of each event, and knows no more of the rule.
 */
public interface Invariants {
  // Entry

  /**
   * Starts a routine, and with {@code assume} states the axioms and invariants. Says whether there
   * were any.
   */
  boolean atEntry(Routine routine, ClassInfo type, Env env, boolean assume);

  /** Checks the invariants of the interface of a lambda that has just been made. */
  void atLambda(Site site, Value lambda);

  /** States what holds once the static initialiser of the class has finished. */
  void afterInitialisation(ClassInfo type);

  // Reads

  /** States what is known of an object that the code uses. */
  void use(Value object, Env env);

  /**
   * Notes that a field, or with no field a method, takes something out of its holder.
   *
   * @param holder null for a static member
   */
  void read(Site site, @Nullable Value holder, @Nullable FieldInfo field);

  // Writes

  /**
   * Comes before each instruction, which may write a part, rely on one, or start a static
   * initialiser.
   */
  void beforeInstruction(Site site);

  /** Comes just before a write. The object is null for a static field. */
  void write(Site site, FieldInfo field, @Nullable Value object);

  /** Notes an object whose invariants need not hold, and have to be checked. */
  void mayBeBroken(Site site, Value object);

  /**
   * Notes that other code gets an operand, which may be the object under construction. With {@code
   * lasting}, it outlives a constructor that throws.
   */
  void handedOn(Routine constructor, Term operand, boolean lasting);

  /** Makes the guesses for a loop that writes the heap or, with {@code calls}, calls a method. */
  void atLoop(Site site, LoopHypotheses loop, boolean calls);

  // Before a call

  /** What a callee may get at; {@code all} is when its frame is everything. */
  Exposure exposure(Call call, Effects effects, Term all);

  /** What the verification of a lambda takes to be in order. */
  Exposure exposure(Site site, Lambda lambda);

  /** The same for code that is known only by the classes that it sees. */
  Exposure exposure(Site site, boolean all, Set<ClassInfo> classes, boolean passesThis);

  /** Comes before it is decided which body a call runs. */
  void beforeDispatch(Call call);

  /** Checks that the callee meets no object or class whose fields are yet to be set. */
  void checkInitialised(Call call, boolean inlined);

  /** Checks the invariants that the callee may rely on. */
  void beforeCall(Site site, Exposure exposure, String callee);

  /** Notes that those invariants hold as an inlined callee starts. */
  void enterCallee(Site site, Exposure exposure);

  // After a call

  /** Assumes again what was checked before a call that writes, whether it returns or throws. */
  void afterCall(Site site, Exposure exposure);

  /** Notes what a helper, or a callee that nobody verifies, may have left broken. */
  void afterWrites(Call call, Effects effects);

  /** Assumes the receiver's constraints over a call that started in this state. */
  void assumeConstraints(Call call, State before);

  /** Assumes what a method of a part leaves in order when it throws. */
  void afterThrow(Call call, Exposure exposure, State before);

  /** Assumes what a constructor has established. */
  void afterConstructor(Call call, Value object, Env env);

  /** Assumes what holds of the result of a method. */
  void afterReturn(Call call, Term result, Env env, State before);

  // Exit

  /** Checks what must hold when a routine returns. */
  void atReturn(Routine routine);

  /** Checks what must hold when it throws. */
  void atThrow(Routine routine);

  /** Checks the constraints of a lambda's interface. */
  void atLambdaReturn(Site site, Value lambda);

  /** Checks the objects that a lambda has written, if those can only be new ones. */
  void checkNewObjects(Routine lambda);
}
