package dev.bml.compiler.link;

import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.bml.compiler.link.Anchor.Side;
import dev.bml.compiler.link.Node.Place;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the builders of one flow graph share. Graphs are built backwards, from a body's end. */
final class Flow {
  final Members members;
  final Source source;
  final Scopes scopes;
  final Constants constants;
  final Code code;

  /** Whether the graph describes ecj's code, which omits more than javac's. */
  final boolean ecj;

  private final Dialect dialect;
  private final Map<Anchor, List<Integer>> requests;
  private final Map<Integer, String> doubts = new HashMap<>();

  /** The kinds of code that there are graphs for, in the order in which they are tried. */
  enum Dialect {
    JAVAC,
    ECJ,
    ECJ_WITHOUT_UNREAD_LOCALS
  }

  Flow(
      Members members,
      Scopes scopes,
      Constants constants,
      Map<Anchor, List<Integer>> requests,
      Code code,
      Dialect dialect) {
    this.members = members;
    this.source = members.source();
    this.scopes = scopes;
    this.constants = constants;
    this.requests = requests;
    this.code = code;
    this.dialect = dialect;
    this.ecj = dialect != Dialect.JAVAC;
  }

  Node statement(StatementTree tree, Context context, Node next) {
    return new StatementFlow(this, context).statement(tree, next);
  }

  Node statements(List<? extends StatementTree> trees, Context context, Node next) {
    Node node = next;
    for (int i = trees.size() - 1; i >= 0; i--) {
      node = statement(trees.get(i), context, node);
    }
    return node;
  }

  ExpressionFlow expressions(Context context) {
    return new ExpressionFlow(this, context, false);
  }

  Node places(Side side, Tree tree, Node next) {
    return places(side, tree, null, next);
  }

  Node places(Side side, Tree tree, @Nullable Guard guard, Node next) {
    Node node = next;
    List<Integer> here = requests.getOrDefault(new Anchor(side, tree), List.of());
    for (int i = here.size() - 1; i >= 0; i--) {
      node = new Place(new Mark(here.get(i), guard), node);
    }
    return node;
  }

  /** Notes that the places in a block with no statements cannot be linked. */
  void doubt(Tree emptyBlock, String message) {
    for (Side side : Side.values()) {
      requests
          .getOrDefault(new Anchor(side, emptyBlock), List.of())
          .forEach(request -> doubts.put(request, message));
    }
  }

  Map<Integer, String> doubts() {
    return doubts;
  }

  /** Whether the compiler may have given the variable no slot. */
  boolean mayDrop(VariableTree variable) {
    return variable.getName().isEmpty()
        || switch (dialect) {
          case JAVAC -> !code.hasVariableTable() && constants.of(variable) != null;
          case ECJ -> false;
          case ECJ_WITHOUT_UNREAD_LOCALS ->
              constants.of(variable) != null || !scopes.isRead(variable);
        };
  }
}
