package dev.bml.verifier.vc;

import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Procedure;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Watch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes an acyclic procedure passive, by running it forwards on shared terms.
 *
 * <p>Branches are deterministic, so at a join at most one way in is taken, and a variable's value
 * is a choice by the ways' flags.
 */
public final class Passifier {
  private final Map<Term, Term> shared = new HashMap<>();
  private final Map<Var, Term> temporaries = new HashMap<>();
  private final Map<Term, Term> constants = new HashMap<>();
  private final List<Condition.Goal> goals = new ArrayList<>();
  private final List<Condition.Trial> tests = new ArrayList<>();
  private final List<Condition.Cover> covers = new ArrayList<>();
  private final Map<Obligation, Reach> probed = new HashMap<>();
  private final List<Condition.Step> trail = new ArrayList<>();
  private final Map<Block, List<Way>> arriving = new HashMap<>();

  /** The formulas that were assumed or asserted before the first branch, and so hold everywhere. */
  private final Set<Term> everywhere = new HashSet<>();

  private final Bounds bounds = new Bounds();
  private final Map<Term, Condition.Unknown> unknowns = new LinkedHashMap<>();
  private final Cycles cycles = new Cycles();
  private boolean branched;
  private int names;
  private int points;

  /** The state of the runs at one place: what each variable is, and what is known. */
  private static final class Way {
    final Map<Var, Term> values;
    Reach reach;
    List<Reach.Fact> pending = new ArrayList<>();
    Set<Term> recent = new HashSet<>();

    Way(Map<Var, Term> values, Reach reach) {
      this.values = values;
      this.reach = reach;
    }
  }

  private Passifier() {}

  public static Condition run(Procedure procedure) {
    return new Passifier().passify(procedure);
  }

  private Condition passify(Procedure procedure) {
    Way start = new Way(new HashMap<>(), new Reach(points++, List.of(), List.of()));
    arriving.put(procedure.entry(), List.of(start));
    for (Block block : procedure.blocks()) {
      List<Way> ways = arriving.remove(block);
      if (ways != null) {
        Way way = join(ways);
        block.commands().forEach(command -> step(command, way));
        leave(block, way);
      }
    }
    Way none = new Way(Map.of(), start.reach);
    List<Watch> inputs =
        procedure.inputs().stream().map(watch -> watch.map(term -> value(term, none))).toList();
    return new Condition(
        goals, tests, covers, trail, cycles.all(), unknowns, inputs, procedure.theory());
  }

  private void step(Command command, Way way) {
    if (command instanceof Command.Assign assign) {
      set(assign.target(), value(assign.value(), way), way);
    } else if (command instanceof Command.Havoc havoc) {
      Var target = havoc.target();
      Var unknown = new Var(target.name() + "@" + names++, target.sort(), true);
      unknowns.put(unknown, new Condition.Unknown(havoc.reason(), havoc.gap(), unknowns.size()));
      set(target, unknown, way);
    } else if (command instanceof Command.Assume assume) {
      know(value(assume.formula(), way), assume.reason(), null, way);
    } else if (command instanceof Command.Assert check) {
      Term formula = value(check.formula(), way);
      if (!isSettled(formula, way)) {
        List<Watch> watches =
            check.obligation().watches().stream().map(w -> w.map(t -> value(t, way))).toList();
        goals.add(
            new Condition.Goal(here(way), formula, check.obligation(), watches, trail.size()));
        know(formula, null, check.obligation(), way);
      }
    } else if (command instanceof Command.Test test) {
      Term formula = value(test.formula(), way);
      if (!isSettled(formula, way)) {
        tests.add(new Condition.Trial(here(way), formula, test.candidate()));
      }
    } else if (command instanceof Command.Cover cover) {
      Reach before = cover.atEntry() ? null : here(way);
      know(value(cover.formula(), way), cover.reason(), null, way);
      covers.add(new Condition.Cover(before, here(way), cover.obligation()));
    } else if (command instanceof Command.Probe probe) {
      if (probe.start()) {
        probed.put(probe.obligation(), here(way));
      } else {
        covers.add(
            new Condition.Cover(probed.get(probe.obligation()), here(way), probe.obligation()));
      }
    } else if (command instanceof Command.Mark mark) {
      trail.add(new Condition.Step(here(way), mark));
    } else if (command instanceof Command.Visit visit) {
      cycles.note(
          visit,
          visit.state().stream().map(place -> value(place, way)).toList(),
          () -> here(way),
          unknowns.size());
    } else if (!(command instanceof Command.Instruction)) {
      throw new IllegalArgumentException("guesses are settled when loops are cut");
    }
  }

  private boolean isSettled(Term formula, Way way) {
    if (formula instanceof Term.App app && app.op() == Op.AND) {
      return app.args().stream().allMatch(part -> isSettled(part, way));
    }
    List<Reach.Fact> latest =
        way.pending.subList(Math.max(0, way.pending.size() - 32), way.pending.size());
    return isKnown(formula, way)
        || bounds.proves(formula, way.reach, branched ? latest : List.of());
  }

  private boolean isKnown(Term formula, Way way) {
    return formula.equals(Terms.TRUE)
        || everywhere.contains(formula)
        || way.recent.contains(formula)
        || (formula instanceof Term.App app
            && app.op() == Op.AND
            && app.args().stream().allMatch(part -> isKnown(part, way)));
  }

