package dev.bml.attributes.print;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Location;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prints expressions in JML's syntax, with source names and no needless parentheses. */
public final class BmlPrinter {
  // Precedences, loosest first. Those of the infix operators lie between these.
  private static final int CONDITIONAL = 0;
  private static final int RELATIONAL = 9;
  private static final int ADDITIVE = 11;
  private static final int PREFIX = 13;
  private static final int PRIMARY = 14;

  private final StringBuilder out = new StringBuilder();

  /** The names of variables in the text, which hide fields of the same name. */
  private final Set<String> variables = new HashSet<>();

  private BmlPrinter(Expr whole) {
    Exprs.forEach(
        whole,
        expr -> {
          String name = Atoms.variable(expr);
          if (name != null) {
            variables.add(name);
          }
        });
  }

  public static String print(Expr expr) {
    return new BmlPrinter(expr).expr(expr).out.toString();
  }

  public static String print(Location location) {
    return print(List.of(location));
  }

  public static String print(Frame frame) {
    return print(frame.locations());
  }

  private static String print(List<Location> locations) {
    BmlPrinter printer = new BmlPrinter(new Expr.NotModified(locations));
    printer.locations(locations);
    return printer.out.toString();
  }

  private BmlPrinter expr(Expr expr) {
    return operand(expr, CONDITIONAL);
  }

  private BmlPrinter operand(Expr operand, int loosest) {
    Expr expr = written(operand);
    boolean parentheses = precedence(expr) < loosest;
    text(parentheses ? "(" : "");
    String atom = Atoms.text(expr);
    if (atom != null) {
      text(atom);
    } else if (!operator(expr) && !heap(expr)) {
      jml(expr);
    }
    return text(parentheses ? ")" : "");
  }

  private boolean operator(Expr expr) {
    if (expr instanceof Expr.Binary e) {
      binary(e);
    } else if (expr instanceof Expr.Unary e) {
      boolean negate = e.operator() == Expr.UnaryOperator.NEGATE;
      text(negate ? "-" : e.operator() == Expr.UnaryOperator.NOT ? "!" : "~");
      operand(e.operand(), negate && isNegative(written(e.operand())) ? PRIMARY : PREFIX);
    } else if (expr instanceof Expr.Conditional e) {
      operand(e.condition(), CONDITIONAL + 1).text(" ? ").expr(e.whenTrue());
      text(" : ").expr(e.whenFalse());
    } else if (expr instanceof Expr.Cast e) {
      text("(" + Atoms.name(e.type()) + ") ").operand(e.operand(), PREFIX);
    } else if (expr instanceof Expr.InstanceOf e) {
      operand(e.operand(), RELATIONAL).text(" instanceof " + Atoms.name(e.tested()));
    } else if (expr instanceof Expr.Concat e) {
      for (int i = 0; i < e.parts().size(); i++) {
        text(i > 0 ? " + " : "").operand(e.parts().get(i), ADDITIVE + 1);
      }
    } else {
      return false;
    }
    return true;
  }

  private void binary(Expr.Binary e) {
    int own = precedence(e.operator());
    boolean groupsRight = e.operator() == Expr.BinaryOperator.IMPLIES;
    // JML chains comparisons, and does not let ==> and <== mix.
    Expr inner = written(groupsRight ? e.right() : e.left());
    boolean mixes =
        own == precedence(Expr.BinaryOperator.IMPLIES)
            && inner instanceof Expr.Binary b
            && b.operator() != e.operator();
    int grouping = mixes || own == RELATIONAL ? own + 1 : own;
    operand(e.left(), groupsRight ? own + 1 : grouping);
    text(" " + e.operator().symbol() + " ");
    operand(e.right(), groupsRight ? grouping : own + 1);
  }

  private boolean heap(Expr expr) {
    if (expr instanceof Expr.Field e) {
      member(e.receiver(), e.field().owner(), e.field().name());
    } else if (expr instanceof Expr.Length e) {
      operand(e.array(), PRIMARY).text(".length");
    } else if (expr instanceof Expr.Element e) {
      operand(e.array(), PRIMARY).text("[").expr(e.index()).text("]");
    } else if (expr instanceof Expr.Call e) {
      String name = e.method().signature().name();
      if (e.special()) {
        text("super." + name);
      } else {
        member(e.receiver(), e.method().owner(), name);
      }
      list("(", e.arguments(), ")");
    } else if (expr instanceof Expr.New e) {
      list("new " + Atoms.name(e.type()) + "(", e.arguments(), ")");
    } else if (expr instanceof Expr.ArrayLiteral e) {
      list("new " + Atoms.name(e.type()) + " {", e.elements(), "}");
    } else if (expr instanceof Expr.NewArray e) {
      String type = Atoms.name(e.type());
      int brackets = type.indexOf('[');
      text("new " + type.substring(0, brackets));
      e.lengths().forEach(length -> text("[").expr(length).text("]"));
      text(type.substring(Math.min(type.length(), brackets + 2 * e.lengths().size())));
    } else {
      return false;
    }
    return true;
  }

