package dev.bml.compiler.link;

import com.sun.source.tree.StatementTree;
import dev.bml.attributes.Edge;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * One point of a method's {@code CodeSpec}. A request has several sites where its code was copied.
 *
 * @param method the method whose code holds the place: for a lambda its synthetic method, for an
 *     instance initialiser each constructor that runs it, for a static one {@code <clinit>}
 * @param index the position among the sites of that method, which {@link Edge.After} and {@code
 *     Expr.Count} refer to. So every site must become a point, in this order.
 * @param loops the enclosing loops whose heads were requested, innermost first. A head's own loop
 *     comes first.
 * @param locals the parameters and local variables in scope that belong to this body or, in a
 *     lambda, to the bodies around it within the class. No two have the same name.
 * @param guard a condition that the clause must be made to depend on
 */
public record Site(
    Request request,
    ClassNode owner,
    MethodNode method,
    int index,
    List<Edge> edges,
    List<LoopHead> loops,
    List<Local> locals,
    Optional<Guard> guard) {
  public Site {
    edges = List.copyOf(edges);
    loops = List.copyOf(loops);
    locals = List.copyOf(locals);
  }

  /** A loop, and the index of the site that is the head of this copy of it. */
  public record LoopHead(StatementTree loop, int index) {}
}
