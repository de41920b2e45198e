package dev.bml.verifier.frame;

import static dev.bml.verifier.il.Terms.and;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Location;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.frame.CallFrame.Guarded;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.spec.Cases;
import dev.bml.verifier.spec.ContractReasons;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Regions;
import dev.bml.verifier.spec.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Works out what a call may write, holds that to the frames in force, and havocs it. */
public final class CallFrames {

  private final Program program;
  private final Hierarchy hierarchy;
  private final Emitter out;
  private final Heap heap;
  private final FrameChecks frameChecks;
  private final Regions frameRegions;
  private final HeapWrites heapWrites;

  public CallFrames(
      Program program,
      Hierarchy hierarchy,
      Emitter out,
      Heap heap,
      FrameChecks frameChecks,
      Regions frameRegions,
      HeapWrites heapWrites) {
    this.program = program;
    this.hierarchy = hierarchy;
    this.out = out;
    this.heap = heap;
    this.frameChecks = frameChecks;
    this.frameRegions = frameRegions;
    this.heapWrites = heapWrites;
  }

  /** The effects are those of the callee's code or, for the JDK, of what it calls back. */
  public CallFrame of(Call call, List<Cases.Entered> cases, Effects effects) {
    List<Guarded> named = new ArrayList<>();
    List<Guarded> havocked = new ArrayList<>();
    Term everything = Terms.FALSE;
    Contract contract = call.contract();
    boolean inferred =
        (cases.isEmpty() && call.target().isTransparent())
            // A constructor that only sets up its object needs no frame to say so.
            || (call.method().isConstructor()
                && call.target().isTransparent()
                && effects.writesNothing()
                && cases.stream().allMatch(each -> each.source().hasDefaultFrame()))
            || (call.method().isProtocol()
                && !contract.isJdk()
                && (cases.isEmpty() || effects.writesNothing()));
    boolean trusted = cases.isEmpty() && program.policy().trusts(call.method().owner());
    if (contract.isJdk()
        || Policy.isRecordMember(call.method())
        || (inferred && !contract.pure() && !trusted)) {
      everything = Terms.bool(effects.has(Effects.Flag.WRITES_ALL));
      effects
          .writes()
          .forEach(part -> named.add(new Guarded(new Region.Anywhere(part), Terms.TRUE)));
      havocked.addAll(named);
    }
    if (contract.pure() || trusted || inferred) {
      return new CallFrame(call, named, havocked, everything);
    }
    everything =
        out.keep(
            and(
                cases.stream()
                    .map(
                        each ->
                            each.source().writesEverything()
                                ? Terms.TRUE
                                : Terms.not(each.applies()))
                    .toList()));
    List<Cases.Entered> bounded =
        cases.stream().filter(each -> !each.source().writesEverything()).toList();
    List<List<Region>> frames = bounded.stream().map(each -> regions(call, each, true)).toList();
    for (int i = 0; i < bounded.size(); i++) {
      for (Region region : regions(call, bounded.get(i), false)) {
        add(named, region, bounded.get(i), bounded, frames);
      }
      for (Region region : frames.get(i)) {
        add(havocked, region, bounded.get(i), bounded, frames);
      }
    }
    havocked.replaceAll(each -> new Guarded(each.region().map(out::keep), out.keep(each.guard())));
    return new CallFrame(call, named, havocked, everything);
  }

  /** The fields of an object that is yet to be allocated are no concern of anyone's frame. */
  private List<Region> regions(Call call, Cases.Entered each, boolean groups) {
    List<Location> locations =
        each.spec().assignable().locations().stream()
            .filter(
                location ->
                    !call.allocates()
                        || !Exprs.contains(
                            new Expr.NotModified(List.of(location)), Expr.This.class::isInstance))
            .toList();
    return groups
        ? frameRegions.withGroups(locations, each.env())
        : frameRegions.named(locations, each.env());
  }

