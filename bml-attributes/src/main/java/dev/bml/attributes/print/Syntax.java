package dev.bml.attributes.print;

import static dev.bml.attributes.print.Phrase.written;
import static dev.bml.attributes.print.Precedence.ADDITIVE;
import static dev.bml.attributes.print.Precedence.CONDITIONAL;
import static dev.bml.attributes.print.Precedence.PREFIX;
import static dev.bml.attributes.print.Precedence.PRIMARY;
import static dev.bml.attributes.print.Precedence.RELATIONAL;

import dev.bml.attributes.Expr;
import dev.bml.attributes.ExprVisitor;
import dev.bml.attributes.Type;
import java.util.List;
import java.util.Locale;

/** How each kind of node is written in JML, and how tightly it binds. */
final class Syntax implements ExprVisitor<Phrase> {
  private static final Syntax RULES = new Syntax();

  private Syntax() {}

  static Phrase of(Expr expr) {
    return expr.accept(RULES);
  }

  @Override
  public Phrase visit(Expr.BooleanLiteral e) {
    return primary().text(String.valueOf(e.value()));
  }

  @Override
  public Phrase visit(Expr.IntegerLiteral e) {
    return number(Atoms.integer(e));
  }

  @Override
  public Phrase visit(Expr.FloatLiteral e) {
    return number(Atoms.floating(e.value(), e.type() == Type.Primitive.FLOAT));
  }

  @Override
  public Phrase visit(Expr.StringLiteral e) {
    return primary().text(Atoms.quoted(e.value(), '"'));
  }

  @Override
  public Phrase visit(Expr.NullLiteral e) {
    return primary().text("null");
  }

  @Override
  public Phrase visit(Expr.ClassLiteral e) {
    return primary().text(Atoms.name(e.value()) + ".class");
  }

  @Override
  public Phrase visit(Expr.TypeLiteral e) {
    return primary().text("\\type(" + Atoms.name(e.value()) + ")");
  }

  @Override
  public Phrase visit(Expr.NamedConstant e) {
    return primary().text(e.name());
  }

  @Override
  public Phrase visit(Expr.This e) {
    return primary().variable("this");
  }

  @Override
  public Phrase visit(Expr.Parameter e) {
    return primary().variable(e.name());
  }

  @Override
  public Phrase visit(Expr.Local e) {
    return primary().variable(e.name());
  }

  @Override
  public Phrase visit(Expr.Ghost e) {
    return primary().variable(e.variable().name());
  }

  @Override
  public Phrase visit(Expr.Bound e) {
    return primary().variable(e.variable().name());
  }

  @Override
  public Phrase visit(Expr.Result e) {
    return primary().variable("\\result");
  }

  @Override
  public Phrase visit(Expr.Thrown e) {
    return primary().variable(e.name());
  }

  @Override
  public Phrase visit(Expr.Stack e) {
    return primary().variable("st(" + e.index() + ")");
  }

  @Override
  public Phrase visit(Expr.StackSize e) {
    return primary().variable("cntr");
  }

  @Override
  public Phrase visit(Expr.Count e) {
    return primary().variable("\\count");
  }

  @Override
  public Phrase visit(Expr.Field e) {
    return primary().member(e.receiver(), e.field().owner(), e.field().name());
  }

  @Override
  public Phrase visit(Expr.Length e) {
    return primary().operand(e.array(), PRIMARY).text(".length");
  }

  @Override
  public Phrase visit(Expr.Element e) {
    return primary().operand(e.array(), PRIMARY).text("[").expr(e.index()).text("]");
  }

  @Override
  public Phrase visit(Expr.Unary e) {
    boolean negate = e.operator() == Expr.UnaryOperator.NEGATE;
    return new Phrase(PREFIX)
        .text(negate ? "-" : e.operator() == Expr.UnaryOperator.NOT ? "!" : "~")
        .operand(e.operand(), negate && isNegative(written(e.operand())) ? PRIMARY : PREFIX);
  }

  @Override
  public Phrase visit(Expr.Binary e) {
    int own = Precedence.of(e.operator());
    boolean groupsRight = e.operator() == Expr.BinaryOperator.IMPLIES;
    // JML chains comparisons, and does not let ==> and <== mix.
    Expr inner = written(groupsRight ? e.right() : e.left());
    boolean mixes =
        own == Precedence.of(Expr.BinaryOperator.IMPLIES)
            && inner instanceof Expr.Binary b
            && b.operator() != e.operator();
    int grouping = mixes || own == RELATIONAL ? own + 1 : own;
    return new Phrase(own)
        .operand(e.left(), groupsRight ? own + 1 : grouping)
        .text(" " + e.operator().symbol() + " ")
        .operand(e.right(), groupsRight ? grouping : own + 1);
  }

  @Override
  public Phrase visit(Expr.Conditional e) {
    return new Phrase(CONDITIONAL)
        .operand(e.condition(), CONDITIONAL + 1)
        .text(" ? ")
        .expr(e.whenTrue())
        .text(" : ")
        .expr(e.whenFalse());
  }

