package dev.bml.verifier.boogie;

import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Candidate;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Loop;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.vc.LoopCutter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A loop as Boogie wants it: invariants that Boogie checks itself, and no havoc.
 *
 * <p>A formula that is asserted on entry and on the back edge becomes an invariant and is no longer
 * assumed at the head. One that needs the head's own commands stays an assert and an assume.
 */
record BoogieLoop(
    List<Command> entry, List<Invariant> invariants, List<Command> head, List<Command> repeat) {
  /** An invariant, and where it comes from. */
  record Invariant(Term formula, String origin) {}

  static BoogieLoop of(
      Block block, Loop loop, LoopCutter cutter, Predicate<Candidate> stands, TermPrinter printer) {
    List<Command> entry = settled(loop.onEntry(), stands);
    List<Command> head = settled(loop.onHead(), stands);
    List<Command> repeat = settled(loop.onRepeat(), stands);
    Set<Term> setAtHead = new HashSet<>();
    for (Command command : head) {
      if (command instanceof Command.Assign assign) {
        setAtHead.add(assign.target());
      } else if (command instanceof Command.Havoc havoc) {
        setAtHead.add(havoc.target());
      }
    }
    Map<String, Invariant> invariants = claims(entry, printer);
    invariants.keySet().retainAll(claims(repeat, printer).keySet());
    invariants
        .values()
        .removeIf(each -> !Collections.disjoint(LocalFacts.parts(each.formula()), setAtHead));
    UnaryOperator<Term> rest =
        formula ->
            Terms.and(
                conjuncts(formula)
                    .filter(part -> !invariants.containsKey(printer.print(part)))
                    .toList());
    head.replaceAll(
        command ->
            command instanceof Command.Assume assume
                ? new Command.Assume(assume.reason(), rest.apply(assume.formula()))
                : command);
    for (List<Command> edge : List.of(entry, repeat)) {
      edge.replaceAll(
          command ->
              command instanceof Command.Test test
                  ? new Command.Test(rest.apply(test.formula()), test.candidate())
                  : command);
    }
    List<Invariant> all = new ArrayList<>(invariants.values());
    Map<Var, Var> copies = new LinkedHashMap<>();
    cutter
        .frame(
            block,
            stands,
            variable ->
                copies.computeIfAbsent(
                    variable,
                    unused ->
                        new Var(variable.name() + "#before" + block.id(), variable.sort(), true)))
        .forEach(formula -> all.add(new Invariant(formula, "the loop's frame")));
    copies.forEach((variable, copy) -> entry.add(new Command.Assign(copy, variable)));
    return new BoogieLoop(entry, all, head, repeat);
  }

  /** The commands with the guesses that stand, and without the others. */
  static List<Command> settled(List<Command> commands, Predicate<Candidate> stands) {
    List<Command> kept = new ArrayList<>();
    for (Command command : commands) {
      if (!(command instanceof Command.Guess guess)) {
        kept.add(command);
      } else if (stands.test(guess.candidate())) {
        kept.addAll(settled(guess.commands(), stands));
      }
    }
    return kept;
  }

  private static Map<String, Invariant> claims(List<Command> commands, TermPrinter printer) {
    Map<String, Invariant> claims = new LinkedHashMap<>();
    BiConsumer<Term, String> add =
        (formula, origin) ->
            conjuncts(formula)
                .forEach(
                    part -> claims.putIfAbsent(printer.print(part), new Invariant(part, origin)));
    for (Command command : commands) {
      if (command instanceof Command.Assert check) {
        add.accept(check.formula(), "written at line " + check.obligation().place().line());
      } else if (command instanceof Command.Test test) {
        add.accept(test.formula(), "inferred " + test.candidate().text());
      }
    }
    return claims;
  }

  private static Stream<Term> conjuncts(Term formula) {
    return formula instanceof Term.App app && app.op() == Op.AND
        ? app.args().stream().flatMap(BoogieLoop::conjuncts)
        : Stream.of(formula);
  }
}
