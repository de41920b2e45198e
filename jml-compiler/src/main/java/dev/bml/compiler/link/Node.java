package dev.bml.compiler.link;

import dev.bml.compiler.link.Code.Exit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A node of a body's flow graph, as the source gives it. Paths through the graph spell the {@link
 * Step steps} that a compiler may have made of the body. Nodes are compared by identity.
 */
sealed interface Node {
  List<Node> successors();

  /** Any one of several ways to go on, which may be added later to close a cycle. */
  final class Choice implements Node {
    private final List<Node> alternatives = new ArrayList<>();

    Choice(Node... alternatives) {
      Collections.addAll(this.alternatives, alternatives);
    }

    Choice add(Node alternative) {
      alternatives.add(alternative);
      return this;
    }

    @Override
    public List<Node> successors() {
      return alternatives;
    }
  }

  /** Control passes a requested place. */
  final class Place implements Node {
    final Mark mark;
    final Node next;

    Place(Mark mark, Node next) {
      this.mark = mark;
      this.next = next;
    }

    @Override
    public List<Node> successors() {
      return List.of(next);
    }
  }

  /** The next instruction evaluates an expression under these handlers, though no step may. */
  final class Evaluation implements Node {
    final Context context;
    final Node next;

    Evaluation(Context context, Node next) {
      this.context = context;
      this.next = next;
    }

    @Override
    public List<Node> successors() {
      return List.of(next);
    }
  }

  /** One step of the code. */
  final class Event implements Node {
    final Predicate<Step> accepts;
    final BiFunction<Step, Exit, Node> route;

    /** The handlers that cover the step, or null where compilers differ in that. */
    final @Nullable Context context;

    /** The lambda that is created, or the variable that is stored to. */
    final @Nullable Object subject;

    private final List<Node> successors;

    Event(
        Predicate<Step> accepts,
        BiFunction<Step, Exit, Node> route,
        List<Node> successors,
        @Nullable Context context,
        @Nullable Object subject) {
      this.accepts = accepts;
      this.route = route;
      this.successors = successors;
      this.context = context;
      this.subject = subject;
    }

    @Override
    public List<Node> successors() {
      return successors;
    }
  }
}
