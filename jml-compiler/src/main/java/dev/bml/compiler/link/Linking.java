package dev.bml.compiler.link;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import dev.bml.compiler.link.Links.Refusal;
import dev.bml.compiler.link.Points.Point;
import dev.bml.compiler.link.Site.LoopHead;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** One run of the linker. Requests are known by their indexes. */
final class Linking {
  private static final String AMBIGUOUS =
      "the class file does not show where this clause belongs; put a simple statement before it, or"
          + " if you use ecj, give it -preserveAllLocals";
  private static final String NO_CODE =
      "the compiler left no code for this place; put a statement next to the clause";

  private final Members members;
  private final Source source;
  private final List<Request> requests;
  private final Map<Integer, Anchor> anchors = new TreeMap<>();
  private final Map<Anchor, List<Integer>> byAnchor = new HashMap<>();
  private final Map<Integer, Refusal> refused = new TreeMap<>();
  private final Set<Integer> linked = new HashSet<>();
  private final List<Site> sites = new ArrayList<>();

  Linking(Members members, List<Request> requests) {
    this.members = members;
    this.source = members.source();
    this.requests = requests;
  }

  static List<StatementTree> loopsAround(Source source, Anchor anchor) {
    List<StatementTree> loops = new ArrayList<>();
    if (anchor.side() == Anchor.Side.HEAD) {
      loops.add((StatementTree) anchor.tree());
    }
    Tree body = source.bodyAround(anchor.tree());
    for (Tree at = anchor.tree(); at != body; at = source.parent(at)) {
      Tree around = source.parent(at);
      boolean beforeHead =
          around instanceof ForLoopTree loop
              ? loop.getInitializer().contains(at)
              : around instanceof EnhancedForLoopTree each && at == each.getExpression();
      if (Source.isLoop(around) && !beforeHead) {
        loops.add((StatementTree) around);
      }
    }
    return loops;
  }

  Links run() {
    for (int i = 0; i < requests.size(); i++) {
      anchor(i);
    }
    Bodies bodies = new Bodies(members, byAnchor);
    Map<Body, List<Integer>> byBody = new LinkedHashMap<>();
    anchors.forEach(
        (request, anchor) -> {
          try {
            for (Body body : bodies.holding(anchor.tree())) {
              byBody.computeIfAbsent(body, b -> new ArrayList<>()).add(request);
            }
          } catch (LinkException e) {
            refuse(request, e);
          }
        });
    byBody.forEach(
        (body, inBody) -> {
          try {
            link(bodies, body, inBody);
          } catch (LinkException e) {
            inBody.forEach(request -> refuse(request, e));
          }
        });
    List<Request> dead =
        anchors.keySet().stream()
            .filter(request -> !linked.contains(request) && !refused.containsKey(request))
            .map(requests::get)
            .toList();
    return new Links(sites, dead, List.copyOf(refused.values()));
  }

  private void anchor(int request) {
    try {
      Anchor anchor =
          requests.get(request) instanceof Request.Head head
              ? new Anchor(Anchor.Side.HEAD, head.loop())
              : Anchor.at(source, offset(request));
      anchors.put(request, anchor);
      byAnchor.computeIfAbsent(anchor, a -> new ArrayList<>()).add(request);
    } catch (LinkException e) {
      refuse(request, e);
    }
  }

  private void link(Bodies bodies, Body body, List<Integer> inBody) {
    Alignment alignment = bodies.align(body);
    Points points = new Points(alignment);
    Slots slots = bodies.slots(body);
    Set<Integer> placed = new HashSet<>();
    for (int index = 0; index < points.all().size(); index++) {
      Point point = points.all().get(index);
      int request = point.mark().request();
      Anchor anchor = Objects.requireNonNull(anchors.get(request));
      placed.add(request);
      sites.add(
          new Site(
              requests.get(request),
              body.owner(),
              body.method(),
              index,
              point.edges(),
              heads(points, index, anchor),
              slots.at(anchor, point.origins()),
              Optional.ofNullable(point.mark().guard())));
    }
    linked.addAll(placed);
    Set<Integer> live = alignment.live();
    for (int request : inBody) {
      String doubt = alignment.doubts().get(request);
      if (doubt != null) {
        refuse(request, doubt);
      } else if (points.ambiguous().contains(request)) {
        refuse(request, AMBIGUOUS);
      } else if (live.contains(request) && !placed.contains(request)) {
        refuse(request, NO_CODE);
      }
    }
  }

  private List<LoopHead> heads(Points points, int index, Anchor anchor) {
    List<LoopHead> heads = new ArrayList<>();
    for (StatementTree loop : loopsAround(source, anchor)) {
      List<Integer> asked = byAnchor.get(new Anchor(Anchor.Side.HEAD, loop));
      Set<Integer> nearest = asked == null ? Set.of() : points.nearest(index, asked.get(0));
      if (nearest.size() > 1) {
        refuse(points.all().get(index).mark().request(), AMBIGUOUS);
      } else {
        nearest.forEach(head -> heads.add(new LoopHead(loop, head)));
      }
    }
    return heads;
  }

  private long offset(int request) {
    return requests.get(request) instanceof Request.Head head
        ? source.start(head.loop())
        : ((Request.At) requests.get(request)).offset();
  }

  private void refuse(int request, String message) {
    refused.putIfAbsent(request, new Refusal(requests.get(request), offset(request), message));
  }

  private void refuse(int request, LinkException cause) {
    String message = String.valueOf(cause.getMessage());
    refused.putIfAbsent(request, new Refusal(requests.get(request), cause.offset(), message));
  }
}