  private void jml(Expr expr) {
    if (expr instanceof Expr.Quantified e) {
      text("(\\" + e.quantifier().name().toLowerCase(Locale.ROOT) + " ");
      Type previous = null;
      for (Variable variable : e.variables()) {
        text(previous == null ? "" : ", ");
        text(variable.type().equals(previous) ? variable.name() : Atoms.declaration(variable));
        previous = variable.type();
      }
      if (!e.range().equals(Expr.BooleanLiteral.TRUE)) {
        text("; ").expr(e.range());
      }
      text("; ").expr(e.body()).text(")");
    } else if (expr instanceof Expr.Let e) {
      text("(\\let " + Atoms.declaration(e.variable()) + " = ").expr(e.value());
      text("; ").expr(e.body()).text(")");
    } else if (expr instanceof Expr.NotModified e) {
      text("\\not_modified(").locations(e.locations());
      text(")");
    } else if (expr instanceof Expr.AtLoopEntry e) {
      text("\\old(").expr(e.operand()).text(", \\LoopInit)");
    } else {
      list(keyword(expr) + "(", Exprs.children(expr), ")");
    }
  }

  private static String keyword(Expr expr) {
    if (expr instanceof Expr.Old) {
      return "\\old";
    } else if (expr instanceof Expr.Fresh) {
      return "\\fresh";
    } else if (expr instanceof Expr.TypeOf) {
      return "\\typeof";
    } else if (expr instanceof Expr.ElementType) {
      return "\\elemtype";
    } else if (expr instanceof Expr.NonNullElements) {
      return "\\nonnullelements";
    } else if (expr instanceof Expr.InvariantFor) {
      return "\\invariant_for";
    }
    throw new IllegalArgumentException("no syntax for " + expr);
  }

  private void locations(List<Location> locations) {
    text(locations.isEmpty() ? "\\nothing" : "");
    for (int i = 0; i < locations.size(); i++) {
      text(i > 0 ? ", " : "").location(locations.get(i));
    }
  }

  private void location(Location location) {
    if (location instanceof Location.Field l) {
      member(l.receiver(), l.field().owner(), l.field().name());
    } else if (location instanceof Location.AllFields l) {
      operand(l.receiver(), PRIMARY).text(".*");
    } else if (location instanceof Location.AllStatics l) {
      member(null, l.owner(), "*");
    } else if (location instanceof Location.Elements l) {
      operand(l.array(), PRIMARY).text("[").range(l.from(), l.to());
      text("]");
    } else if (location instanceof Location.Local l) {
      expr(l.variable());
    } else {
      text("\\everything");
    }
  }

  private void range(@Nullable Expr from, @Nullable Expr to) {
    if (from == null) {
      text(to == null ? "*" : "0");
    } else {
      expr(from);
    }
    if (!Objects.equals(from, to)) {
      text(" .. ");
      if (to == null) {
        text("*");
      } else {
        expr(to);
      }
    }
  }

  private void member(@Nullable Expr receiver, String owner, String name) {
    if (receiver == null) {
      text(Atoms.name(Type.ofInternalName(owner)) + ".");
    } else if (!(written(receiver) instanceof Expr.This) || variables.contains(name)) {
      operand(receiver, PRIMARY).text(".");
    }
    text(name);
  }

  private void list(String open, List<Expr> exprs, String close) {
    text(open);
    for (int i = 0; i < exprs.size(); i++) {
      text(i > 0 ? ", " : "").expr(exprs.get(i));
    }
    text(close);
  }

  private BmlPrinter text(String text) {
    out.append(text);
    return this;
  }

  /** The expression without the casts that the compiler put around it. */
  private static Expr written(Expr expr) {
    Expr inner = expr;
    while (inner instanceof Expr.Cast cast && cast.kind() != Expr.CastKind.EXPLICIT) {
      inner = cast.operand();
    }
    return inner;
  }

  private static boolean isNegative(Expr expr) {
    if (expr instanceof Expr.IntegerLiteral || expr instanceof Expr.FloatLiteral) {
      return Objects.requireNonNull(Atoms.text(expr)).startsWith("-");
    }
    return expr instanceof Expr.Unary e && e.operator() == Expr.UnaryOperator.NEGATE;
  }

  private static int precedence(Expr expr) {
    if (expr instanceof Expr.Binary e) {
      return precedence(e.operator());
    } else if (expr instanceof Expr.Conditional) {
      return CONDITIONAL;
    } else if (expr instanceof Expr.InstanceOf) {
      return RELATIONAL;
    } else if (expr instanceof Expr.Concat) {
      return ADDITIVE;
    }
    boolean prefix =
        expr instanceof Expr.Unary
            || expr instanceof Expr.Cast
            || expr instanceof Expr.NewArray
            || isNegative(expr);
    return prefix ? PREFIX : PRIMARY;
  }

  private static int precedence(Expr.BinaryOperator operator) {
    return switch (operator) {
      case EQUIVALENT, INEQUIVALENT -> 1;
      case IMPLIES, FOLLOWS -> 2;
      case OR -> 3;
      case AND -> 4;
      case BIT_OR -> 5;
      case BIT_XOR -> 6;
      case BIT_AND -> 7;
      case EQUAL, NOT_EQUAL -> 8;
      case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, SUBTYPE -> RELATIONAL;
      case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> 10;
      case ADD, SUBTRACT -> ADDITIVE;
      case MULTIPLY, DIVIDE, REMAINDER -> 12;
    };
  }
}
