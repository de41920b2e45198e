package dev.bml.verifier.prove;

import dev.bml.attributes.Type;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.program.JavaLang;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Picks the inputs that a failure has to do with. Parameters are always among them. */
final class Relevance {
  private Relevance() {}

  /** Those whose terms the query uses. */
  static List<Watch> inputs(List<Watch> inputs, Set<Term> used) {
    return relevant(inputs, used, true);
  }

  private static List<Watch> relevant(List<Watch> watches, Set<Term> used, boolean parameters) {
    List<Watch> kept = new ArrayList<>();
    for (Watch watch : watches) {
      Term term = watch.term();
      boolean parameter = parameters && term instanceof Term.Var variable && variable.temporary();
      if (parameter
          || used.contains(term)
          || (!watch.type().isReference() && readsFrom(term, used))) {
        kept.add(trimmed(watch, used));
      }
    }
    return kept;
  }

  private static boolean readsFrom(Term term, Set<Term> used) {
    return term instanceof Term.App read && read.op() == Op.SELECT && used.contains(read.arg(0));
  }

  private static Watch trimmed(Watch watch, Set<Term> used) {
    Term size = watch.size();
    if (watch.type() instanceof Type.ValueType
        || watch.type().equals(Type.ClassType.STRING)
        || JavaLang.unboxed(watch.type()) != null
        || Values.isEnum(watch)) {
      return watch;
    } else if (watch.type() instanceof Type.ArrayType
        || (Values.isList(watch) && readsFrom(watch.parts().get(0).term(), used))) {
      return watch.with(size, watch.parts().stream().map(part -> trimmed(part, used)).toList());
    }
    return watch.with(
        size != null && used.contains(size) ? size : null, relevant(watch.parts(), used, false));
  }
}
