package dev.bml.runtime.instrument;

import dev.bml.attributes.Clause;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Edge;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Statement;
import dev.bml.runtime.compile.Assembler;
import dev.bml.runtime.compile.Formulas;
import dev.bml.runtime.compile.Functions;
import dev.bml.runtime.compile.Host;
import dev.bml.runtime.compile.Local;
import dev.bml.runtime.compile.Lowering;
import dev.bml.runtime.compile.Moment;
import dev.bml.runtime.support.Occasion;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Codes;
import dev.bml.verifier.bytecode.Flow;
import dev.bml.verifier.result.ProblemKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;

/** The clauses inside one method's code: assertions, {@code set} statements and loop clauses. */
final class PointChecks {
  private final Host host;
  private final Functions functions;
  private final Emitter emitter;
  private final GhostWrites ghosts;
  private final Listing listing;
  private final Body body;
  private final boolean checking;
  private final List<CodeSpec.Point> points;

  /** Without {@code checking}, only the ghost state is kept up. */
  PointChecks(
      Host host,
      Functions functions,
      Emitter emitter,
      GhostWrites ghosts,
      Listing listing,
      Body body,
      boolean checking) {
    this.host = host;
    this.functions = functions;
    this.emitter = emitter;
    this.ghosts = ghosts;
    this.listing = listing;
    this.body = body;
    this.checking = checking;
    this.points = body.info().points();
  }

  void weave(Alignment alignment) {
    boolean hasLoop =
        points.stream().anyMatch(point -> point.statement() instanceof Statement.Loop);
    Flow flow = hasLoop ? new Flow(new Codes(host.hierarchy()).once(body.info())) : null;
    Map<Integer, LoopCode> loops = new HashMap<>();
    Edges edges = new Edges(body.node(), alignment);
    for (int first = 0; first < points.size(); first++) {
      for (Edge edge : points.get(first).edges()) {
        if (edge instanceof Edge.After) {
          continue;
        }
        Assembler out = body.stretch();
        Edge via = edge;
        for (int point = first; point >= 0; point = following(via)) {
          if (points.get(point).statement() instanceof Statement.Loop loop) {
            LoopCode code = loops.computeIfAbsent(point, index -> loop(index, loop));
            out.code()
                .add(
                    copy(
                        repeats(Objects.requireNonNull(flow), via, point)
                            ? code.repeat()
                            : code.enter()));
          } else {
            statement(out, points.get(point).statement());
          }
          via = new Edge.After(point);
        }
        edges.add(edge, out.code());
      }
    }
    edges.finish();
  }

  /** Lists them all, and makes sure that nothing relies on a ghost field that they would set. */
  void leaveOut(Assembler out, String reason) {
    for (CodeSpec.Point point : points) {
      List<Conjunct> conjuncts = new ArrayList<>();
      if (point.statement() instanceof Statement.Assert assertion) {
        conjuncts.addAll(Conjunct.of("assert", assertion.clause()));
      } else if (point.statement() instanceof Statement.Check check) {
        conjuncts.addAll(Conjunct.of("check", check.clause()));
      } else if (point.statement() instanceof Statement.BlockEnd end) {
        conjuncts.addAll(Conjunct.of("ensures", end.ensures()));
      } else if (point.statement() instanceof Statement.Assume assumption) {
        conjuncts.addAll(Conjunct.of("assume", assumption.clause()));
      } else if (point.statement() instanceof Statement.Assign set) {
        conjuncts.add(GhostWrites.shown(set));
        ghosts.spoil(out, body, set);
      } else if (point.statement() instanceof Statement.Loop loop) {
        conjuncts.addAll(Conjunct.of("loop_invariant", loop.invariants()));
        conjuncts.addAll(Conjunct.of("decreases", loop.decreases()));
      }
      conjuncts.forEach(conjunct -> listing.leaveOut(conjunct.key(), reason));
    }
  }

  private int following(Edge edge) {
    for (int point = 0; point < points.size(); point++) {
      if (points.get(point).edges().contains(edge)) {
        return point;
      }
    }
    return -1;
  }

  /** Whether the edge is a back edge of the loop whose head is the point. */
  private static boolean repeats(Flow flow, Edge edge, int point) {
    Set<Integer> loop = flow.body(flow.nodeOfPoint(point));
    if (edge instanceof Edge.After after) {
      return loop.contains(flow.nodeOfPoint(after.point()));
    }
    return loop.stream()
        .anyMatch(node -> node < flow.code().size() && leaves(flow.code(), node, edge));
  }

