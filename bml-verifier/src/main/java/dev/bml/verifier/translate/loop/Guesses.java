package dev.bml.verifier.translate.loop;

import dev.bml.verifier.il.Candidate;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.invariant.LoopHypotheses;
import dev.bml.verifier.theory.FoldFacts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns guesses into the tests that they must pass, and the facts that they give if they do. */
final class Guesses implements LoopHypotheses {
  private final Emitter out;
  private final FoldFacts folds;
  private final LoopCommands commands;
  private final int line;
  private final String id;
  private int guesses;

  Guesses(Emitter out, FoldFacts folds, LoopSite at) {
    this.out = out;
    this.folds = folds;
    this.commands = at.commands();
    this.line = at.place().line();
    this.id = "b" + out.block().id();
  }

  @Override
  public void guess(@Nullable String shown, Supplier<Term> formula, @Nullable Var flag) {
    String text = shown == null ? "" : shown + " (loop at line " + line + ")";
    List<Term> found = new ArrayList<>();
    List<Command> facts = out.capture(() -> found.add(formula.get()));
    Term term = found.get(0);
    Set<Term> parts = new HashSet<>();
    Terms.collect(term, parts);
    boolean costly =
        term.hasQuantifier()
            || parts.stream().anyMatch(part -> part.sort().isFloat() || folds.isFold(part));
    Candidate candidate = new Candidate(id + " " + guesses++, text, costly);
    Function<List<Command>, Command> guarded =
        own -> new Command.Guess(candidate, Stream.concat(facts.stream(), own.stream()).toList());
    commands.onEntry.add(guarded.apply(List.of(new Command.Test(term, candidate))));
    commands.onRepeat.add(guarded.apply(List.of(new Command.Test(term, candidate))));
    if (flag != null) {
      commands.onHead.add(new Command.Assign(flag, Terms.FALSE));
    }
    commands.onHead.add(
        guarded.apply(
            flag == null
                ? List.of(new Command.Assume(Reason.GUESS, term))
                : List.of(
                    new Command.Assume(Reason.GUESS, term), new Command.Assign(flag, Terms.TRUE))));
  }

  @Override
  public void atHead(Runnable action) {
    commands.emit(commands.onHead, action);
  }
}
