package dev.bml.compiler.link;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.VariableTree;
import dev.bml.attributes.Edge;
import dev.bml.compiler.link.Code.Exit;
import dev.bml.compiler.link.LoopFlow.HiddenArray;
import dev.bml.compiler.link.LoopFlow.HiddenIndex;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Which variable each slot holds on each edge. This follows the stores rather than the variable
 * table, whose ranges miss the ends of blocks.
 */
final class Slots {
  private final Body body;
  private final Alignment alignment;
  private final Code code;
  private final Scopes scopes;
  private final Constants constants;
  private final Map<Edge, Map<Object, Integer>> onEdge = new HashMap<>();
  private final Map<Integer, Map<Object, Integer>> before = new HashMap<>();
  private final TreeSet<Integer> open = new TreeSet<>();
  private final Map<Object, LocalVariableNode> entries = new HashMap<>();
  private final Map<Object, String> descriptors = new HashMap<>();
  private final Set<Object> stored = new HashSet<>();
  private final List<VariableTree> outer;

  Slots(Body body, Alignment alignment, Scopes scopes, Constants constants) {
    this.body = body;
    this.alignment = alignment;
    this.code = alignment.code();
    this.scopes = scopes;
    this.constants = constants;
    this.outer =
        body.declaration() instanceof LambdaExpressionTree lambda
            ? scopes.at(new Anchor(Anchor.Side.BEFORE, lambda))
            : List.of();
    flow(Exit.ENTRY, parameters());
    while (!open.isEmpty()) {
      run(Objects.requireNonNull(open.pollFirst()));
    }
  }

  /** The variables in scope at a place, given the edges that lead there. */
  List<Local> at(Anchor anchor, List<Edge> edges) {
    Map<Object, Integer> held = new HashMap<>(onEdge.getOrDefault(edges.get(0), Map.of()));
    edges.forEach(
        edge -> held.entrySet().retainAll(onEdge.getOrDefault(edge, Map.of()).entrySet()));
    Map<String, Local> locals = new LinkedHashMap<>();
    if (anchor.side() == Anchor.Side.HEAD && anchor.tree() instanceof EnhancedForLoopTree loop) {
      Local element = local(loop.getVariable(), nextElement(loop, held));
      locals.put(element.name(), element);
    }
    for (VariableTree variable : scopes.at(anchor)) {
      Integer slot = held.get(variable);
      if (slot != null || !scopes.isBinding(variable)) {
        Local local = local(variable, slot == null ? absent(variable) : new Local.Slot(slot));
        locals.putIfAbsent(local.name(), local);
      }
    }
    return List.copyOf(locals.values());
  }

  /** The variables that the instructions just before one push as its last operands, by position. */
  Map<Integer, VariableTree> loadedBefore(int index, int operands) {
    Map<Integer, VariableTree> loaded = new HashMap<>();
    for (int back = 1;
        back <= operands && code.get(index - back) instanceof VarInsnNode load;
        back++) {
      for (Map.Entry<Object, Integer> held : before.getOrDefault(index, Map.of()).entrySet()) {
        if (held.getValue() == load.var && held.getKey() instanceof VariableTree variable) {
          loaded.put(operands - back, variable);
        }
      }
    }
    return loaded;
  }

  /** Takes captured variables' types from the body around, since a lambda's table lacks them. */
  void inherit(Slots around) {
    for (VariableTree variable : body.captured().values()) {
      LocalVariableNode entry = around.entries.get(variable);
      if (entry != null) {
        entries.put(variable, entry);
      }
    }
  }

  private static Local.Storage nextElement(EnhancedForLoopTree loop, Map<Object, Integer> held) {
    Integer array = held.get(new HiddenArray(loop));
    Integer index = held.get(new HiddenIndex(loop));
    return array != null && index != null
        ? new Local.NextElement(array, index)
        : new Local.Unavailable(
            "'%s' has no value yet at the head of its loop; use \\count, or assert in the body"
                .formatted(loop.getVariable().getName()));
  }

  private Local.Storage absent(VariableTree variable) {
    if (constants.of(variable) != null) {
      return new Local.Folded();
    }
    String reason;
    if (outer.contains(variable)) {
      reason = "the lambda's code does not use '%s', so its value is not captured; use it there";
    } else if (variable.getInitializer() != null && !stored.contains(variable)) {
      reason =
          "the compiler left out '%s', since no code reads it; give ecj -preserveAllLocals, or"
              + " make it a ghost variable";
    } else {
      reason = "'%s' may not have been assigned here; give it a value first";
    }
    return new Local.Unavailable(reason.formatted(variable.getName()));
  }

  private Local local(VariableTree variable, Local.Storage storage) {
    LocalVariableNode entry = entries.get(variable);
    return new Local(
        variable.getName().toString(),
        variable,
        entry == null ? descriptors.get(variable) : entry.desc,
        entry == null ? null : entry.signature,
        storage);
  }

  private Map<Object, Integer> parameters() {
    Map<Object, Integer> held = new HashMap<>();
    int slot = (body.method().access & Opcodes.ACC_STATIC) == 0 ? 1 : 0;
    Type[] types = Type.getArgumentTypes(body.method().desc);
    for (int i = 0; i < types.length; slot += types[i].getSize(), i++) {
      int declared = i - body.firstParameter();
      VariableTree variable =
          declared >= 0 && declared < body.parameters().size()
              ? body.parameters().get(declared)
              : body.captured().get(i);
      if (variable != null) {
        held.put(variable, slot);
        descriptors.put(variable, types[i].getDescriptor());
        note(variable, code.variable(slot, 0));
      }
    }
    return held;
  }

  private void run(int index) {
    Map<Object, Integer> held = Objects.requireNonNull(before.get(index));
    for (Exit handler : code.handlers(index)) {
      flow(handler, held);
    }
    int slot = code.storedSlot(index);
    if (slot >= 0) {
      Map<Object, Integer> changed = new HashMap<>(held);
      boolean wide = code.opcode(index) == Opcodes.LSTORE || code.opcode(index) == Opcodes.DSTORE;
      changed.values().removeIf(other -> other == slot || (wide && other == slot + 1));
      alignment
          .subject(index)
          .ifPresent(
              variable -> {
                changed.put(variable, slot);
                note(variable, code.variable(slot, index + 1));
              });
      held = changed;
    }
    for (Exit exit : code.exits(index)) {
      flow(exit, held);
    }
  }

  private void note(Object variable, @Nullable LocalVariableNode entry) {
    stored.add(variable);
    if (entry != null) {
      entries.putIfAbsent(variable, entry);
    }
  }

  private void flow(Exit exit, Map<Object, Integer> held) {
    onEdge.put(exit.edge(), held);
    Map<Object, Integer> known = before.get(exit.target());
    if (known == null || !held.entrySet().containsAll(known.entrySet())) {
      Map<Object, Integer> common = known == null ? held : new HashMap<>(known);
      if (known != null) {
        common.entrySet().retainAll(held.entrySet());
      }
      before.put(exit.target(), common);
      open.add(exit.target());
    }
  }
}
