package dev.bml.compiler.outline;

import dev.bml.compiler.source.JavaUnit;
import dev.bml.compiler.source.SourceFile;
import dev.bml.compiler.syntax.BodyClause;
import dev.bml.compiler.syntax.Import;
import dev.bml.compiler.syntax.Modifiers;
import java.util.List;
import java.util.Set;

/**
 * The declarations of one file with their JML.
 *
 * @param packageModifiers those of the package, in a {@code package-info.java}
 * @param classes all of them, local and anonymous ones too, each after the one around it
 */
public record FileOutline(
    JavaUnit unit,
    List<Import> imports,
    Modifiers packageModifiers,
    List<ClassOutline> classes,
    List<Stretch> stretches) {

  public SourceFile file() {
    return unit.file();
  }

  /**
   * The clauses between two neighbouring tokens of a body.
   *
   * @param scopeEnd where the ghost locals declared here go out of scope
   * @param counts whether a clause mentions {@code \count}
   * @param labels the words that stand where {@code \old} has its label
   */
  public record Stretch(
      ClassOutline owner,
      List<BodyClause> clauses,
      int offset,
      int scopeEnd,
      boolean counts,
      Set<String> labels) {}
}
