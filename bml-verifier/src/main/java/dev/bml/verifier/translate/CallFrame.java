package dev.bml.verifier.translate;

import static dev.bml.verifier.il.Terms.and;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Location;
import dev.bml.verifier.code.Effects;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.spec.Cases;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Regions;
import dev.bml.verifier.spec.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What one call may write. Where several cases apply, it is what they all allow. */
final class CallFrame {
  private final Translation t;
  private final Call call;
  private final List<Guarded> named = new ArrayList<>();
  private final List<Guarded> havocked = new ArrayList<>();
  private Term everything = Terms.FALSE;

  private record Guarded(Region region, Term guard) {}

  /** The effects are those of the callee's code or, for the JDK, of what it calls back. */
  CallFrame(Translation t, Call call, List<Cases.Entered> cases, Effects effects) {
    this.t = t;
    this.call = call;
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
    boolean trusted = cases.isEmpty() && t.program.policy().trusts(call.method().owner());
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
      return;
    }
    everything =
        t.out.keep(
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
    List<List<Region>> frames = bounded.stream().map(each -> regions(each, true)).toList();
    for (int i = 0; i < bounded.size(); i++) {
      for (Region region : regions(bounded.get(i), false)) {
        add(named, region, bounded.get(i), bounded, frames);
      }
      for (Region region : frames.get(i)) {
        add(havocked, region, bounded.get(i), bounded, frames);
      }
    }
    havocked.replaceAll(
        each -> new Guarded(each.region().map(t.out::keep), t.out.keep(each.guard())));
  }

  /** The fields of an object that is yet to be allocated are no concern of anyone's frame. */
  private List<Region> regions(Cases.Entered each, boolean groups) {
    List<Location> locations =
        each.spec().assignable().locations().stream()
            .filter(
                location ->
                    !call.allocates()
                        || !Exprs.contains(
                            new Expr.NotModified(List.of(location)), Expr.This.class::isInstance))
            .toList();
    return groups
        ? t.specs.regions.withGroups(locations, each.env())
        : t.specs.regions.named(locations, each.env());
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

  /** When the call may write anything. */
  Term everything() {
    return everything;
  }

  /** When the frame takes in whole parts of the heap. */
  Term vague() {
    return havocked.stream().anyMatch(each -> each.region() instanceof Region.Anywhere)
        ? Terms.TRUE
        : everything;
  }

  void permit() {
    String why =
        call.contract().cases().isEmpty() ? " has no contract, so it may write " : " may write ";
    t.writes.permit(
        call.site(), new Region.Everything(), everything, () -> call.callee() + why + "anything");
    Stream.concat(named.stream(), mapped())
        .forEach(
            each ->
                t.writes.permit(
                    call.site(),
                    each.region(),
                    each.guard(),
                    () -> call.callee() + " may write " + Outcomes.describe(each.region())));
  }

  /** A group may have come to map other objects' state since the caller's frame was read. */
  private Stream<Guarded> mapped() {
    return havocked.stream()
        .flatMap(
            each ->
                t.specs.regions.borrowed(each.region()).entrySet().stream()
                    .map(lent -> new Guarded(lent.getKey(), and(each.guard(), lent.getValue()))));
  }

  /** Says whether anything may have been written. */
  boolean havoc(Effects effects) {
    Scope scope = call.site().scope();
    havocked.forEach(each -> t.writes.havoc(each.region(), each.guard()));
    boolean leaks =
        call.passesThis()
            || (call.chains() && (effects.has(Effects.Flag.SEES_ALL) || !effects.writesNothing()));
    t.out.seldom(
        everything,
        t.inLoop,
        () ->
            t.writes.havocAll(
                scope, scope.constructor && !leaks ? Terms.not(scope.escaped) : Terms.FALSE));
    Value receiver = call.receiver();
    if (call.chains() && receiver != null) {
      // Through an override, a constructor can set the fields of the classes below its own too.
      t.out.defer(
          () ->
              t.heap.fields().stream()
                  .filter(
                      field ->
                          !field.isStatic()
                              && (t.hierarchy.isSubtype(call.method().owner(), field.owner())
                                  || (!field.isFinal()
                                      && effects.has(Effects.Flag.SEES_ALL)
                                      && !call.contract().isJdk()
                                      && t.hierarchy.isSubtype(
                                          field.owner(), call.method().owner())))
                              && !field.isObjectState())
                  .forEach(
                      field ->
                          t.writes.havoc(field, Heap.holder(field, receiver.term()), Terms.TRUE)));
    }

    boolean wrote = !havocked.isEmpty() || !everything.equals(Terms.FALSE);
    if (wrote && !call.hidden()) {
      t.out.assign(
          Heap.VERSION,
          Terms.ite(
              Terms.or(everything, Terms.or(havocked.stream().map(Guarded::guard).toList())),
              t.out.any("version", Sort.Scalar.TOKEN),
              Heap.VERSION));
    }
    return wrote;
  }
}
