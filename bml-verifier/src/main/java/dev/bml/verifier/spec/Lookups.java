package dev.bml.verifier.spec;

import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Program;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Looking up a string or a box in a set or map. Its value is read off the tables of the JDK's
 * contracts, so that it outlives writes elsewhere, and quantifiers over keys match across a change.
 */
final class Lookups {
  private static final String MAP = "java/util/Map";
  private static final String SET = "java/util/Set";

  private final Specs specs;
  private final Env env;
  private final Value receiver;

  private Lookups(Specs specs, Env env, Value receiver) {
    this.specs = specs;
    this.env = env;
    this.receiver = receiver;
  }

  /** Whether objects of the type are compared by value, and ordered in line with that. */
  static boolean isValue(Type type) {
    return type.equals(Type.ClassType.STRING) || Symbols.unboxed(type) != null;
  }

  /** Null if the call is no such lookup. */
  static @Nullable Term value(Specs specs, Program.Target target, Env callee) {
    if (callee.self == null
        || !target.contract().isJdk()
        || callee.parameters.size() != 1
        || !isValue(callee.parameters.get(0).type())
        || !specs.analysis.collectionsAreLawful()) {
      return null;
    }
    Lookups lookups = new Lookups(specs, callee.unfold(Lookups.class), callee.self);
    Term key = Symbols.KEY.apply(callee.parameters.get(0).term());
    Predicate<String> of =
        owner ->
            specs.hierarchy.isSubtype(target.contract().type().type(), new Type.ClassType(owner));
    String name = target.method().name();
    if (name.equals("contains") && of.test(SET)) {
      return lookups.at("java/util/Collection", "members", "Flags", key);
    } else if (!of.test(MAP) || !(name.equals("containsKey") || name.equals("get"))) {
      return null;
    }
    Term present = lookups.at(MAP, "present", "Flags", key);
    return name.equals("get")
        ? Terms.ite(present, lookups.at(MAP, "table", "Table", key), Terms.NULL)
        : present;
  }

  private Term at(String owner, String name, String type, Term key) {
    MethodRef table = new MethodRef(owner, new Signature(name, "()Ldev/bml/jdk/" + type + ";"));
    return Terms.select(specs.calls.call(table, receiver, List.of(), true, env).term(), key);
  }
}
