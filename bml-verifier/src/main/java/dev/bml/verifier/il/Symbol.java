package dev.bml.verifier.il;

import java.util.ArrayList;
import java.util.List;

/** An uninterpreted function. The name decides the sorts. */
public record Symbol(String name, List<Sort> parameters, Sort result) {
  public static Symbol of(String name, Sort result, Sort... parameters) {
    return new Symbol(name, List.of(parameters), result);
  }

  public Term apply(Term... args) {
    return apply(List.of(args));
  }

  /** Each argument is brought to its parameter's sort, which is how a solver learns that sort. */
  public Term apply(List<Term> args) {
    List<Term> sorted = new ArrayList<>();
    for (int i = 0; i < args.size(); i++) {
      sorted.add(Terms.as(parameters.get(i), args.get(i)));
    }
    return new Term.App(Op.APPLY, result, name, sorted);
  }

  public boolean heads(Term term) {
    return term instanceof Term.App app && app.symbol().equals(name);
  }
}
