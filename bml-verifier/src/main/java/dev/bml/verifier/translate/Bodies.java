package dev.bml.verifier.translate;

import dev.bml.attributes.Statement;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.check.FrameLimit;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Value;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks the code of a method: that of the task, of an inlined callee, or of a lambda. */
public final class Bodies {

  private final Task task;
  private final Hierarchy hierarchy;
  private final Emitter out;
  private final Initializers initializers;
  private final LoopHeads loopHeads;
  private final Points points;
  private final Sites sites;
  private final InstructionSteps steps;

  public Bodies(
      Task task,
      Hierarchy hierarchy,
      Emitter out,
      Initializers initializers,
      LoopHeads loopHeads,
      Points points,
      Sites sites,
      InstructionSteps steps) {
    this.task = task;
    this.hierarchy = hierarchy;
    this.out = out;
    this.initializers = initializers;
    this.loopHeads = loopHeads;
    this.points = points;
    this.sites = sites;
    this.steps = steps;
  }

  /**
   * Goes on at the code's normal exit, and gives its result. With {@code wraps}, overflow is no
   * problem.
   */
  public @Nullable Term run(Site outer, Code code, Env env, boolean wraps) {
    Activation run = new Activation(out, code, outer, env, wraps);
    int slot = 0;
    for (Value value :
        Stream.concat(Stream.ofNullable(env.self()), env.parameters().stream()).toList()) {
      out.assign(
          run.variables.local(slot, code.local(0, slot).type()), Sorts.toStack(value.term()));
      slot += code.local(0, slot).getSize();
    }
    initializers.atStart(run);
    run.goTo(run.flow.order().get(0));
    for (int node : run.flow.order()) {
      Block block = run.reached(node);
      if (block != null) {
        out.continueAt(block);
        translate(run, node);
      }
    }
    run.continueAtExit();
    initializers.atEnd(run);
    return run.result();
  }

  private void translate(Activation run, int node) {
    FrameLimit frame = run.flow.isHead(node) ? loopHeads.build(run, node) : null;
    if (frame != null) {
      run.frameLoop(node, frame);
    }
    int index = run.flow.instruction(node);
    Site site = sites.at(run, index, run.nesting(node));
    Statement statement = run.flow.statement(node);
    if (statement != null) {
      out.runOwing(null, () -> points.translate(new Points.Point(run, index, site), statement));
      run.goTo(run.flow.after(node));
      return;
    }
    if (!run.outer.inlined() && run.code.method().equals(task.method())) {
      out.add(new Command.Instruction(node));
    }
    // The code of an inlined callee is exact, whatever holds of the call around it.
    out.runOwing(null, () -> steps.translate(new Step(hierarchy, run, node, site)));
  }
}
