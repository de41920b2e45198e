package dev.bml.attributes.print;

import dev.bml.attributes.Proofs;
import dev.bml.attributes.Proofs.Assertion;
import dev.bml.attributes.Proofs.Role;
import dev.bml.attributes.Type;
import dev.bml.attributes.check.Instructions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/** Prints the assertions of one method's proof, each at its instruction. */
final class ProofDump {
  private static final int SHORT_LINE = 90;

  private final Lines lines;
  private final List<Proofs.Node> nodes;
  private final Proofs.Method proof;
  private final List<String> names = new ArrayList<>();
  private final NavigableMap<Integer, List<Integer>> waiting = new TreeMap<>();
  private final Map<String, List<Local>> locals = new HashMap<>();
  private final Map<String, String> parameters = new HashMap<>();

  private record Local(String name, int start, int end) {}

  ProofDump(
      Lines lines, List<Proofs.Node> nodes, Proofs.Method proof, @Nullable MethodNode method) {
    this.lines = lines;
    this.nodes = nodes;
    this.proof = proof;
    Map<String, Integer> taken = new HashMap<>();
    for (Assertion assertion : proof.assertions()) {
      int at = assertion.instruction();
      // What belongs to the outcome of an instruction is shown below it.
      boolean below = assertion.role() == Role.PART || assertion.role() == Role.REPEAT;
      waiting
          .computeIfAbsent(2 * at + (below ? 1 : 0), unused -> new ArrayList<>())
          .add(names.size());
      String stem =
          switch (assertion.role()) {
            case ENTRY -> "Entry";
            case INSTRUCTION -> "A" + at;
            case PART -> at < 0 ? "Entry" : "A" + at;
            case LOOP -> "Loop" + at;
            case REPEAT -> "Repeat" + at;
          };
      int copy = taken.merge(stem, 1, Integer::sum) - 1;
      names.add(copy == 0 ? stem : stem + "." + copy);
    }
    if (method != null && method.localVariables != null) {
      readNames(method);
    }
  }

  private void readNames(MethodNode method) {
    Instructions code = new Instructions(method);
    for (LocalVariableNode local : method.localVariables) {
      locals
          .computeIfAbsent(String.valueOf(local.index), unused -> new ArrayList<>())
          .add(new Local(local.name, code.indexOf(local.start), code.indexOf(local.end)));
    }
    int slot = (method.access & Opcodes.ACC_STATIC) == 0 ? 1 : 0;
    for (Type type : proof.signature().parameterTypes()) {
      parameters.put(String.valueOf(parameters.size()), local(String.valueOf(slot), 0));
      slot += type == Type.Primitive.LONG || type == Type.Primitive.DOUBLE ? 2 : 1;
    }
  }

  /** A variable's range starts after the store that gives it its first value. */
  private String local(String slot, int instruction) {
    for (Local local : locals.getOrDefault(slot, List.of())) {
      if (local.start() <= instruction + 1 && instruction < local.end()) {
        return local.name();
      }
    }
    return "lv(" + slot + ")";
  }

  void facts() {
    proof.facts().stream()
        .filter(fact -> !fact.text().isEmpty())
        .forEach(fact -> lines.add(2, "inferred " + fact.text()));
  }

  /** Prints what has not been printed yet and stands before this instruction. */
  void upTo(int instruction) {
    while (!waiting.isEmpty() && waiting.firstKey() <= 2L * instruction) {
      waiting.pollFirstEntry().getValue().forEach(this::print);
    }
  }

  private void print(int index) {
    Assertion assertion = proof.assertions().get(index);
    ProofTerms terms =
        new ProofTerms(
            nodes,
            slot -> local(slot, assertion.instruction()),
            position -> parameters.getOrDefault(position, "parameter" + position));
    List<String> next = assertion.next().stream().map(names::get).toList();
    String last =
        switch (next.size()) {
          case 0 -> "true";
          case 1 -> next.get(0);
          default ->
              "("
                  + terms.term(assertion.condition(), 1)
                  + " ? "
                  + next.get(0)
                  + " : "
                  + next.get(1)
                  + ")";
        };
    String line = "{ " + names.get(index) + ":";
    for (int i = 0; i <= assertion.steps().size(); i++) {
      String part =
          i < assertion.steps().size() ? terms.step(assertion.steps().get(i)) : last + " }";
      if (i > 0 && line.length() + part.length() > SHORT_LINE) {
        lines.add(6, line);
        line = "   ";
      }
      line += " " + part;
    }
    lines.add(6, line);
  }
}
