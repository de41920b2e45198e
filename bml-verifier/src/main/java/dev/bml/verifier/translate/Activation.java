package dev.bml.verifier.translate;

import dev.bml.attributes.Edge;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.verifier.code.Code;
import dev.bml.verifier.code.Describer;
import dev.bml.verifier.code.Flow;
import dev.bml.verifier.code.Loan;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** One run of a method's code: that of the task, of an inlined callee, or of a lambda. */
final class Activation {
  final Translation t;
  final Code code;
  final Flow flow;
  final Variables variables;
  final Describer describer;
  final boolean wraps;

  /** The context that the code runs in, and its receiver and parameters. */
  final Site outer;

  final Env env;

  final Map<AbstractInsnNode, Lambdas> lambdas = new HashMap<>();

  /** The arguments of the calls that have made a stream of a range. */
  final Map<AbstractInsnNode, List<Value>> ranges = new HashMap<>();

  private final Map<Integer, Block> blocks = new HashMap<>();
  private final Map<Integer, Scope.Limit> loopFrames = new LinkedHashMap<>();
  private @Nullable List<Loan> loans;
  private final Block exit;
  private final @Nullable Var result;

  Activation(Translation t, Code code, Site outer, Env env) {
    this(t, code, outer, env, t.program.policy().wraps(code.method()));
  }

  Activation(Translation t, Code code, Site outer, Env env, boolean wraps) {
    this.t = t;
    this.code = code;
    this.flow = new Flow(code);
    this.variables = new Variables(t.out, code);
    this.describer = new Describer(t.analysis, code, index -> null);
    this.wraps = wraps || outer.rigor() != Site.Rigor.CHECKED;
    this.outer = outer;
    this.env = env;
    this.exit = t.out.newBlock();
    Type type = code.method().signature().returnType();
    this.result = type == Type.Primitive.VOID ? null : t.out.variable("result", Sorts.of(type));
  }

  /** Translates the code, goes on at its normal exit, and gives its result. */
  @Nullable Term run() {
    int slot = 0;
    for (Value value :
        Stream.concat(Stream.ofNullable(env.self()), env.parameters().stream()).toList()) {
      t.out.assign(variables.local(slot, code.local(0, slot).type()), Sorts.toStack(value.term()));
      slot += code.local(0, slot).getSize();
    }
    Initializers initializers = new Initializers(this);
    initializers.atStart();
    List<Scope.Limit> around = outer.scope().loopFrames;
    boolean inLoop = t.inLoop;
    Set<Integer> looping = new HashSet<>();
    flow.heads().forEach(head -> looping.addAll(flow.body(head)));
    goTo(flow.order().get(0));
    for (int node : flow.order()) {
      Block block = blocks.get(node);
      if (block != null) {
        t.out.continueAt(block);
        t.inLoop = inLoop || looping.contains(node);
        translate(node, around);
      }
    }
    outer.scope().loopFrames = around;
    t.inLoop = inLoop;
    t.out.continueAt(exit);
    initializers.atEnd();
    return result == null ? null : t.out.keep(result);
  }

  private void translate(int node, List<Scope.Limit> around) {
    if (flow.isHead(node)) {
      Scope.Limit frame = new LoopHead(this, node).build();
      if (frame != null) {
        loopFrames.put(node, frame);
      }
    }
    outer.scope().loopFrames =
        Stream.concat(around.stream(), enclosingFrames(node).map(loopFrames::get)).toList();
    Statement statement = flow.statement(node);
    if (statement != null) {
      new Points(this, flow.instruction(node)).translate(statement);
      goTo(flow.after(node));
      return;
    } else if (!outer.inlined() && code.method().equals(t.task.method())) {
      t.out.add(new Command.Instruction(node));
    }
    new Step(this, node).translate();
  }

  /** The heads of the loops around a node that have a written frame. */
  Stream<Integer> enclosingFrames(int node) {
    return loopFrames.keySet().stream().filter(head -> flow.body(head).contains(node));
  }

