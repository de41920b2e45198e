package dev.bml.verifier.spec;

import dev.bml.attributes.MethodRef;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.library.JdkCollections;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.library.Model;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Program;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Looking up a string or a box in a set or map. Its value is read off the tables of the JDK's
 * contracts, so that it outlives writes elsewhere, and quantifiers over keys match across a change.
 */
final class Lookups {

  private final Hierarchy hierarchy;
  private final Lawfulness lawfulness;
  private final Evaluator evaluator;

  Lookups(Hierarchy hierarchy, Lawfulness lawfulness, Evaluator evaluator) {
    this.hierarchy = hierarchy;
    this.lawfulness = lawfulness;
    this.evaluator = evaluator;
  }

  /** Null if the call is no such lookup. */
  @Nullable Term value(Program.Target target, Env callee) {
    Value receiver = callee.self;
    if (receiver == null
        || !target.contract().isJdk()
        || callee.parameters.size() != 1
        || !JdkValues.isStringOrBox(callee.parameters.get(0).type())
        || !lawfulness.everywhere()) {
      return null;
    }
    Env env = callee.unfold(Lookups.class);
    Term key = Symbols.KEY.apply(callee.parameters.get(0).term());
    Function<MethodRef, Term> at =
        table -> Terms.select(evaluator.call(table, receiver, List.of(), true, env).term(), key);
    return switch (JdkCollections.lookup(hierarchy, target.contract())) {
      case CONTAINS -> at.apply(Model.MEMBERS);
      case CONTAINS_KEY -> at.apply(Model.KEYS);
      case GET -> Terms.ite(at.apply(Model.KEYS), at.apply(Model.VALUES), Terms.NULL);
      case NONE -> null;
    };
  }
}
