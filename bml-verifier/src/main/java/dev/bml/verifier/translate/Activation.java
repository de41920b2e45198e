package dev.bml.verifier.translate;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Expressions;
import dev.bml.verifier.bytecode.Flow;
import dev.bml.verifier.check.FrameLimit;
import dev.bml.verifier.check.Lambda;
import dev.bml.verifier.check.Nesting;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.support.Unsupported;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of a method's code: that of the task, of an inlined callee, or of a lambda. */
public final class Activation {
  public final Code code;
  public final Flow flow;
  public final Variables variables;
  final LiteralNulls literalNulls;
  final boolean wraps;

  /** The context that the code runs in, and its receiver and parameters. */
  public final Site outer;

  public final Env env;

  public final Lambda.Stages stages = new Lambda.Stages(new HashMap<>(), new HashMap<>());

  private final Set<Integer> looping = new HashSet<>();
  private final Map<Integer, Block> blocks = new HashMap<>();
  private final Map<Integer, FrameLimit> loopFrames = new LinkedHashMap<>();

  /** The heap and the locals when each label was last passed. */
  final Map<Integer, Heap.Snapshot> labels = new HashMap<>();

  private final List<Contracted> contracted = new ArrayList<>();
  private final Emitter out;
  private final Block exit;
  private final @Nullable Var result;

  /** One case of a block's contract, with the block's nodes. */
  record Contracted(
      Set<Integer> nodes, Statement.BlockEnd end, Term applies, @Nullable FrameLimit frame) {}

  Activation(Emitter out, Code code, Site outer, Env env, boolean wraps) {
    this.out = out;
    this.code = code;
    this.flow = new Flow(code);
    this.variables = new Variables(out, code);
    this.literalNulls = new LiteralNulls(out, code, outer.inlined());
    this.wraps = wraps || outer.rigor() != Site.Rigor.CHECKED;
    this.outer = outer;
    this.env = env;
    this.exit = out.newBlock();
    flow.heads().forEach(head -> looping.addAll(flow.body(head)));
    Type type = code.method().signature().returnType();
    this.result = type == Type.Primitive.VOID ? null : out.variable("result", Sorts.of(type));
  }

  /** The block that a node starts or goes on in; null if no run gets there. */
  @Nullable Block reached(int node) {
    return blocks.get(node);
  }

  void frameLoop(int head, FrameLimit frame) {
    loopFrames.put(head, frame);
  }

  Nesting nesting(int node) {
    return outer
        .nesting()
        .inLoops(
            looping.contains(node),
            Stream.concat(
                enclosingFrames(node).map(loopFrames::get),
                around(node).flatMap(block -> Stream.ofNullable(block.frame()))));
  }

  void enter(Contracted block) {
    contracted.add(block);
  }

  /** The contracts of the blocks around a node. */
  Stream<Contracted> around(int node) {
    return contracted.stream().filter(block -> block.nodes().contains(node));
  }

  State stateAt(int label) {
    State state = labels.get(label);
    if (state == null) {
      throw new Unsupported("\\old with a label that comes later");
    }
    return state;
  }

  /** The same names, as they were at a label. */
  Env atLabel(int label, Env now) {
    State state = stateAt(label);
    Env.Locals present = variables.at(0, env.parameters(), UnaryOperator.identity());
    return now.in(state)
        .withLocals(
            variable ->
                Terms.substitute(
                    present.get(variable),
                    part ->
                        part instanceof Var local && !local.temporary() ? state.get(local) : null));
  }

  /** Goes on at the normal exit. */
  void continueAtExit() {
    out.continueAt(exit);
  }

  @Nullable Term result() {
    return result == null ? null : out.keep(result);
  }

  /** The heads of the loops around a node that have a written frame. */
  Stream<Integer> enclosingFrames(int node) {
    return loopFrames.keySet().stream().filter(head -> flow.body(head).contains(node));
  }

  /** Ends the current block, or lets a node with no other way in go on in it. */
  void goTo(int node) {
    if (flow.isJoin(node) || flow.isHead(node)) {
      out.block().jump(blockOf(node));
    } else {
      blocks.put(node, out.block());
    }
  }

  Block blockOf(int node) {
    return blocks.computeIfAbsent(node, unused -> out.newBlock());
  }

  void leave(@Nullable Term value) {
    if (result != null && value != null) {
      out.assign(result, Sorts.fromStack(code.method().signature().returnType(), value));
    }
    out.block().jump(exit);
  }

  public Env envAt(int index) {
    return env.withLocals(variables.at(index, env.parameters(), UnaryOperator.identity()))
        .withLabels(this::atLabel);
  }

  /** The named locals of primitive type before an instruction. */
  public List<Watch> watches(int index) {
    List<Watch> watches = new ArrayList<>();
    for (int slot = 0; slot < code.localCount(index) && watches.size() < 12; slot++) {
      Type type = code.local(index, slot).type();
      if (code.local(index, slot).isUsable()
          && !type.isReference()
          && code.declaration(index, slot) != null
          && Expressions.local(code, index, slot) instanceof Expr.Local local) {
        watches.add(new Watch(local.name(), local.type(), variables.local(slot, type)));
      }
    }
    return watches;
  }

  void push(int position, Term value, Type type) {
    out.assign(variables.stack(position, type), Sorts.toStack(value));
  }
}