  @Override
  public Phrase visit(Expr.Cast e) {
    return new Phrase(PREFIX).text("(" + Atoms.name(e.type()) + ") ").operand(e.operand(), PREFIX);
  }

  @Override
  public Phrase visit(Expr.InstanceOf e) {
    return new Phrase(RELATIONAL)
        .operand(e.operand(), RELATIONAL)
        .text(" instanceof " + Atoms.name(e.tested()));
  }

  @Override
  public Phrase visit(Expr.Concat e) {
    Phrase phrase = new Phrase(ADDITIVE);
    for (int i = 0; i < e.parts().size(); i++) {
      phrase.text(i > 0 ? " + " : "").operand(e.parts().get(i), ADDITIVE + 1);
    }
    return phrase;
  }

  @Override
  public Phrase visit(Expr.Call e) {
    String name = e.method().signature().name();
    Phrase callee =
        e.special()
            ? primary().text("super." + name)
            : primary().member(e.receiver(), e.method().owner(), name);
    return callee.list("(", e.arguments(), ")");
  }

  @Override
  public Phrase visit(Expr.New e) {
    return primary().list("new " + Atoms.name(e.type()) + "(", e.arguments(), ")");
  }

  @Override
  public Phrase visit(Expr.ArrayLiteral e) {
    return primary().list("new " + Atoms.name(e.type()) + " {", e.elements(), "}");
  }

  @Override
  public Phrase visit(Expr.NewArray e) {
    String type = Atoms.name(e.type());
    int brackets = type.indexOf('[');
    Phrase phrase = new Phrase(PREFIX).text("new " + type.substring(0, brackets));
    e.lengths().forEach(length -> phrase.text("[").expr(length).text("]"));
    return phrase.text(type.substring(Math.min(type.length(), brackets + 2 * e.lengths().size())));
  }

  @Override
  public Phrase visit(Expr.Old e) {
    return primary().list("\\old(", List.of(e.operand()), ")");
  }

  @Override
  public Phrase visit(Expr.AtLoopEntry e) {
    return primary().text("\\old(").expr(e.operand()).text(", \\LoopInit)");
  }

  @Override
  public Phrase visit(Expr.Quantified e) {
    Phrase phrase = primary().text("(\\" + e.quantifier().name().toLowerCase(Locale.ROOT) + " ");
    phrase.text(Atoms.declarations(e.variables()));
    if (e.quantifier() == Expr.Quantifier.SEQ_DEF
        && e.range() instanceof Expr.Binary both
        && both.left() instanceof Expr.Binary low
        && both.right() instanceof Expr.Binary limit) {
      phrase.text("; ").expr(low.left()).text("; ").expr(limit.right());
    } else if (!e.range().equals(Expr.BooleanLiteral.TRUE)) {
      phrase.text("; ").expr(e.range());
    }
    return phrase.text("; ").expr(e.body()).text(")");
  }

  @Override
  public Phrase visit(Expr.Let e) {
    return primary()
        .text("(\\let " + Atoms.declaration(e.variable()) + " = ")
        .expr(e.value())
        .text("; ")
        .expr(e.body())
        .text(")");
  }

  @Override
  public Phrase visit(Expr.Fresh e) {
    return primary().list("\\fresh(", List.of(e.operand()), ")");
  }

  @Override
  public Phrase visit(Expr.TypeOf e) {
    return primary().list("\\typeof(", List.of(e.operand()), ")");
  }

  @Override
  public Phrase visit(Expr.ElementType e) {
    return primary().list("\\elemtype(", List.of(e.operand()), ")");
  }

  @Override
  public Phrase visit(Expr.NonNullElements e) {
    return primary().list("\\nonnullelements(", List.of(e.array()), ")");
  }

  @Override
  public Phrase visit(Expr.NotModified e) {
    return primary().text("\\not_modified(").locations(e.locations()).text(")");
  }

  @Override
  public Phrase visit(Expr.InvariantFor e) {
    return primary().list("\\invariant_for(", List.of(e.operand()), ")");
  }

  @Override
  public Phrase visit(Expr.Operation e) {
    return ValueSyntax.of(e);
  }

  @Override
  public Phrase visit(Expr.Locations e) {
    return primary().text("\\locset(").locations(e.locations()).text(")");
  }

  @Override
  public Phrase visit(Expr.AtLabel e) {
    return primary()
        .text("\\old(")
        .expr(e.operand())
        .text(e.name().isEmpty() ? ")" : ", " + e.name() + ")");
  }

  @Override
  public Phrase visit(Expr.Unmodelled e) {
    return primary().text(e.text());
  }

  private static Phrase primary() {
    return new Phrase(PRIMARY);
  }

  /** A negative literal binds as the minus sign does. */
  private static Phrase number(String text) {
    return new Phrase(text.startsWith("-") ? PREFIX : PRIMARY).text(text);
  }

  private static boolean isNegative(Expr expr) {
    if (expr instanceof Expr.IntegerLiteral || expr instanceof Expr.FloatLiteral) {
      return of(expr).precedence() == PREFIX;
    }
    return expr instanceof Expr.Unary e && e.operator() == Expr.UnaryOperator.NEGATE;
  }
}