  private static void add(
      List<Guarded> into,
      Region region,
      Cases.Entered own,
      List<Cases.Entered> all,
      List<List<Region>> frames) {
    List<Term> guard = new ArrayList<>(List.of(own.applies()));
    for (int j = 0; j < all.size(); j++) {
      if (!all.get(j).equals(own)) {
        // A wider region of one case is written only as far as the other's narrower ones reach.
        boolean wider = region instanceof Region.Whole;
        guard.add(
            Terms.implies(
                all.get(j).applies(),
                wider
                    ? Regions.allowed(region, frames.get(j), Terms.integer(Long.MAX_VALUE))
                    : Regions.meets(region, frames.get(j))));
      }
    }
    for (int i = 0; i < into.size(); i++) {
      if (into.get(i).region().equals(region)) {
        into.set(i, new Guarded(region, Terms.or(into.get(i).guard(), and(guard))));
        return;
      }
    }
    into.add(new Guarded(region, and(guard)));
  }

  public void permit(CallFrame frame) {
    Call call = frame.call();
    String why =
        call.contract().cases().isEmpty() ? " has no contract, so it may write " : " may write ";
    frameChecks.permit(
        call.site(),
        new Region.Everything(),
        frame.everything(),
        () -> call.callee() + why + "anything");
    Stream.concat(frame.named().stream(), mapped(frame))
        .forEach(
            each ->
                frameChecks.permit(
                    call.site(),
                    each.region(),
                    each.guard(),
                    () -> call.callee() + " may write " + each.region().describe()));
  }

  /** A group may have come to map other objects' state since the caller's frame was read. */
  private Stream<Guarded> mapped(CallFrame frame) {
    return frame.havocked().stream()
        .flatMap(
            each ->
                frameRegions.borrowed(each.region(), frame.call().env()).entrySet().stream()
                    .map(
                        shared ->
                            new Guarded(shared.getKey(), and(each.guard(), shared.getValue()))));
  }

  /** Says whether anything may have been written. */
  public boolean havoc(CallFrame frame, Effects effects) {
    Call call = frame.call();
    List<Guarded> havocked = frame.havocked();
    Term everything = frame.everything();
    Reason open = ContractReasons.leftOpenBy(call.contract());
    Routine routine = call.site().routine();
    havocked.forEach(each -> heapWrites.havoc(open, each.region(), each.guard()));
    boolean leaks =
        call.passesThis()
            || (call.chains() && (effects.has(Effects.Flag.SEES_ALL) || !effects.writesNothing()));
    out.chooseUnlikely(
        everything,
        call.site().nesting().inLoop(),
        () ->
            heapWrites.havocAll(
                open,
                routine,
                routine.constructor && !leaks ? Terms.not(routine.escaped) : Terms.FALSE));
    Value receiver = call.receiver();
    if (call.chains() && receiver != null) {
      // Through an override, a constructor can set the fields of the classes below its own too.
      out.defer(
          () ->
              heap.fields().stream()
                  .filter(
                      field ->
                          !field.isStatic()
                              && (hierarchy.isSubtype(call.method().owner(), field.owner())
                                  || (!field.isFinal()
                                      && effects.has(Effects.Flag.SEES_ALL)
                                      && !call.contract().isJdk()
                                      && hierarchy.isSubtype(field.owner(), call.method().owner())))
                              && !field.isObjectState())
                  .forEach(
                      field ->
                          heapWrites.havoc(
                              open, field, Heap.holder(field, receiver.term()), Terms.TRUE)));
    }

    boolean wrote = !havocked.isEmpty() || !everything.equals(Terms.FALSE);
    if (wrote && !call.hidden()) {
      out.assign(
          Heap.VERSION,
          Terms.ite(
              Terms.or(everything, Terms.or(havocked.stream().map(Guarded::guard).toList())),
              out.any(Reason.WRITE, "version", Sort.Scalar.TOKEN),
              Heap.VERSION));
    }
    return wrote;
  }
}
