package dev.bml.verifier.il;

import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.support.Graphs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Appends commands to the procedure that is being built. */
public final class Emitter {
  /** Whether a waived check has failed since {@link #startCall}. */
  private static final Var UNMET = new Var("unmet", Sort.Scalar.BOOL, false);

  private final Waivers waivers;
  private final List<Block> blocks = new ArrayList<>();
  private final IdentityHashMap<Command, Supplier<List<Command>>> deferred =
      new IdentityHashMap<>();
  private final Map<Object, Integer> stated = new HashMap<>();
  private final Map<Term.Bound, Term> domains = new HashMap<>();
  private Block block = newBlock();
  private List<Command> sink = block.commands();
  private int names;
  private int waived;
  private int waivedInAll;
  private @Nullable Gap gap;
  private final Map<Block, List<Watch>> shown = new HashMap<>();

  public Emitter(Waivers waivers) {
    this.waivers = waivers;
  }

  public Waivers waivers() {
    return waivers;
  }

  public Block newBlock() {
    Block made = new Block(blocks.size());
    blocks.add(made);
    return made;
  }

  public Block block() {
    return block;
  }

  public void continueAt(Block next) {
    block = next;
    sink = next.commands();
    stated.clear();
  }

  /**
   * Runs the action where the condition holds, and goes on where it does not. The action ends its
   * own run.
   */
  public void leaveIf(Term condition, Runnable action) {
    if (condition.equals(Terms.FALSE)) {
      return;
    }
    Block then = newBlock();
    Block otherwise = newBlock();
    block.branch(condition, then, otherwise);
    continueAt(then);
    action.run();
    continueAt(otherwise);
  }

  /** Runs one action or the other, and goes on after both. */
  public void choose(Term condition, Runnable then, Runnable otherwise) {
    if (condition instanceof Term.Bool known) {
      (known.value() ? then : otherwise).run();
      return;
    }
    Block join = newBlock();
    leaveIf(
        condition,
        () -> {
          then.run();
          block.jump(join);
        });
    otherwise.run();
    block.jump(join);
    continueAt(join);
  }

  /**
   * Runs the action where the condition holds. In a loop, it is first guessed that this never
   * happens, so that what the action writes does not count for the loop's frame.
   */
  public void chooseUnlikely(Term condition, boolean inLoop, Runnable action) {
    Candidate never =
        inLoop && !(condition instanceof Term.Bool)
            ? new Candidate(name("never"), "", false)
            : null;
    if (never != null) {
      add(
          new Command.Guess(
              never,
              List.of(
                  new Command.Test(Terms.not(condition), never),
                  new Command.Assume(Reason.GUESS, Terms.not(condition)))));
    }
    choose(
        condition,
        () -> {
          if (never != null) {
            block.ruleOutBy(never);
          }
          action.run();
        },
        () -> {});
  }

  /** The commands that an action emits, kept out of the current block. It must not branch. */
  public List<Command> capture(Runnable action) {
    List<Command> outer = sink;
    sink = new ArrayList<>();
    stated.clear();
    try {
      action.run();
      return sink;
    } finally {
      sink = outer;
      stated.clear();
    }
  }

  /**
   * Puts down to the gap the values that the action leaves open, and the obligations that it makes.
   * Null is for code that is modelled exactly.
   */
  public <T extends @Nullable Object> T owing(@Nullable Gap to, Supplier<T> action) {
    Gap outer = gap;
    gap = to;
    try {
      return action.get();
    } finally {
      gap = outer;
    }
  }

  /** The same for an action that gives nothing. */
  public void runOwing(@Nullable Gap to, Runnable action) {
    owing(
        to,
        () -> {
          action.run();
          return true;
        });
  }

  public @Nullable Gap gap() {
    return gap;
  }

  public String name(String hint) {
    return hint + "#" + names++;
  }

  public Var variable(String hint, Sort sort) {
    return new Var(name(hint), sort, false);
  }

  /** An arbitrary value. */
  public Var any(Reason reason, String hint, Sort sort) {
    Var value = new Var(name(hint), sort, true);
    add(new Command.Havoc(reason, value, gap));
    return value;
  }

  /** The term's present value, whatever is assigned later. */
  public Term keep(Term term) {
    if (term instanceof Var variable ? variable.temporary() : !(term instanceof Term.App)) {
      return term;
    }
    Var copy = new Var(name("t"), term.sort(), true);
    add(new Command.Assign(copy, term));
    return copy;
  }