  private void know(Term formula, @Nullable Reason reason, @Nullable Obligation asserted, Way way) {
    if (formula instanceof Term.App app && app.op() == Op.AND) {
      app.args().forEach(part -> know(part, reason, asserted, way));
    } else if (!isKnown(formula, way)) {
      way.pending.add(new Reach.Fact(formula, reason, asserted, false));
      // An independent assert may be withdrawn once it has failed, so nothing is settled by it.
      if (asserted == null || !asserted.isIndependent()) {
        (branched ? way.recent : everywhere).add(formula);
        if (!branched) {
          bounds.holdsEverywhere(formula);
        }
      }
      // With this, floating arithmetic on given values is folded, which solvers are slow at.
      if (!branched
          && asserted == null
          && formula instanceof Term.App app
          && app.op() == Op.FLOAT_EQ
          && app.arg(0) instanceof Var
          && app.arg(1) instanceof Term.Floating given
          && Math.abs(given.value()) > 0) {
        constants.put(app.arg(0), given);
      }
    }
  }

  private Reach here(Way way) {
    if (!way.pending.isEmpty()) {
      way.reach = new Reach(points++, List.of(way.reach), way.pending);
      way.pending = new ArrayList<>();
    }
    return way.reach;
  }

  private void leave(Block block, Way way) {
    List<Block> next = block.successors();
    Term condition = next.size() == 2 ? value(block.condition(), way) : Terms.TRUE;
    if (next.isEmpty()) {
      return;
    } else if (isKnown(condition, way)) {
      arrive(next.get(0), way);
    } else if (isKnown(Terms.not(condition), way)) {
      arrive(next.get(1), way);
    } else {
      branched = true;
      Reach fork = here(way);
      for (int side = 0; side < 2; side++) {
        Term taken = side == 0 ? condition : share(Terms.not(condition));
        Way branch = new Way(new HashMap<>(way.values), fork);
        branch.pending.add(new Reach.Fact(taken, null, null, true));
        branch.recent = new HashSet<>(way.recent.size() < 200 ? way.recent : Set.of());
        branch.recent.add(taken);
        arrive(next.get(side), branch);
      }
    }
  }

  private void arrive(Block block, Way way) {
    arriving.computeIfAbsent(block, unused -> new ArrayList<>()).add(way);
  }

  private Way join(List<Way> ways) {
    if (ways.size() == 1) {
      return ways.get(0);
    }
    List<Reach> from = ways.stream().map(this::here).toList();
    List<Term> choices = choices(from);
    from.forEach(bounds::chooses);
    Way joined = new Way(new HashMap<>(), new Reach(points++, from, List.of()));
    joined.recent = ways.get(0).recent;
    for (Way way : ways) {
      joined.recent.retainAll(way.recent);
      for (Var variable : way.values.keySet()) {
        joined.values.computeIfAbsent(variable, unused -> merge(variable, ways, choices));
      }
    }
    return joined;
  }

  /** What tells the ways apart: the branch's own condition for a plain diamond, else the flags. */
  private static List<Term> choices(List<Reach> from) {
    if (from.size() == 2) {
      Reach first = branchOf(from.get(0));
      Reach second = branchOf(from.get(1));
      if (first != null && second != null && first.from().equals(second.from())) {
        return List.of(first.facts().get(0).formula(), second.facts().get(0).formula());
      }
    }
    return from.stream().<Term>map(Reach::flag).toList();
  }

  private static @Nullable Reach branchOf(Reach reach) {
    Reach at = reach;
    while (at.from().size() == 1 && !at.facts().get(0).decides()) {
      at = at.from().get(0);
    }
    return at.from().size() == 1 ? at : null;
  }

  private Term merge(Var variable, List<Way> ways, List<Term> choices) {
    Term merged = ways.get(ways.size() - 1).values.getOrDefault(variable, variable);
    for (int i = ways.size() - 2; i >= 0; i--) {
      merged =
          share(
              Terms.ite(
                  choices.get(i), ways.get(i).values.getOrDefault(variable, variable), merged));
    }
    return merged;
  }

  private void set(Var target, Term value, Way way) {
    (target.temporary() ? temporaries : way.values).put(target, value);
  }

  /** The term's value. A variable that was never set stands for its arbitrary first value. */
  private Term value(Term term, Way way) {
    return value(term, way, term instanceof Term.App ? new IdentityHashMap<>() : null);
  }

  private Term value(Term term, Way way, @Nullable IdentityHashMap<Term, Term> done) {
    if (term instanceof Var variable) {
      Term value =
          (variable.temporary() ? temporaries : way.values).getOrDefault(variable, variable);
      return constants.getOrDefault(value, value);
    } else if (!(term instanceof Term.App) || done == null) {
      return term;
    }
    Term result = done.get(term);
    if (result == null) {
      Term.App app = (Term.App) term;
      List<Term> args = new ArrayList<>(app.args().size());
      for (Term arg : app.args()) {
        args.add(value(arg, way, done));
      }
      result = share(Terms.rebuild(app, args));
      done.put(term, result);
    }
    return result;
  }

  /** One object for equal terms, which keeps comparing them cheap. */
  private Term share(Term term) {
    return term instanceof Term.App ? shared.computeIfAbsent(term, Function.identity()) : term;
  }
}
