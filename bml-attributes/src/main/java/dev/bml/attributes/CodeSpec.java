package dev.bml.attributes;

import java.util.List;

/**
 * The clauses inside a method's body, as points that are spliced into its control-flow graph.
 *
 * <p>A point is like an added {@code nop}: it takes over some edges that all lead to one
 * instruction, and its own edge {@link Edge.After} leads on to that instruction. No edge enters two
 * points. A statement has several points where the compiler copied or threaded its place.
 *
 * @param addedCasts the {@code checkcast} instructions that stand for no cast in the source
 */
public record CodeSpec(List<Point> points, List<Integer> addedCasts) {
  public CodeSpec {
    points = List.copyOf(points);
    addedCasts = List.copyOf(addedCasts);
  }

  /** Says nothing of casts, so that each may be a written one. */
  public CodeSpec(List<Point> points) {
    this(points, List.of());
  }

  /** A statement that runs whenever control takes one of the edges. */
  public record Point(List<Edge> edges, Statement statement) {
    public Point {
      edges = List.copyOf(edges);
    }
  }
}
