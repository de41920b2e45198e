package dev.bml.compiler.desugar;

import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.syntax.Case;
import dev.bml.compiler.syntax.MethodClause;
import java.util.ArrayList;
import java.util.List;

/** Flattens nested specification cases. */
public final class NestedCases {
  private static final int MAX_CASES = 256;

  private NestedCases() {}

  /** One case for each way through the alternatives, with the shared clauses copied into it. */
  public static List<Case> flatten(Case nested) {
    return expand(nested.clauses()).stream()
        .map(clauses -> new Case(nested.behavior(), nested.modifiers(), nested.at(), clauses))
        .toList();
  }

  private static List<List<MethodClause>> expand(List<MethodClause> clauses) {
    List<List<MethodClause>> ways = List.of(new ArrayList<>());
    for (MethodClause clause : clauses) {
      if (!(clause instanceof MethodClause.Nested nested)) {
        ways.forEach(way -> way.add(clause));
      } else if (!nested.alternatives().isEmpty()) {
        ways = branch(ways, nested);
      }
    }
    return ways;
  }

  private static List<List<MethodClause>> branch(
      List<List<MethodClause>> ways, MethodClause.Nested nested) {
    List<List<MethodClause>> longer = new ArrayList<>();
    for (List<MethodClause> alternative : nested.alternatives()) {
      for (List<MethodClause> tail : expand(alternative)) {
        for (List<MethodClause> way : ways) {
          List<MethodClause> joined = new ArrayList<>(way);
          joined.addAll(tail);
          longer.add(joined);
        }
        if (longer.size() > MAX_CASES) {
          throw new CompileError(
              nested.keyword().at(), Message.TOO_LARGE, "nested case", MAX_CASES, "alternatives");
        }
      }
    }
    return longer;
  }
}