  private static boolean leaves(Code code, int instruction, Edge edge) {
    return edge instanceof Edge.Handler handler
        ? code.handlers(instruction).stream().anyMatch(row -> row.row() == handler.row())
        : code.edges(instruction).containsKey(edge);
  }

  private void statement(Assembler out, Statement statement) {
    Occasions occasions = body.occasions();
    if (statement instanceof Statement.Assign set) {
      ghosts.assign(out, body, set);
    } else if (statement instanceof Statement.Assert || statement instanceof Statement.Check) {
      Clause claim = statement.clauses().get(0);
      boolean unreachable = claim.expr().equals(Expr.BooleanLiteral.FALSE);
      require(
          out,
          Conjunct.of(statement instanceof Statement.Check ? "check" : "assert", claim),
          body.lowering(),
          occasions.ofMethod(
              ProblemKind.ASSERTION,
              unreachable ? "%s reaches this place" : "this assertion fails in %s"));
    } else if (statement instanceof Statement.Use use && checking) {
      listing.leaveOut(Conjunct.whole("use", use.call()).key(), "a lemma is only proved");
    } else if (statement instanceof Statement.BlockEnd end && checking) {
      Conjunct.of("ensures", end.ensures())
          .forEach(
              conjunct -> listing.leaveOut(conjunct.key(), "a block's contract is only proved"));
    } else if (statement instanceof Statement.Assume assumption) {
      require(
          out,
          Conjunct.of("assume", assumption.clause()),
          body.lowering(),
          occasions.ofAssumption("this assumption is false in %s"));
    }
  }

  private void require(
      Assembler out, List<Conjunct> conjuncts, Lowering lowering, Occasion occasion) {
    for (Conjunct conjunct : checking ? conjuncts : List.<Conjunct>of()) {
      emitter.require(out, body.locals()::local, conjunct, lowering, occasion);
    }
  }

  /** What runs when control comes to a loop's head from outside, and from an iteration. */
  private record LoopCode(InsnList enter, InsnList repeat) {}

  private LoopCode loop(int point, Statement.Loop loop) {
    Occasions occasions = body.occasions();
    Local count = body.locals().local(new Expr.Count(point));
    Assembler enter = body.stretch();
    Assembler repeat = body.stretch();
    Assembler measuring = body.stretch();
    enter.clear(count);
    repeat.add(new IincInsnNode(count.index(), 1));

    Lowering sinceEntry = body.lowering().inLoop(moment(enter));
    List<Conjunct> invariants = Conjunct.of("loop_invariant", loop.invariants());
    require(
        repeat,
        invariants,
        sinceEntry,
        occasions.ofMethod(
            ProblemKind.LOOP_INVARIANT_STEP, "an iteration breaks this loop invariant in %s"));
    require(
        enter,
        invariants,
        sinceEntry,
        occasions.ofMethod(
            ProblemKind.LOOP_INVARIANT_ENTRY,
            "this loop invariant is false when %s enters the loop"));

    Lowering sinceHead = body.lowering().inLoop(moment(measuring));
    for (Clause clause : loop.decreases()) {
      Conjunct measure = Conjunct.whole("decreases", clause);
      Expr before = new Expr.AtLoopEntry(clause.expr());
      require(
          repeat,
          List.of(
              measure.with(Formulas.test(BinaryOperator.LESS_EQUAL, Formulas.number(0), before))),
          sinceHead,
          occasions.ofMethod(
              ProblemKind.TERMINATION, "a loop of %s goes on while its measure is negative"));
      require(
          repeat,
          List.of(measure.with(Formulas.test(BinaryOperator.LESS, clause.expr(), before))),
          sinceHead,
          occasions.ofMethod(
              ProblemKind.TERMINATION, "an iteration in %s does not decrease this measure"));
    }
    enter.code().add(copy(measuring.code()));
    repeat.code().add(measuring.code());
    Frame frame = loop.frame();
    if (frame != null && checking) {
      listing.leaveOut("loop_modifies", frame);
    }
    return new LoopCode(enter.code(), repeat.code());
  }

  private Moment moment(Assembler out) {
    return new Moment(
        host, functions, body.locals(), out, variable -> !(variable instanceof Expr.Bound), false);
  }

  private static InsnList copy(InsnList code) {
    Map<LabelNode, LabelNode> labels = new HashMap<>();
    for (AbstractInsnNode at : code) {
      if (at instanceof LabelNode label) {
        labels.put(label, new LabelNode());
      }
    }
    InsnList copy = new InsnList();
    for (AbstractInsnNode at : code) {
      copy.add(at.clone(labels));
    }
    return copy;
  }
}
