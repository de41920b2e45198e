package dev.bml.verifier.alias;

import dev.bml.verifier.bytecode.Codes;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.pointsto.Thing;
import dev.bml.verifier.support.Memo;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Opcodes;

/** Whether the things that a write hits can belong to two holders, and how they get to one. */
final class Owners {
  private final PointsTo pointsTo;
  private final Codes codes;
  private final PartIndex parts;
  private final Memo<List<Object>, Links> links = new Memo<>();
  private final Memo<Links, Optional<Body>> sharing = new Memo<>();

  Owners(PointsTo pointsTo, Codes codes, PartIndex parts) {
    this.pointsTo = pointsTo;
    this.codes = codes;
    this.parts = parts;
  }

  Links links(Hit hit) {
    return links.get(
        List.of(hit.holder(), hit.written()),
        unused -> new Links(parts, pointsTo, codes, hit.holder(), hit.written()));
  }

  Optional<Body> sharing(Hit hit) {
    return hit.holder().isStatic || hit.written().isEmpty()
        ? Optional.empty()
        : sharing.get(
            links(hit), found -> Sharing.find(parts, pointsTo.calls(), codes, hit.holder(), found));
  }

  /**
   * A clause that reaches other holders, or ranges over all objects, has parts in common with
   * theirs.
   */
  boolean isOwned(Hit hit) {
    Holder holder = hit.holder();
    return !holder.isStatic
        && Collections.disjoint(holder.entries, holder.paths)
        && holder.reads.stream()
            .noneMatch(
                read ->
                    read.thing() == null
                        && hit.clauses().contains(read.clause())
                        && (read.field() == null || !read.field().isStatic()))
        && holder.entries.stream().noneMatch(entry -> entry.is(Opcodes.ACC_SYNTHETIC))
        && holder.things.stream().noneMatch(Thing::isCrowd)
        && sharing(hit).isEmpty();
  }
}
