package dev.bml.verifier.spec;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Location;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.effect.HeapUse;
import dev.bml.verifier.effect.Mentions;
import dev.bml.verifier.effect.Part;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the state that the result of a pure method depends on. */
final class Footprints {

  private final Task task;
  private final Program program;
  private final JdkValues jdkValues;
  private final EffectAnalysis analysis;
  private final Heap heap;
  private final Regions frameRegions;
  private final Cases specCases;

  Footprints(
      Task task,
      Program program,
      JdkValues jdkValues,
      EffectAnalysis analysis,
      Heap heap,
      Regions frameRegions,
      Cases specCases) {
    this.task = task;
    this.program = program;
    this.jdkValues = jdkValues;
    this.analysis = analysis;
    this.heap = heap;
    this.frameRegions = frameRegions;
    this.specCases = specCases;
  }

  /** The values of that state, under a tag that tells it from other footprints of the method. */
  record Footprint(String tag, List<Term> values) {}

  /** Final fields count too while they are being set. */
  Footprint of(Program.Target target, Env callee) {
    Footprint settled = settledReads(target, callee);
    List<Unfinished> unfinished = callee.unfinished;
    if (target.contract().isJdk() || (unfinished.isEmpty() && task.initializing() == null)) {
      return settled;
    }
    Stream<FieldInfo> mentioned =
        new Mentions(program)
            .add(target.contract()).parts().stream()
                .flatMap(
                    part ->
                        part instanceof Part.Field named
                            ? Stream.of(named.field())
                            : Stream.empty());
    List<Term.Var> unsettled =
        Stream.concat(analysis.implementations(target).finals().stream(), mentioned)
            .filter(
                field ->
                    field.isFinal()
                        && (field.isStatic()
                            ? field.owner().equals(task.initializing())
                            : unfinished.stream()
                                .anyMatch(each -> each.type().equals(field.owner()))))
            .distinct()
            .map(heap::of)
            .toList();
    return unsettled.isEmpty() || settled.equals(everything(callee))
        ? settled
        : new Footprint(
            settled.tag() + unsettled.stream().map(Term.Var::name).toList(),
            Stream.concat(settled.values().stream(), unsettled.stream().map(callee.state::get))
                .toList());
  }

  private Footprint settledReads(Program.Target target, Env callee) {
    Contract contract = target.contract();
    Contract.Case bounded = contract.accessible();
    if (contract.has(Modifier.FUNCTION)) {
      return new Footprint("", List.of());
    } else if (bounded != null) {
      return accessed(bounded, callee);
    } else if (contract.isJdk()) {
      boolean fixed =
          target.method().signature().parameterTypes().stream().allMatch(jdkValues::isImmutable)
              && (!target.method().isVirtual() || jdkValues.isImmutable(contract.type().type()));
      return fixed ? new Footprint("", List.of()) : everything(callee);
    }
    Set<Part> parts = partsRead(target);
    if (parts == null) {
      boolean countsObjects =
          target.method().model() != null
              && Mentions.expressions(contract).stream()
                  .anyMatch(expr -> Exprs.contains(expr, HeapUse::rangesOverObjects));
      return countsObjects
          ? new Footprint(
              "all objects",
              List.of(callee.state.get(Heap.VERSION), callee.state.get(Heap.ALLOCATED)))
          : everything(callee);
    }
    List<Term.Var> variables =
        parts.stream().map(heap::of).sorted(Comparator.comparing(Term.Var::name)).toList();
    return new Footprint(
        variables.stream().map(Term.Var::name).toList().toString(),
        variables.stream().map(callee.state::get).toList());
  }

  private @Nullable Set<Part> partsRead(Program.Target target) {
    ClassSpec.ModelMethod model = target.method().model();
    if (target.isTransparent()) {
      Effects effects = analysis.effects(target.method());
      return effects.has(Effects.Flag.READS_ALL) ? null : effects.reads();
    } else if (model == null
        || !target.fixed()
        || (model.body() == null && !target.method().isStatic())) {
      return null;
    }
    Mentions mentions = new Mentions(program).add(target.contract());
    boolean closed =
        mentions.calls().stream()
                .allMatch(call -> call.method().equals(target.method()) || computesOnValues(call))
            && Mentions.expressions(target.contract()).stream()
                .noneMatch(
                    expr ->
                        Exprs.contains(
                            expr, part -> HeapUse.readsUnnamed(part, jdkValues::isImmutable)));
    boolean plain =
        mentions.parts().stream()
                .noneMatch(part -> part instanceof Part.Field named && named.field().isModel())
            && (model.body() != null
                || target.method().signature().parameterTypes().stream()
                    .allMatch(jdkValues::isImmutable));
    return closed && plain ? mentions.parts() : null;
  }

  private boolean computesOnValues(Program.Target call) {
    ClassInfo type = call.contract().type();
    return call.contract().isJdk()
        && jdkValues.computesOnValues(type)
        && (call.method().isProtocol()
            || call.method().signature().parameterTypes().stream()
                .allMatch(jdkValues::isImmutable));
  }

  private Footprint accessed(Contract.Case bounded, Env callee) {
    Frame frame = Objects.requireNonNull(bounded.spec().accessible());
    List<Term> values = new ArrayList<>();
    Env inner = callee.unfold(frame);
    for (Region region :
        frameRegions.withGroups(
            frame.locations(),
            bounded.declaredBy().owner().isJdk() ? inner : specCases.enter(bounded, inner).env())) {
      if (region instanceof Region.Cell cell && cell.field().footprint() != null) {
        return new Footprint("stamps", List.of(heap.stamps(callee.state)));
      } else if (region instanceof Region.Cell cell) {
        Term variable = callee.state.get(heap.of(cell.field()));
        values.add(cell.field().isStatic() ? variable : Terms.select(variable, cell.object()));
      } else if (region instanceof Region.Slice slice) {
        values.add(heap.row(callee.state, slice.element(), slice.array()));
      } else if (frame.locations().stream().anyMatch(Location.Members.class::isInstance)) {
        return new Footprint("stamps", List.of(heap.stamps(callee.state)));
      } else {
        return everything(callee);
      }
    }
    return new Footprint(values.isEmpty() ? "" : BmlPrinter.print(frame), values);
  }

  static Footprint everything(Env callee) {
    return new Footprint("everything", List.of(callee.state.get(Heap.VERSION)));
  }
}
