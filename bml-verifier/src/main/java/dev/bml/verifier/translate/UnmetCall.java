package dev.bml.verifier.translate;

import dev.bml.attributes.Type;
import dev.bml.verifier.code.Effects;
import dev.bml.verifier.code.Part;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.spec.Value;
import org.jspecify.annotations.Nullable;

/**
 * The runs of a call on which a waived check before it has failed. The callee's contract then
 * promises nothing, and only the bound on its effects is known.
 */
final class UnmetCall {
  private final Translation t;
  private final Call call;
  private @Nullable Block block;

  /** Begins the call's checks. */
  UnmetCall(Translation t, Call call) {
    this.t = t;
    this.call = call;
    t.out.startCall();
  }

  /** Ends the call's checks, and goes on with the runs that have passed them. */
  void divert() {
    t.out.leaveIf(
        Terms.or(t.out.unmet(), meetsStoredNull(), Terms.bool(Satisfiability.hasFailed(t, call))),
        () -> {
          block = block == null ? t.out.newBlock() : block;
          t.out.block().jump(block);
        });
    t.out.startCall();
  }

  /** The callee is verified for heaps in which non-null fields are not null. */
  private Term meetsStoredNull() {
    if (t.heap.nullStored().equals(Terms.FALSE) || call.contract().isJdk()) {
      return Terms.FALSE;
    }
    Effects effects = effects();
    return effects.has(Effects.Flag.READS_ALL) || effects.reads().stream().anyMatch(this::isNonNull)
        ? t.heap.nullStored()
        : Terms.FALSE;
  }

  private Effects effects() {
    return t.analysis.effects(call.target(), call.types());
  }

  private boolean isNonNull(Part part) {
    return part instanceof Part.Field named && t.program.nullity().of(named.field()) > 0;
  }

  /** Lets the diverted runs make the call too, and gives the result of all runs. */
  @Nullable Term join(@Nullable Term result) {
    if (block == null) {
      return result;
    }
    Var joined = result == null ? null : t.out.variable("result", Sorts.of(call.resultType()));
    Block after = t.out.newBlock();
    leave(joined, result, after);
    t.out.continueAt(block);
    leave(joined, run(), after);
    t.out.continueAt(after);
    return joined == null ? null : t.out.keep(joined);
  }

  private void leave(@Nullable Var joined, @Nullable Term result, Block after) {
    if (joined != null && result != null) {
      t.out.assign(joined, result);
    }
    t.out.block().jump(after);
  }

  private @Nullable Term run() {
    Site site = call.site();
    Effects effects = effects();
    t.mark(
        Command.Event.ABSTRACTION,
        site.place(),
        "the call of "
            + call.callee()
            + " at line "
            + site.place().line()
            + ", which promises nothing where its contract is not met");
    OpaqueCalls opaque = new OpaqueCalls(t, site);
    opaque.permit(call.callee(), effects);
    if (!effects.writesNothing() && !call.contract().isJdk()) {
      for (Value operand : call.operands()) {
        t.specs.invariants.touch(operand, site.scope().env);
        t.exposures.written(site, operand);
      }
    }
    opaque.havoc(effects, call.passesThis() || call.chains());
    Value receiver = call.receiver();
    if (call.chains() && receiver != null) {
      t.out.defer(
          () ->
              t.heap.fields().stream()
                  .filter(
                      field ->
                          !field.isStatic()
                              && t.hierarchy.isSubtype(call.method().owner(), field.owner()))
                  .forEach(
                      field ->
                          t.writes.havoc(field, Heap.holder(field, receiver.term()), Terms.TRUE)));
    }
    if (call.method().isConstructor()
        || effects.has(Effects.Flag.WRITES_ALL)
        || effects.writes().stream().anyMatch(this::isNonNull)) {
      t.heap.mayStoreNull(
          Terms.or(
              call.arguments().stream()
                  .filter(argument -> argument.type().isReference())
                  .map(argument -> Terms.eq(argument.term(), Terms.NULL))
                  .toList()));
    }
    // That the call can throw is a part of the problem that is waived.
    t.out.leaveIf(
        t.out.any("throws", Sort.Scalar.BOOL),
        () -> {
          Term thrown = opaque.exception();
          t.out.assume(Symbols.EXCUSED.apply(thrown));
          site.raise(thrown, null, call.callee() + " throws");
        });
    Type type = call.resultType();
    return call.allocates()
        ? t.heap.allocate(type)
        : type == Type.Primitive.VOID ? null : t.specs.typing.any("result", type);
  }
}
