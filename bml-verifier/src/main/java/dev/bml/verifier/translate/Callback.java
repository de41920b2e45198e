package dev.bml.verifier.translate;

import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.spec.Cases;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A lambda with side effects that is made here and handed to a JDK method which does nothing but
 * run it, such as {@code forEach}. Its code stands in for the call's frame, any number of times.
 */
final class Callback {
  private static final MethodRef CONTENT =
      new MethodRef("java/util/Optional", new Signature("content", "()Ljava/lang/Object;"));

  private final Translation t;
  private final Call call;
  private final Site site;
  private final Lambdas lambda;
  private final int position;

  private Callback(Translation t, Call call, Lambdas lambda, int position) {
    this.t = t;
    this.call = call;
    this.site = call.site();
    this.lambda = lambda;
    this.position = position;
  }

  /** Null unless the call is of this kind. */
  static @Nullable Callback of(Translation t, Call call) {
    List<Integer> writing =
        IntStream.range(0, call.arguments().size())
            .filter(
                i ->
                    Stream.ofNullable(t.lambdas.of(call.arguments().get(i)))
                        .anyMatch(lambda -> !lambda.isHarmless()))
            .boxed()
            .toList();
    if (writing.size() != 1 || !call.contract().onlyRunsFunctions()) {
      return null;
    }
    int position = writing.get(0);
    Lambdas lambda = Objects.requireNonNull(t.lambdas.of(call.arguments().get(position)));
    return lambda.canRun() ? new Callback(t, call, lambda, position) : null;
  }

  /** The cases as they would apply if the lambda wrote nothing. */
  List<Cases.Entered> casesWithoutIt() {
    List<Value> arguments = new ArrayList<>(call.arguments());
    Value harmless =
        new Value(t.out.any("function", Sort.Scalar.REF), arguments.get(position).type());
    t.out.assume(
        Terms.and(Terms.ne(harmless.term(), Terms.NULL), Symbols.HARMLESS.apply(harmless.term())));
    arguments.set(position, harmless);
    return call.contract().cases().stream()
        .map(
            each ->
                t.specs.cases.enterNow(
                    each,
                    Env.of(call.receiver(), arguments),
                    true,
                    (clause, conjunct, value, before) -> {}))
        .toList();
  }

  void run() {
    // A lambda that is verified where it is made keeps the invariants, and needs them.
    boolean vouched = lambda.isVerified();
    Exposure exposure = lambda.exposure();
    Runnable restore = vouched ? () -> t.exposures.after(site, exposure) : () -> {};
    if (vouched) {
      t.exposures.before(site, exposure, call.callee());
    }
    Consumer<List<Value>> once =
        arguments ->
            site.inline(
                vouched ? Site.Rigor.TRUSTED : Site.Rigor.EXPOSED,
                restore,
                inner -> lambda.run(inner, arguments));
    Value receiver = call.receiver();
    if (receiver != null
        && call.method().owner().name().equals(CONTENT.owner())
        && call.method().name().equals("ifPresent")) {
      Term content =
          t.out.keep(t.specs.calls.call(CONTENT, receiver, List.of(), true, call.env()).term());
      t.out.choose(
          Terms.ne(content, Terms.NULL),
          () -> {
            List<Value> arguments = lambda.arguments().fromTheJdk();
            t.out.assume(Terms.eq(arguments.get(0).term(), content));
            once.accept(arguments);
          },
          () -> {});
    } else {
      repeat(() -> once.accept(lambda.arguments().fromTheJdk()));
    }
    restore.run();
  }

  private void repeat(Runnable body) {
    t.everyLoopAnnotated = false;
    Block head = t.out.newBlock();
    t.out.block().jump(head);
    t.out.continueAt(head);
    Term.Var allocated = t.out.variable("allocated", Sort.Scalar.REF);
    String name = "the lambda that " + call.callee() + " runs at line " + site.place().line();
    LoopCommands commands = new LoopCommands(t.out);
    commands.emit(commands.onEntry, () -> t.out.assign(allocated, Heap.ALLOCATED));
    commands.emit(
        commands.onHead,
        () -> {
          t.out.add(
              new Command.Mark(
                  Command.Event.ABSTRACTION,
                  site.place(),
                  "the frame of " + name,
                  "to say what it does, write a for loop with a loop_invariant"));
          t.out.assume(Arithmetic.le(allocated, Heap.ALLOCATED));
          t.writes.newEpoch(site.scope().standpoint);
        });
    head.makeHead(commands.loop(t, name, site.scope(), site.scope().frames));
    t.out.leaveIf(
        t.out.any("again", Sort.Scalar.BOOL),
        () -> {
          t.heap.grow();
          boolean inLoop = t.inLoop;
          t.inLoop = true;
          body.run();
          t.inLoop = inLoop;
          t.out.block().jump(head);
        });
  }
}
