package dev.bml.attributes.check;

import static dev.bml.attributes.check.IllFormed.require;

import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Edge;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodNode;

/** Checks the points of one method: their edges, then their statements. */
final class CodeChecker {
  private final Findings findings;
  private final CodeSpec spec;
  private final Set<Edge> taken = new HashSet<>();

  CodeChecker(Findings findings, CodeSpec spec) {
    this.findings = findings;
    this.spec = spec;
  }

  void check(
      String owner,
      @Nullable MethodNode method,
      ClauseContext context,
      BoundedInterpreter interpreter) {
    Instructions code = method == null ? null : new Instructions(method);
    int[] targets = code == null ? new int[0] : code.targets(spec);
    for (int i = 0; i < spec.points().size(); i++) {
      int index = i;
      if (!findings.attempt(
          spec.points().get(i).statement().span(), () -> edges(index, code, targets))) {
        return;
      }
    }
    PointFrames frames =
        method == null || code == null
            ? null
            : new PointFrames(owner, method, code, spec, interpreter);
    ClauseContext inBody = context.inBody();
    for (int i = 0; i < spec.points().size(); i++) {
      new StatementChecker(findings, inBody.at(new PointState(spec, i, frames)))
          .check(spec.points().get(i).statement());
    }
  }

  private void edges(int index, @Nullable Instructions code, int[] targets) {
    List<Edge> edges = spec.points().get(index).edges();
    require(!edges.isEmpty(), "no edge leads to the statement");
    for (Edge edge : edges) {
      require(taken.add(edge), "the edge " + edge + " is taken twice");
      if (edge instanceof Edge.After after) {
        require(
            0 <= after.point() && after.point() < index,
            "the edge " + edge + " does not leave an earlier point");
      }
      if (code != null) {
        int target = code.target(edge, targets);
        require(target >= 0, "the code has no edge " + edge);
        require(
            target == targets[index], "the edges of the statement lead to different instructions");
      }
    }
  }
}
