package dev.bml.compiler.source;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;

/** A source file with Java's syntax tree. */
public record JavaUnit(SourceFile file, CompilationUnitTree tree, SourcePositions positions) {
  /** Where a tree starts; negative for one that the parser made up. */
  public int start(Tree node) {
    return (int) positions.getStartPosition(tree, node);
  }

  /** Where a tree ends; negative for one that the parser made up. */
  public int end(Tree node) {
    return (int) positions.getEndPosition(tree, node);
  }

  public Range range(Tree node) {
    return new Range(start(node), end(node));
  }
}
