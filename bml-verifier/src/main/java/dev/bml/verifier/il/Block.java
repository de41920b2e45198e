package dev.bml.verifier.il;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Commands in a row, and where control goes next. */
public final class Block {
  private final int id;
  private final List<Command> commands = new ArrayList<>();
  private List<Block> successors = List.of();
  private Term condition = Terms.TRUE;
  private @Nullable Loop loop;
  private @Nullable Candidate ruledOutBy;

  public Block(int id) {
    this.id = id;
  }

  public int id() {
    return id;
  }

  public List<Command> commands() {
    return commands;
  }

  /** None if the run ends here; two if it branches, the first for when the condition holds. */
  public List<Block> successors() {
    return successors;
  }

  public Term condition() {
    return condition;
  }

  /** The loop whose head this is. Every cycle passes a head. */
  public @Nullable Loop loop() {
    return loop;
  }

  public void makeHead(Loop value) {
    loop = value;
  }

  /** The guess, if any, under which no run gets here. */
  public @Nullable Candidate ruledOutBy() {
    return ruledOutBy;
  }

  public void ruleOutBy(Candidate guess) {
    ruledOutBy = guess;
  }

  public void jump(Block target) {
    successors = List.of(target);
  }

  public void branch(Term when, Block then, Block otherwise) {
    if (when instanceof Term.Bool known) {
      jump(known.value() ? then : otherwise);
    } else {
      condition = when;
      successors = List.of(then, otherwise);
    }
  }
}
