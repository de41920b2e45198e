package dev.bml.compiler.link;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which local variables a place in the source can name. */
final class Scopes {
  private final Source source;
  private final Map<Tree, List<VariableTree>> declared = new HashMap<>();

  Scopes(Source source) {
    this.source = source;
  }

  /**
   * The variables in scope, innermost first, up to the enclosing class. Pattern variables are
   * included up to the end of their block, so names may repeat.
   */
  List<VariableTree> at(Anchor anchor) {
    List<VariableTree> found = new ArrayList<>();
    if (anchor.side() == Anchor.Side.END) {
      addDeclaredIn(anchor.tree(), null, found);
    } else if (anchor.tree() instanceof ForLoopTree loop && anchor.side() == Anchor.Side.HEAD) {
      loop.getInitializer().forEach(initialiser -> found.addAll(declaredBy(initialiser)));
    }
    found.addAll(before(anchor.tree()));
    return found;
  }

  /** The variable that a name at this tree means, if it is one of the same class's bodies. */
  @Nullable VariableTree find(Tree tree, String name) {
    return before(tree).stream()
        .filter(variable -> variable.getName().contentEquals(name))
        .findFirst()
        .orElse(null);
  }

  boolean isBinding(VariableTree variable) {
    return source.parent(variable) instanceof BindingPatternTree;
  }

  /** Whether any code uses the variable's value, other than to update the variable. */
  boolean isRead(VariableTree variable) {
    Tree scope = source.parent(variable);
    if (isBinding(variable) || scope instanceof CaseTree) {
      scope = source.bodyAround(variable);
    }
    return Source.contains(
        scope,
        tree ->
            tree instanceof IdentifierTree name
                && name.getName().equals(variable.getName())
                && !isOnlyWritten(name)
                && find(name, name.getName().toString()) == variable);
  }

  private boolean isOnlyWritten(IdentifierTree name) {
    return Source.assigned(source.parent(name)) == name;
  }

  private List<VariableTree> before(Tree tree) {
    List<VariableTree> found = new ArrayList<>();
    for (Tree at = tree; at != source.unit(); at = source.parent(at)) {
      Tree around = source.parent(at);
      if (around instanceof ClassTree) {
        break;
      } else if (around instanceof VariableTree variable) {
        if (!(source.parent(variable) instanceof ClassTree)) {
          found.add(variable);
        }
      } else if (!isOutsideHeader(around, at)) {
        addDeclaredIn(around, at, found);
      }
    }
    return found;
  }

  private static boolean isOutsideHeader(Tree around, Tree child) {
    if (around instanceof TryTree attempt) {
      return child instanceof CatchTree || child == attempt.getFinallyBlock();
    }
    return around instanceof EnhancedForLoopTree loop && child != loop.getStatement();
  }

  private void addDeclaredIn(Tree around, @Nullable Tree limit, List<VariableTree> found) {
    int outermost = found.size();
    for (Tree child : Source.children(around)) {
      if (child == limit) {
        break;
      }
      found.addAll(outermost, declaredBy(child));
    }
  }

  /** What a tree declares for its later siblings. */
  private List<VariableTree> declaredBy(Tree tree) {
    List<VariableTree> variables = declared.get(tree);
    if (variables == null) {
      variables = new ArrayList<>();
      if (tree instanceof VariableTree variable) {
        variables.add(variable);
      } else if (tree instanceof CaseTree group && group.getBody() == null) {
        for (Tree statement : group.getStatements()) {
          if (statement instanceof VariableTree variable) {
            variables.add(variable);
          }
        }
      } else if (letsBindingsOut(tree)) {
        for (Tree child : Source.children(tree)) {
          if (!(child instanceof StatementTree)
              || tree instanceof BindingPatternTree
              || tree instanceof LabeledStatementTree) {
            variables.addAll(declaredBy(child));
          }
        }
      }
      declared.put(tree, variables);
    }
    return variables;
  }

  private static boolean letsBindingsOut(Tree tree) {
    return switch (tree.getKind()) {
      case IF, WHILE_LOOP, DO_WHILE_LOOP, FOR_LOOP, LABELED_STATEMENT -> true;
      case PARENTHESIZED, LOGICAL_COMPLEMENT, CONDITIONAL_AND, CONDITIONAL_OR, INSTANCE_OF -> true;
      default -> tree.getKind().name().contains("PATTERN");
    };
  }
}
