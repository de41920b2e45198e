package dev.bml.compiler.link;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A parsed file, with the positions and parents of its trees. */
final class Source {
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final Map<Tree, Tree> parents = new HashMap<>();
  private final List<ClassTree> classes = new ArrayList<>();

  Source(CompilationUnitTree unit, SourcePositions positions) {
    this.unit = unit;
    this.positions = positions;
    Deque<Tree> open = new ArrayDeque<>(List.of(unit));
    while (!open.isEmpty()) {
      Tree tree = open.remove();
      if (tree instanceof ClassTree type) {
        classes.add(type);
      }
      for (Tree child : children(tree)) {
        if (parents.putIfAbsent(child, tree) == null) {
          open.add(child);
        }
      }
    }
    classes.sort(Comparator.comparingLong(this::end));
  }

  CompilationUnitTree unit() {
    return unit;
  }

  /** All trees of the file, in no order. */
  Set<Tree> trees() {
    return parents.keySet();
  }

  /** All classes of the file, in the order in which they end. */
  List<ClassTree> classes() {
    return classes;
  }

  long start(Tree tree) {
    return positions.getStartPosition(unit, tree);
  }

  long end(Tree tree) {
    return positions.getEndPosition(unit, tree);
  }

  boolean spansLine(Tree tree, int line) {
    return unit.getLineMap().getLineNumber(start(tree)) <= line
        && line <= unit.getLineMap().getLineNumber(end(tree));
  }

  /** The tree around this one. That of the compilation unit is the unit itself. */
  Tree parent(Tree tree) {
    return parents.getOrDefault(tree, unit);
  }

  /** The innermost class strictly around the tree. */
  @Nullable ClassTree classAround(Tree tree) {
    for (Tree at = parent(tree); at != unit; at = parent(at)) {
      if (at instanceof ClassTree type) {
        return type;
      }
    }
    return null;
  }

  /** The lambda, method, initialiser block or field that is or holds the tree. */
  Tree bodyAround(Tree tree) {
    Tree at = tree;
    while (at != unit
        && !(at instanceof LambdaExpressionTree)
        && !(parent(at) instanceof ClassTree)) {
      at = parent(at);
    }
    return at;
  }

  /** The package as the start of an internal name, such as {@code p/q/}. */
  String packagePrefix() {
    Tree name = unit.getPackageName();
    return name == null ? "" : name.toString().replace('.', '/') + "/";
  }

  /** The direct children, also of the kinds of tree that Java added after 17. */
  static List<Tree> children(Tree tree) {
    List<Tree> children = new ArrayList<>();
    tree.accept(
        new TreeScanner<@Nullable Void, @Nullable Void>() {
          @Override
          public @Nullable Void scan(@Nullable Tree child, @Nullable Void unused) {
            if (child != null) {
              children.add(child);
            }
            return null;
          }
        },
        null);
    return children;
  }

  /** Whether the tree, or one inside it, passes the test. */
  static boolean contains(Tree tree, Predicate<Tree> test) {
    Deque<Tree> open = new ArrayDeque<>(List.of(tree));
    while (!open.isEmpty()) {
      Tree next = open.pop();
      if (test.test(next)) {
        return true;
      }
      children(next).forEach(open::push);
    }
    return false;
  }

  static ExpressionTree bare(ExpressionTree tree) {
    return tree instanceof ParenthesizedTree inner ? bare(inner.getExpression()) : tree;
  }

  /** The last identifier of a name, type or call; otherwise the empty string. */
  static String lastName(Tree tree) {
    if (tree instanceof IdentifierTree name) {
      return name.getName().toString();
    } else if (tree instanceof MemberSelectTree select) {
      return select.getIdentifier().toString();
    } else if (tree instanceof MethodInvocationTree call) {
      return lastName(call.getMethodSelect());
    } else if (tree instanceof AnnotatedTypeTree type) {
      return lastName(type.getUnderlyingType());
    } else if (tree instanceof ParameterizedTypeTree type) {
      return lastName(type.getType());
    }
    return tree instanceof ParenthesizedTree inner ? lastName(inner.getExpression()) : "";
  }

  static boolean isLoop(Tree tree) {
    return switch (tree.getKind()) {
      case WHILE_LOOP, DO_WHILE_LOOP, FOR_LOOP, ENHANCED_FOR_LOOP -> true;
      default -> false;
    };
  }

  static boolean isEmptyBlock(@Nullable Tree tree) {
    return tree instanceof BlockTree block && block.getStatements().isEmpty();
  }

  static boolean isStep(Tree tree) {
    return switch (tree.getKind()) {
      case PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT -> true;
      default -> false;
    };
  }

  /** What an assignment, increment or decrement writes to. */
  static @Nullable ExpressionTree assigned(Tree tree) {
    if (tree instanceof AssignmentTree assignment) {
      return bare(assignment.getVariable());
    } else if (tree instanceof CompoundAssignmentTree assignment) {
      return bare(assignment.getVariable());
    }
    return isStep(tree) ? bare(((UnaryTree) tree).getExpression()) : null;
  }
}
