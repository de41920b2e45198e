package dev.bml.verifier.call;

import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.library.JdkTypes;
import dev.bml.verifier.library.JdkWrites;
import dev.bml.verifier.library.Model;
import dev.bml.verifier.pointsto.Nulls;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.pointsto.Thing;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.Lawfulness;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What follows for a call of the JDK from where its collections come from. */
final class CollectionCalls {
  private final Hierarchy hierarchy;
  private final PointsTo pointsTo;
  private final Emitter out;
  private final Evaluator evaluator;
  private final Checks checks;
  private final Lawfulness lawfulness;

  CollectionCalls(
      Hierarchy hierarchy,
      PointsTo pointsTo,
      Emitter out,
      Evaluator evaluator,
      Checks checks,
      Lawfulness lawfulness) {
    this.hierarchy = hierarchy;
    this.pointsTo = pointsTo;
    this.out = out;
    this.evaluator = evaluator;
    this.checks = checks;
    this.lawfulness = lawfulness;
  }

  /** Null for a call that a concatenation makes, and for one that is not at hand. */
  private @Nullable Operation op(Call call) {
    Operation op = pointsTo.solution().call(call.instruction());
    return op == null || op.target() == null ? null : op;
  }

  void before(Call call) {
    Operation op = op(call);
    if (op == null) {
      return;
    }
    int skipped = op.operands.size() - call.operands().size();
    for (int i = skipped; i < op.operands.size(); i++) {
      lawfulness.state(call.operands().get(i - skipped), op.things(i));
    }
    Value receiver = call.receiver();
    if (receiver != null
        && call.contract().isJdk()
        && pointsTo.nulls().isTrusted(op)
        && !Nulls.givesElement(op)) {
      MethodRef test =
          is(receiver, JdkTypes.MAP)
              ? Model.HOLDS_NULL_VALUE
              : is(receiver, JdkTypes.COLLECTION) ? Model.HOLDS_NULL : null;
      if (test != null) {
        out.assume(Reason.NON_NULL_ELEMENTS, Terms.not(ask(test, receiver, call)));
      }
    }
    if (call.contract().isJdk() && !call.method().isConstructor()) {
      JdkWrites.of(call.contract())
          .forEach(
              (operand, throughIterator) -> checkModifiable(call, op, operand, throughIterator));
    }
  }

  void after(Call call, @Nullable Term result) {
    Operation op = op(call);
    if (op != null && result != null && call.resultType().isReference()) {
      lawfulness.state(
          new Value(result, call.resultType()), call.allocates() ? op.things(0) : op.things());
      if (pointsTo.nulls().isTrusted(op) && Nulls.givesElement(op)) {
        out.assume(Reason.NON_NULL_ELEMENTS, Terms.ne(result, Terms.NULL));
      }
    }
  }

  /** Names the distant code because of which the JDK's contract says little. */
  Optional<Gap> gap(Call call) {
    Operation op = call.contract().isJdk() ? op(call) : null;
    return op == null
        ? Optional.empty()
        : IntStream.range(0, op.operands.size())
            .boxed()
            .flatMap(i -> pointsTo.unlawful().among(op.things(i)).stream())
            .findFirst()
            .map(
                cause ->
                    Gap.limit(
                        "the contract of "
                            + call.callee()
                            + ", which promises little for "
                            + cause));
  }

  private void checkModifiable(Call call, Operation op, int operand, boolean throughIterator) {
    Value changed = call.operands().get(operand);
    boolean collection = is(changed, JdkTypes.COLLECTION) || is(changed, JdkTypes.MAP);
    Set<Operation> sources = op.sources(operand);
    List<Operation> known =
        sources.stream()
            .filter(
                source ->
                    !source.things().isEmpty()
                        && source.things().stream().allMatch(Thing::isUnmodifiable))
            .toList();
    if (known.isEmpty()
        || call.contract().cases().stream().allMatch(Contract.Case::writesEverything)
        || !(collection
            || (throughIterator
                && known.size() == sources.size()
                && is(changed, JdkTypes.ITERATOR)))) {
      return;
    }
    Site site = call.site();
    Operation maker = Objects.requireNonNullElse(known.get(0).things().iterator().next().site, op);
    Term modifiable =
        known.size() == sources.size()
            ? Terms.FALSE
            : Terms.not(
                ask(
                    is(changed, JdkTypes.MAP) ? Model.READ_ONLY_MAP : Model.READ_ONLY,
                    changed,
                    call));
    checks.checkOrThrow(
        site,
        Terms.or(modifiable, checks.tolerates(site, JdkTypes.UNSUPPORTED_OPERATION)),
        JdkTypes.UNSUPPORTED_OPERATION,
        () ->
            site.obligation(
                    ProblemKind.PRECONDITION,
                    "this call of "
                        + call.callee()
                        + " can throw UnsupportedOperationException, as it changes an unmodifiable collection")
                .help(
                    "change a copy, such as new ArrayList<>(list); the collection comes from "
                        + maker.where()));
  }

  private boolean is(Value value, Type type) {
    return hierarchy.isSubtype(value.type(), type);
  }

  private Term ask(MethodRef test, Value collection, Call call) {
    return evaluator.call(test, collection, List.of(), true, call.env()).term();
  }
}
