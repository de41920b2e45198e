package dev.bml.verifier.proof;

import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Procedure;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Symbol;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * Turns the claims of a proof into procedures, each of which is correct only if its claim holds.
 */
final class Steps {
  private final Procedure method;
  private final List<Piece> stored;
  private final List<Block> blocks = new ArrayList<>();

  Steps(Procedure method, List<Piece> stored) {
    this.method = method;
    this.stored = stored;
    stored.forEach(piece -> blocks.add(new Block(blocks.size())));
    for (Block block : blocks) {
      block.commands().addAll(stored.get(block.id()).steps());
      stored.get(block.id()).link(block, blocks::get);
    }
  }

  /** The claim that the first assertion holds in every state. */
  Procedure entry() {
    return procedure(blocks.get(0));
  }

  /**
   * The claim that a stored assertion implies the weakest precondition of its commands, over the
   * stored assertions of their successors. Each of those is a predicate of the variables that the
   * commands set: it holds if the stored assertion says so, and is otherwise unfolded.
   */
  Procedure step(int position, Piece computed) {
    List<Var> variables =
        computed.steps().stream().map(Piece::target).filter(Objects::nonNull).distinct().toList();
    IntFunction<Term> successor =
        next ->
            new Symbol(
                    "assertion#" + next,
                    variables.stream().map(Term::sort).toList(),
                    Sort.Scalar.BOOL)
                .apply(List.<Term>copyOf(variables));
    // The stored quantifiers are instantiated with the very values that the commands choose.
    IdentityHashMap<Command, Command> chosen = new IdentityHashMap<>();
    for (Command step : computed.steps()) {
      if (step instanceof Command.Havoc havoc) {
        chosen.put(
            step,
            new Command.Assign(
                havoc.target(), new Var("chosen#" + chosen.size(), havoc.target().sort(), true)));
      }
    }
    UnaryOperator<Command> settled = step -> chosen.getOrDefault(step, step);
    Block start = new Block(-1);
    start
        .commands()
        .add(
            new Command.Assume(
                Reason.STORED_PROOF, formula(stored.get(position), settled, successor)));
    computed.steps().stream().map(settled).forEach(start.commands()::add);
    computed.link(
        start,
        next -> {
          Block test = new Block(-1);
          test.branch(successor.apply(next), new Block(-1), blocks.get(next));
          return test;
        });
    return procedure(start);
  }

  private static Term formula(
      Piece piece, UnaryOperator<Command> settled, IntFunction<Term> successor) {
    Map<Term, Term> values = new HashMap<>();
    UnaryOperator<Term> now =
        term -> Terms.substitute(term, part -> part instanceof Var ? values.get(part) : null);
    Term given = Terms.TRUE;
    List<Term> conjuncts = new ArrayList<>();
    for (Command step : piece.steps()) {
      if (settled.apply(step) instanceof Command.Assign assign) {
        values.put(assign.target(), now.apply(assign.value()));
      } else if (step instanceof Command.Assume assume) {
        given = Terms.and(given, now.apply(assume.formula()));
      } else {
        conjuncts.add(Terms.implies(given, now.apply(((Command.Assert) step).formula())));
      }
    }
    for (int side = 0; side < piece.next().size(); side++) {
      Term taken = side == 0 ? piece.condition() : Terms.not(piece.condition());
      conjuncts.add(
          Terms.implies(
              Terms.and(given, now.apply(taken)),
              now.apply(successor.apply(piece.next().get(side)))));
    }
    return Terms.and(conjuncts);
  }

  private Procedure procedure(Block entry) {
    return new Procedure(entry, method.allocated(), List.of(), method.theory());
  }
}