  /** Ends the current block, or lets a node with no other way in go on in it. */
  void goTo(int node) {
    if (flow.isJoin(node) || flow.isHead(node)) {
      t.out.block().jump(blockOf(node));
    } else {
      blocks.put(node, t.out.block());
    }
  }

  private Block blockOf(int node) {
    return blocks.computeIfAbsent(node, unused -> t.out.newBlock());
  }

  void leave(@Nullable Term value) {
    if (result != null && value != null) {
      t.out.assign(result, Sorts.fromStack(code.method().signature().returnType(), value));
    }
    t.out.block().jump(exit);
  }

  /** The parts that an instruction reads, and that others then write. */
  List<Loan> loans(AbstractInsnNode read) {
    if (loans == null) {
      loans =
          IntStream.range(0, code.size())
              .filter(code::isReachable)
              .boxed()
              .flatMap(i -> Loan.writtenBy(t.analysis, code, i).stream())
              .toList();
    }
    return loans.stream().filter(loan -> loan.read().equals(read)).toList();
  }

  Env envAt(int index) {
    return env.withLocals(variables.at(index, env.parameters(), UnaryOperator.identity()));
  }

  Site site(int index) {
    return new Site(
        t,
        outer.scope(),
        outer.rigor(),
        outer.inlined() ? outer.place() : code.place(index),
        outer.inlined(),
        new Site.Handlers() {
          @Override
          public void raise(Term exception, @Nullable Type exactly) {
            dispatch(index, t.out.keep(exception), exactly);
          }

          @Override
          public List<Type.ClassType> caught() {
            return Stream.concat(
                    code.handlers(index).stream()
                        .filter(handler -> !passesOn(handler))
                        .map(handler -> Objects.requireNonNull(handler.type())),
                    outer.handlers().caught().stream())
                .toList();
          }
        },
        outer.inlined() ? outer.watches() : () -> watches(index));
  }

  /** Whether a compiler made the handler, for {@code finally}, a resource or a pattern. */
  private boolean passesOn(Code.Handler handler) {
    int target = handler.target();
    return handler.type() == null
        || (handler.type().equals(Type.ClassType.THROWABLE)
            && code.method().instructions().stream()
                .anyMatch(
                    at ->
                        at instanceof MethodInsnNode call
                            && (call.name.equals("addSuppressed")
                                || call.owner.equals("java/lang/MatchException")))
            && !(code.at(target) instanceof VarInsnNode store
                && code.declaration(target + 1, store.var) != null));
  }

  private void dispatch(int index, Term exception, @Nullable Type exactly) {
    for (Code.Handler handler : code.handlers(index)) {
      Type.ClassType type = handler.type();
      Term caught =
          type == null || type.equals(Type.ClassType.THROWABLE)
              ? Terms.TRUE
              : exactly != null
                  ? Terms.bool(t.hierarchy.isSubtype(exactly, type))
                  : Symbols.is(exception, type);
      Runnable enter =
          () -> {
            t.out.assign(variables.stack(0, Type.ClassType.THROWABLE), exception);
            t.out
                .block()
                .jump(blockOf(flow.follow(new Edge.Handler(handler.row()), handler.target())));
          };
      if (caught.equals(Terms.TRUE)) {
        enter.run();
        return;
      }
      t.out.leaveIf(caught, enter);
    }
    outer.handlers().raise(exception, exactly);
  }

  /** The named locals of primitive type before an instruction. */
  List<Watch> watches(int index) {
    List<Watch> watches = new ArrayList<>();
    for (int slot = 0; slot < code.localCount(index) && watches.size() < 12; slot++) {
      Type type = code.local(index, slot).type();
      if (code.local(index, slot).isUsable()
          && !type.isReference()
          && code.declaration(index, slot) != null
          && describer.local(index, slot) instanceof Expr.Local local) {
        watches.add(new Watch(local.name(), local.type(), variables.local(slot, type)));
      }
    }
    return watches;
  }
}
