package dev.bml.verifier.proof;

import dev.bml.attributes.Proofs.Assertion;
import dev.bml.attributes.Proofs.Head;
import dev.bml.attributes.Proofs.Node;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.IlPrinter;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.result.ProblemKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The pieces of one method as assertions over a table of nodes. */
final class Encoded {
  static final String GIVEN = "given";
  static final String SHOW = "show";

  private static final Pattern SLOT = Pattern.compile("(local|stack)(\\d+)_[A-Z]+#(\\d{1,9})");
  private static final Pattern PARAMETER = Pattern.compile("parameter(\\d+)");

  private final NodeTable table = new NodeTable();
  private final Map<Term, Integer> indexes = new HashMap<>();
  private final Map<Integer, Term> terms = new HashMap<>();
  private final List<Assertion> assertions = new ArrayList<>();
  private final String ownRun;

  Encoded(List<Piece> pieces) {
    // Inlined callees have locals too. Those of the method itself were made first.
    ownRun =
        String.valueOf(
            pieces.stream()
                .flatMap(piece -> piece.steps().stream())
                .map(Piece::target)
                .filter(Objects::nonNull)
                .map(variable -> SLOT.matcher(variable.name()))
                .filter(Matcher::matches)
                .mapToInt(slot -> Integer.parseInt(slot.group(3)))
                .min()
                .orElse(-1));
    for (Piece piece : pieces) {
      assertions.add(
          new Assertion(
              piece.role(),
              piece.instruction(),
              piece.steps().stream().map(this::step).toList(),
              piece.next(),
              piece.next().size() == 2 ? term(piece.condition()) : -1));
    }
  }

  NodeTable table() {
    return table;
  }

  List<Assertion> assertions() {
    return assertions;
  }

  /** The term that a node stands for; null for a step. */
  @Nullable Term termAt(int index) {
    return terms.get(index);
  }

  /** Tells a changed translation from a changed proof. No verdict rests on it. */
  long digest() {
    long digest = 0;
    for (Node node : table.nodes()) {
      Head head = node.head();
      digest =
          mix(
              mix(digest, List.of(head.operator(), head.name(), head.sort()).hashCode()),
              node.operands().hashCode());
    }
    for (Assertion each : assertions) {
      digest =
          mix(
              digest,
              List.of(each.instruction(), each.steps(), each.next(), each.condition()).hashCode());
    }
    return digest;
  }

  private static long mix(long digest, int value) {
    return Long.rotateLeft((digest + value) * 0x9E3779B97F4A7C15L, 29);
  }

  private int step(Command step) {
    if (step instanceof Command.Assign assign) {
      return node(new Head("let", "", ""), List.of(assign.target(), assign.value()));
    } else if (step instanceof Command.Havoc havoc) {
      return node(new Head("any", "", ""), List.of(havoc.target()));
    } else if (step instanceof Command.Assume assume) {
      return node(new Head(GIVEN, "", ""), List.of(assume.formula()));
    }
    Command.Assert check = (Command.Assert) step;
    ProblemKind kind = check.obligation().kind();
    return node(
        new Head(SHOW, kind == ProblemKind.PROOF ? "inferred" : kind.key(), ""),
        List.of(check.formula()));
  }

  private int node(Head head, List<Term> operands) {
    List<Integer> numbers = new ArrayList<>();
    for (Term operand : operands) {
      numbers.add(term(operand));
    }
    return table.add(new Node(head, numbers));
  }

  private int term(Term term) {
    Integer index = indexes.get(term);
    if (index == null) {
      index = node(head(term), term instanceof Term.App app ? app.args() : List.of());
      indexes.put(term, index);
      terms.put(index, term);
    }
    return index;
  }

  private Head head(Term term) {
    String sort = name(term.sort());
    if (term instanceof Term.App app) {
      return new Head(app.op().name().toLowerCase(Locale.ROOT), app.symbol(), sort);
    } else if (term instanceof Term.Var variable) {
      Matcher slot = SLOT.matcher(variable.name());
      Matcher parameter = PARAMETER.matcher(variable.name());
      if (slot.matches() && slot.group(3).equals(ownRun)) {
        return new Head(slot.group(1), slot.group(2), sort);
      }
      return parameter.matches()
          ? new Head("parameter", parameter.group(1), sort)
          : new Head("variable", variable.name(), sort);
    } else if (term instanceof Term.Bound bound) {
      return new Head("bound", bound.name(), sort);
    } else if (term instanceof Term.TypeName type) {
      return new Head("type", type.type().sourceName(), sort);
    } else if (term instanceof Term.Text text) {
      return new Head("text", text.value(), sort);
    }
    // The decimal form of a double differs between releases of Java.
    return new Head(
        "literal",
        term instanceof Term.Floating number
            ? Double.toHexString(number.value())
            : IlPrinter.print(term),
        sort);
  }

  private static String name(Sort sort) {
    return sort instanceof Sort.Mapping map
        ? "[" + name(map.index()) + "]" + name(map.value())
        : ((Sort.Scalar) sort).name().toLowerCase(Locale.ROOT);
  }
}