  public void add(Command command) {
    sink.add(command);
  }

  public void assign(Var target, Term value) {
    add(new Command.Assign(target, value));
    stated.clear();
  }

  public void havoc(Reason reason, Var target) {
    add(new Command.Havoc(reason, target, gap));
    stated.clear();
  }

  /** Assumes a formula, for all values of any variables that are loose in it. */
  public void assume(Reason reason, Term formula) {
    if (!formula.equals(Terms.TRUE)) {
      Term within =
          Terms.and(
              formula.loose().stream()
                  .sorted(Comparator.comparing(Term.Bound::name))
                  .map(variable -> domains.getOrDefault(variable, Terms.TRUE))
                  .toList());
      add(
          new Command.Assume(
              reason,
              formula.loose().isEmpty()
                  ? formula
                  : Terms.closeWithinSorts(Terms.implies(within, formula))));
    }
  }

  /** Limits what is assumed of a quantifier's variable to the values of its type. */
  public void declare(Term.Bound variable, Term domain) {
    domains.put(variable, domain);
  }

  /** Asserts a formula, and says whether it holds afterwards. It need not if it is waived. */
  public boolean check(Term formula, Supplier<Obligation> obligation) {
    if (formula.equals(Terms.TRUE)) {
      return true;
    }
    Obligation made = obligation.get();
    made.restOn(gap);
    if (!shown.isEmpty()) {
      made.watches(Stream.concat(made.watches().stream(), shownHere()).toList());
    }
    if (!waivers.waives(made)) {
      add(new Command.Assert(formula, made));
      return true;
    }
    waivedInAll++;
    if (!made.isIndependent()) {
      waived++;
      assign(UNMET, Terms.or(UNMET, Terms.not(formula)));
    }
    return false;
  }

  /** Adds a value to the counterexamples of the checks that no run gets to without passing here. */
  public void show(Watch watch) {
    shown.computeIfAbsent(block, unused -> new ArrayList<>()).add(watch);
  }

  private Stream<Watch> shownHere() {
    return blocks.stream()
        .filter(shown::containsKey)
        .filter(
            at ->
                at.equals(block)
                    || !Graphs.reached(
                            List.of(blocks.get(0)),
                            each -> each.equals(at) ? List.of() : each.successors())
                        .contains(block))
        .flatMap(at -> Objects.requireNonNull(shown.get(at)).stream());
  }

  /** Runs the action, and says whether one of its checks was waived. */
  public boolean waivesDuring(Runnable action) {
    int before = waivedInAll;
    action.run();
    return waivedInAll > before;
  }

  /** Begins the checks before a call. */
  public void startCall() {
    waived = 0;
    if (!waivers.isEmpty()) {
      assign(UNMET, Terms.FALSE);
    }
  }

  /** When one of those checks is waived, and has failed. */
  public Term unmet() {
    return waived == 0 ? Terms.FALSE : keep(UNMET);
  }

  /**
   * Whether the facts about something have yet to be stated in the present state, at this depth or
   * less.
   */
  public boolean isUnstated(Object subject, int depth) {
    Integer before = stated.get(subject);
    if (before != null && before <= depth) {
      return false;
    }
    stated.put(subject, depth);
    return true;
  }

  /** Leaves room for commands that can be made only when all parts of the heap in use are known. */
  public void defer(Runnable action) {
    Command placeholder = new Command.Instruction(-1);
    Gap owed = gap;
    deferred.put(placeholder, () -> owing(owed, () -> capture(action)));
    add(placeholder);
    stated.clear();
  }

  /** Fills in what was deferred, and gives the entry block. */
  public Block finish() {
    for (Block each : blocks) {
      fill(each.commands());
      Loop loop = each.loop();
      if (loop != null) {
        List.of(loop.onEntry(), loop.onHead(), loop.onRepeat()).forEach(this::fill);
      }
    }
    return blocks.get(0);
  }

  private void fill(List<Command> commands) {
    List<Command> before = List.copyOf(commands);
    commands.clear();
    for (Command command : before) {
      Supplier<List<Command>> later = deferred.get(command);
      commands.addAll(later == null ? List.of(command) : later.get());
    }
  }

  public void mark(Command.Event event, Place place, String text) {
    add(new Command.Mark(event, place, text));
  }

  /** Marks the start or an end of a call, if it has the obligation to end. */
  public void probe(@Nullable Obligation ends, boolean start) {
    if (ends != null) {
      add(new Command.Probe(ends, start));
    }
  }
}
