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
import dev.bml.verifier.spec.InvariantFormulas;
import dev.bml.verifier.spec.Value;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * The rule that all invariants hold in the visible states: at the entry and exit of each method
 * that could see the object.
 */
final class VisibleStates implements Invariants {

  private final CallBoundaries callBoundaries;
  private final CallOutcomes callOutcomes;
  private final ConstructionChecks constructionChecks;
  private final EntryAssumptions entryAssumptions;
  private final ExitChecks exitChecks;
  private final Exposures exposures;
  private final InitialisationChecks initialisationChecks;
  private final InvariantFormulas invariantFormulas;
  private final LoopInvariants loopInvariants;
  private final WrittenObjects writtenObjects;

  VisibleStates(
      CallBoundaries callBoundaries,
      CallOutcomes callOutcomes,
      ConstructionChecks constructionChecks,
      EntryAssumptions entryAssumptions,
      ExitChecks exitChecks,
      Exposures exposures,
      InitialisationChecks initialisationChecks,
      InvariantFormulas invariantFormulas,
      LoopInvariants loopInvariants,
      WrittenObjects writtenObjects) {
    this.callBoundaries = callBoundaries;
    this.callOutcomes = callOutcomes;
    this.constructionChecks = constructionChecks;
    this.entryAssumptions = entryAssumptions;
    this.exitChecks = exitChecks;
    this.exposures = exposures;
    this.initialisationChecks = initialisationChecks;
    this.invariantFormulas = invariantFormulas;
    this.loopInvariants = loopInvariants;
    this.writtenObjects = writtenObjects;
  }

  @Override
  public boolean atEntry(Routine routine, ClassInfo type, Env env, boolean assume) {
    writtenObjects.begin(routine, type);
    return assume && entryAssumptions.assume(routine, type, env);
  }

  @Override
  public void atLambda(Site site, Value lambda) {
    entryAssumptions.lambdaMade(site, lambda);
  }

  @Override
  public void afterInitialisation(ClassInfo type) {
    entryAssumptions.initialised(type);
  }

  @Override
  public void use(Value object, Env env) {
    invariantFormulas.touch(object, env);
  }

  @Override
  public void read(Site site, @Nullable Value holder, @Nullable FieldInfo field) {
    AbstractInsnNode at = site.at().inner();
    if (holder != null && at != null && !site.inlined()) {
      writtenObjects.partTaken(site, holder, at);
    } else if (holder == null && field != null) {
      initialisationChecks.readsStatic(site, field);
    }
  }

  @Override
  public void beforeInstruction(Site site) {
    AbstractInsnNode at = site.at().inner();
    initialisationChecks.beforeInstruction(site);
    if (at != null && !site.inlined() && site.rigor() != Site.Rigor.TRUSTED) {
      callBoundaries.checkOwed(site, at);
      writtenObjects.partsWritten(site, at);
    }
  }

  @Override
  public void write(Site site, FieldInfo field, @Nullable Value object) {
    writtenObjects.write(site, field, object);
  }

  @Override
  public void mayBeBroken(Site site, Value object) {
    writtenObjects.written(site, object);
  }

  @Override
  public void handedOn(Routine constructor, Term operand, boolean lasting) {
    constructionChecks.handedOn(constructor, operand, lasting);
  }

  @Override
  public void atLoop(Site site, LoopHypotheses loop, boolean calls) {
    loopInvariants.guess(site, loop, calls);
  }

  @Override
  public Exposure exposure(Call call, Effects effects, Term all) {
    return exposures.of(call, effects, all);
  }

  @Override
  public Exposure exposure(Site site, Lambda lambda) {
    return exposures.of(site, lambda);
  }

  @Override
  public Exposure exposure(Site site, boolean all, Set<ClassInfo> classes, boolean passesThis) {
    return Exposure.of(all, classes, passesThis).breaching(exposures.breaches(site));
  }

  @Override
  public void beforeDispatch(Call call) {
    callOutcomes.beforeInherited(call);
  }

  @Override
  public void checkInitialised(Call call, boolean inlined) {
    if (inlined) {
      constructionChecks.checkInlined(call);
    } else {
      constructionChecks.check(call);
      initialisationChecks.check(call);
    }
  }

  @Override
  public void beforeCall(Site site, Exposure exposure, String callee) {
    callBoundaries.before(site, exposure, callee);
  }

  @Override
  public void enterCallee(Site site, Exposure exposure) {
    callBoundaries.visible(site, exposure);
  }

  @Override
  public void afterCall(Site site, Exposure exposure) {
    callBoundaries.after(site, exposure);
  }

  @Override
  public void afterWrites(Call call, Effects effects) {
    callOutcomes.afterWrites(call, effects);
  }

  @Override
  public void assumeConstraints(Call call, State before) {
    callOutcomes.constrained(call, before);
  }

  @Override
  public void afterThrow(Call call, Exposure exposure, State before) {
    callOutcomes.thrownByPart(call, exposure, before);
  }

  @Override
  public void afterConstructor(Call call, Value object, Env env) {
    callOutcomes.constructed(call, object, env);
  }

  @Override
  public void afterReturn(Call call, Term result, Env env, State before) {
    callOutcomes.returned(call, result, env, before);
  }

  @Override
  public void atReturn(Routine routine) {
    exitChecks.returning(routine);
  }

  @Override
  public void atThrow(Routine routine) {
    exitChecks.throwing(routine);
  }

  @Override
  public void atLambdaReturn(Site site, Value lambda) {
    exitChecks.lambdaReturned(site, lambda);
  }

  @Override
  public void checkNewObjects(Routine lambda) {
    exitChecks.checkNewObjects(lambda);
  }
}
