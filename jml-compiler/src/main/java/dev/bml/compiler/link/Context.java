package dev.bml.compiler.link;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.StatementTree;
import dev.bml.compiler.link.Node.Choice;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The statements around a place, innermost first, as far as they matter to jumps and throws. */
final class Context {
  private final @Nullable Context outer;
  private final @Nullable Layer layer;

  sealed interface Layer {}

  /** A loop, switch statement or labelled statement. */
  record Target(StatementTree statement, Node onBreak, @Nullable Node onContinue)
      implements Layer {}

  /** A switch expression. If it is compiled as a condition, it has two ways to go on. */
  record Result(Node next, @Nullable Node whenFalse, boolean savesStack) implements Layer {}

  /** A catch clause; without one, a finally block, or a generated handler that holds no source. */
  record Handler(@Nullable CatchTree clause, boolean isGenerated, Node entry) implements Layer {}

  /** Code that runs when control leaves: a finally block, a close, or an unlock. */
  record Cleanup(boolean isFinally, UnaryOperator<Node> before) implements Layer {}

  Context() {
    this(null, null);
  }

  private Context(@Nullable Context outer, @Nullable Layer layer) {
    this.outer = outer;
    this.layer = layer;
  }

  Context with(Layer inner) {
    return new Context(this, inner);
  }

  <T extends Layer> List<T> layers(Class<T> kind) {
    List<T> layers = new ArrayList<>();
    for (Context at = this; at != null; at = at.outer) {
      if (kind.isInstance(at.layer)) {
        layers.add(kind.cast(at.layer));
      }
    }
    return layers;
  }

  /** The cleanups on the way out to a layer, or out of the body if that is null. */
  List<Cleanup> cleanups(@Nullable Layer limit) {
    List<Cleanup> cleanups = new ArrayList<>();
    for (Context at = this; at != null && at.layer != limit; at = at.outer) {
      if (at.layer instanceof Cleanup cleanup) {
        cleanups.add(cleanup);
      }
    }
    return cleanups;
  }

  /** A jump out to a layer, through a fresh copy of each cleanup. */
  Node leave(@Nullable Layer limit, @Nullable Node destination) {
    Node node = destination == null ? new Choice() : destination;
    List<Cleanup> cleanups = cleanups(limit);
    for (int i = cleanups.size() - 1; i >= 0; i--) {
      node = cleanups.get(i).before().apply(node);
    }
    return node;
  }
}
