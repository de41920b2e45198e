package dev.bml.compiler.link;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnionTypeTree;
import dev.bml.compiler.link.Code.Exit;
import dev.bml.compiler.link.Context.Handler;
import dev.bml.compiler.link.Step.Kind;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Pairs the rows of the exception table with catch clauses and finally blocks, by their nesting.
 */
final class Handlers {
  private final Code code;
  private final Steps steps;

  Handlers(Code code, Steps steps) {
    this.code = code;
    this.steps = steps;
  }

  /** The handlers that cover an instruction and may hold code of the source, innermost first. */
  List<Exit> covering(int index) {
    Set<Integer> targets = new HashSet<>();
    return code.handlers(index).stream()
        .filter(row -> targets.add(row.target()) && !isGenerated(row))
        .toList();
  }

  /** What each handler that covers an instruction stands for; empty if they do not fit. */
  Map<Exit, Handler> match(int index, Context context) {
    List<Exit> rows = covering(index);
    Map<Exit, Handler> matched = new LinkedHashMap<>();
    for (Handler handler : context.layers(Handler.class)) {
      if (matched.size() < rows.size() && fits(handler, code.caught(rows.get(matched.size())))) {
        matched.put(rows.get(matched.size()), handler);
      } else if (handler.clause() == null) {
        return Map
            .of(); // Only a catch clause can be missing: ecj drops one that cannot be reached.
      }
    }
    return matched.size() == rows.size() ? matched : Map.of();
  }

  /** Whether an instruction may enter a handler at all. */
  boolean mayThrow(int index) {
    int opcode = code.opcode(index);
    return opcode > Opcodes.ALOAD
        && code.storedSlot(index) < 0
        && !code.isIdle(index)
        && !Code.isReturn(opcode);
  }

  private static boolean fits(Handler handler, @Nullable String caught) {
    CatchTree clause = handler.clause();
    if (clause == null || caught == null) {
      return clause == null
          && (caught == null || (handler.isGenerated() && caught.equals("java/lang/Throwable")));
    }
    Tree type = clause.getParameter().getType();
    List<? extends Tree> names =
        type instanceof UnionTypeTree union ? union.getTypeAlternatives() : List.of(type);
    return names.stream().anyMatch(name -> Erasures.isNamed(caught, Source.lastName(name)));
  }

  /** Releases a lock, wraps a record accessor's exception, or is ecj's addSuppressed. */
  private boolean isGenerated(Exit row) {
    int start = row.target();
    Step first = steps.from(start);
    Step second = first.kind() == Kind.STORE ? steps.from(start + 1) : first;
    if (code.caught(row) != null) {
      return second.kind() == Kind.THROW
          && second.name().equals("java/lang/MatchException")
          && "java/lang/Throwable".equals(code.caught(row));
    }
    return second.kind() == Kind.UNLOCK
        || (code.opcode(start + 2) == Opcodes.IFNONNULL
            && code.opcode(start + 8) == Opcodes.IF_ACMPEQ
            && code.member(start + 11).equals("addSuppressed"));
  }
}
