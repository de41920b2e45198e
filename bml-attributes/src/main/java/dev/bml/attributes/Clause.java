package dev.bml.attributes;

import java.util.List;

/**
 * An expression and where it was written.
 *
 * @param conjuncts the spans of {@link Expr#conjuncts}, one each, or none if they are not known
 */
public record Clause(Expr expr, Span span, List<Span> conjuncts) {
  public Clause {
    conjuncts = List.copyOf(conjuncts);
  }

  public Clause(Expr expr, Span span) {
    this(expr, span, List.of());
  }
}
