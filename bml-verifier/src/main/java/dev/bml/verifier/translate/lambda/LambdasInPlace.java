package dev.bml.verifier.translate.lambda;

import dev.bml.verifier.call.LambdaCalls;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.Hints;
import dev.bml.verifier.check.Lambda;
import dev.bml.verifier.check.MadeLambdas;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.frame.FrameChecks;
import dev.bml.verifier.frame.HeapWrites;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.invariant.Exposure;
import dev.bml.verifier.invariant.Invariants;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.library.Model;
import dev.bml.verifier.spec.Cases;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.ProofNotes;
import dev.bml.verifier.spec.Value;
import dev.bml.verifier.translate.loop.LoopCommands;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A lambda with side effects that is made here and handed to a JDK method which does nothing but
 * run it, such as {@code forEach}. Its code stands in for the call's frame, any number of times.
 */
public final class LambdasInPlace implements LambdaCalls {

  private final Hints hints;
  private final Emitter out;
  private final Heap heap;
  private final ProofNotes notes;
  private final Evaluator evaluator;
  private final Checks checks;
  private final FrameChecks frameChecks;
  private final HeapWrites heapWrites;
  private final Invariants invariants;
  private final LambdaArguments lambdaArguments;
  private final LambdaBodies lambdaBodies;
  private final MadeLambdas madeLambdas;
  private final Cases specCases;

  public LambdasInPlace(
      Hints hints,
      Emitter out,
      Heap heap,
      ProofNotes notes,
      Evaluator evaluator,
      Checks checks,
      FrameChecks frameChecks,
      HeapWrites heapWrites,
      Invariants invariants,
      LambdaArguments lambdaArguments,
      LambdaBodies lambdaBodies,
      MadeLambdas madeLambdas,
      Cases specCases) {
    this.hints = hints;
    this.out = out;
    this.heap = heap;
    this.notes = notes;
    this.evaluator = evaluator;
    this.checks = checks;
    this.frameChecks = frameChecks;
    this.heapWrites = heapWrites;
    this.invariants = invariants;
    this.lambdaArguments = lambdaArguments;
    this.lambdaBodies = lambdaBodies;
    this.madeLambdas = madeLambdas;
    this.specCases = specCases;
  }

  @Override
  public @Nullable InPlace of(Call call) {
    List<Integer> writing =
        IntStream.range(0, call.arguments().size())
            .filter(
                i ->
                    Stream.ofNullable(madeLambdas.of(call.arguments().get(i)))
                        .anyMatch(lambda -> !lambda.isHarmless()))
            .boxed()
            .toList();
    if (writing.size() != 1 || !JdkFunctions.onlyRunsFunctions(call.contract())) {
      return null;
    }
    int position = writing.get(0);
    Lambda lambda = Objects.requireNonNull(madeLambdas.of(call.arguments().get(position)));
    if (lambda.target == null
        || !JdkFunctions.isFunction(lambda.shape.type())
        || call.site().nesting().callees().contains(lambda.target.method())
        || hints.notInlined.contains(lambda.target.method())) {
      return null;
    }
    boolean verified = lambda.isVerified() && !madeLambdas.hasFailed(lambda);
    madeLambdas.noteRunInPlace(lambda);
    return new InPlace() {
      @Override
      public List<Cases.Entered> casesWithoutIt() {
        return casesWithout(call, position);
      }

      @Override
      public void run() {
        runAll(call, lambda, verified);
      }
    };
  }

  private List<Cases.Entered> casesWithout(Call call, int position) {
    List<Value> arguments = new ArrayList<>(call.arguments());
    Value harmless =
        new Value(
            out.any(Reason.CHOICE, "function", Sort.Scalar.REF), arguments.get(position).type());
    out.assume(
        Reason.EFFECTS,
        Terms.and(Terms.ne(harmless.term(), Terms.NULL), Symbols.HARMLESS.apply(harmless.term())));
    arguments.set(position, harmless);
    return call.contract().cases().stream()
        .map(
            each ->
                specCases.enterNow(
                    each,
                    call.site().env().ofCall(call.receiver(), arguments),
                    true,
                    (clause, conjunct, value, before) -> {}))
        .toList();
  }

  /** A lambda that is verified where it is made keeps the invariants, and needs them. */
  private void runAll(Call call, Lambda lambda, boolean verified) {
    Site site = call.site();
    Exposure exposure = invariants.exposure(site, lambda);
    Runnable restore = verified ? () -> invariants.afterCall(site, exposure) : () -> {};
    if (verified) {
      invariants.beforeCall(site, exposure, call.callee());
    }
    BiConsumer<Site, List<Value>> once =
        (at, arguments) ->
            checks.inline(
                at,
                verified ? Site.Rigor.TRUSTED : Site.Rigor.EXPOSED,
                restore,
                inner -> lambdaBodies.run(lambda, inner, arguments));
    Value receiver = call.receiver();
    if (receiver != null && JdkFunctions.runsOnContent(call.method())) {
      Term content =
          out.keep(
              evaluator.call(Model.OPTIONAL_CONTENT, receiver, List.of(), true, call.env()).term());
      out.choose(
          Terms.ne(content, Terms.NULL),
          () -> {
            List<Value> arguments = lambdaArguments.fromTheJdk(lambda);
            out.assume(Reason.JDK_CONTRACT, Terms.eq(arguments.get(0).term(), content));
            once.accept(site, arguments);
          },
          () -> {});
    } else {
      repeat(call, at -> once.accept(at, lambdaArguments.fromTheJdk(lambda)));
    }
    restore.run();
  }

  private void repeat(Call call, Consumer<Site> body) {
    Site site = call.site();
    notes.loop(false);
    Block head = out.newBlock();
    out.block().jump(head);
    out.continueAt(head);
    Term.Var allocated = out.variable("allocated", Sort.Scalar.REF);
    String name = "the lambda that " + call.callee() + " runs at line " + site.place().line();
    LoopCommands commands = new LoopCommands(out);
    commands.emit(commands.onEntry, () -> out.assign(allocated, Heap.ALLOCATED));
    commands.emit(
        commands.onHead,
        () -> {
          out.assume(Reason.ALLOCATION, Arithmetic.le(allocated, Heap.ALLOCATED));
          heapWrites.newEpoch(site.routine().context);
        });
    Gap gap =
        Gap.limit(
            "the frame of " + name, "to say what it does, write a for loop with a loop_invariant");
    head.makeHead(commands.loop(frameChecks, name, gap, site.routine(), site.routine().frames));
    out.leaveIf(
        out.owing(gap, () -> out.any(Reason.CHOICE, "again", Sort.Scalar.BOOL)),
        () -> {
          heap.grow();
          body.accept(site.within(site.nesting().inLoops(true, Stream.empty())));
          out.block().jump(head);
        });
  }
}
