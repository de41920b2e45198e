package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Terms.and;

import dev.bml.attributes.Type;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Mentions;
import dev.bml.verifier.effect.Part;
import dev.bml.verifier.effect.Recursion;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The conditions under which a contract speaks of a call in a clause, which nobody runs. */
final class CallGuards {

  private final Program program;
  private final EffectAnalysis analysis;
  private final Recursion recursion;
  private final InvariantFormulas invariantFormulas;
  private final Measures measures;
  private final Cases specCases;
  private final Typing typing;
  private final NewObjects newObjects;
  private final Heap heap;

  CallGuards(
      Program program,
      EffectAnalysis analysis,
      Recursion recursion,
      InvariantFormulas invariantFormulas,
      Measures measures,
      Cases specCases,
      Typing typing,
      NewObjects newObjects,
      Heap heap) {
    this.newObjects = newObjects;
    this.heap = heap;
    this.program = program;
    this.analysis = analysis;
    this.recursion = recursion;
    this.invariantFormulas = invariantFormulas;
    this.measures = measures;
    this.specCases = specCases;
    this.typing = typing;
  }

  /** The formula that the call meets the precondition, and no case says that it throws. */
  Term admissible(Program.Target target, Env callee) {
    Env inner = callee.unfold(target.method());
    List<Cases.Entered> cases =
        target.contract().cases().stream().map(each -> specCases.enter(each, inner)).toList();
    Term throwing =
        Terms.or(
            cases.stream()
                .filter(Cases.Entered::isExceptional)
                .map(Cases.Entered::applies)
                .toList());
    return and(
        nonNullArguments(target, callee, inner),
        cases.isEmpty()
            ? Terms.TRUE
            : Terms.or(cases.stream().map(Cases.Entered::applies).toList()),
        Terms.not(throwing));
  }

  /** The formula that the call is one of those for which a case was proved. */
  Term proved(Program.Target target, Contract.Case each, Env callee) {
    return and(
        wellTyped(target, callee),
        constructed(target, callee),
        nonNullArguments(target, callee, callee),
        invariantsHold(target, callee, callee),
        notCircular(target, callee).equals(Terms.TRUE) ? Terms.TRUE : Terms.FALSE,
        specCases.enter(each, callee).applies());
  }

  Term nonNullArguments(Program.Target target, Env callee, Env env) {
    List<Type> types = target.method().signature().parameterTypes();
    return and(
        IntStream.range(0, types.size())
            .mapToObj(
                i ->
                    typing.nonNull(
                        callee.parameters.get(i).term(),
                        types.get(i),
                        target.contract().nonNull().get(i),
                        env))
            .toList());
  }

  /** The formula that the receiver and the arguments are values that a real call could have. */
  Term wellTyped(Program.Target target, Env callee) {
    List<Term> parts = new ArrayList<>();
    if (callee.self != null) {
      parts.add(Symbols.instanceOf(callee.self.term(), target.contract().type().type()));
    }
    List<Type> types = target.method().signature().parameterTypes();
    for (int i = 0; i < types.size(); i++) {
      parts.add(
          types.get(i).isIntegral()
              ? Arithmetic.inRange(Sorts.of(types.get(i)), callee.parameters.get(i).term())
              : Sorts.isObject(types.get(i)) || types.get(i) instanceof Type.ValueType
                  ? typing.hasType(callee.parameters.get(i).term(), types.get(i))
                  : Terms.TRUE);
    }
    return and(parts);
  }

  /**
   * A contract was proved for objects that exist and have their fields set. A clause can ask about
   * an object in a state before that, as the invariants of a new object are asked about at entry.
   */
  Term constructed(Program.Target target, Env callee) {
    if (target.contract().isJdk() || target.method().isConstructor()) {
      return Terms.TRUE;
    }
    List<Term> parts = new ArrayList<>();
    for (Value operand : objects(callee)) {
      if (!newObjects.mayBeNew(operand.term())
          && program.hierarchy().known(operand.type()).filter(ClassInfo::isJdk).isEmpty()) {
        parts.add(typing.exists(operand.term(), callee.state));
      }
    }
    for (Unfinished object : callee.unfinished) {
      fieldsUsed(target)
          .filter(
              field ->
                  !field.isStatic()
                      && !field.isModel()
                      && program.nullity().of(field) > 0
                      && program.hierarchy().isSubtype(field.owner(), object.type()))
          .forEach(
              field ->
                  parts.add(Terms.ne(heap.read(callee.state, field, object.object()), Terms.NULL)));
    }
    return and(parts);
  }

  private static List<Value> objects(Env callee) {
    return Stream.concat(Stream.ofNullable(callee.self), callee.parameters.stream())
        .filter(value -> value.type() instanceof Type.ClassType)
        .toList();
  }

  private Stream<FieldInfo> fieldsUsed(Program.Target target) {
    return Stream.concat(
            fieldsRead(target).stream(), analysis.implementations(target).finals().stream())
        .distinct();
  }

  /** While a method is verified, contracts that rest on its own count only for smaller calls. */
  Term notCircular(Program.Target target, Env callee) {
    Contract verified = callee.context.verified;
    boolean circular = verified != null && verified.pure() && recursion.leadsTo(target, verified);
    return circular
        ? Measures.below(measures.of(target.contract(), callee), callee.context.measure)
        : Terms.TRUE;
  }

  Term invariantsHold(Program.Target target, Env callee, Env env) {
    Contract contract = target.contract();
    return contract.isJdk() || contract.isHelper()
        ? Terms.TRUE
        : invariantFormulas.intact(objects(callee), fieldsRead(target), env);
  }

  private List<FieldInfo> fieldsRead(Program.Target target) {
    return Stream.concat(
            analysis.implementations(target).reads().stream(),
            new Mentions(program).add(target.contract()).parts().stream())
        .filter(Part.Field.class::isInstance)
        .map(part -> ((Part.Field) part).field())
        .filter(field -> !field.owner().isJdk())
        .toList();
  }
}
