package dev.bml.attributes.check;

import static dev.bml.attributes.Samples.A;
import static dev.bml.attributes.Samples.BRANCH;
import static dev.bml.attributes.Samples.COUNT;
import static dev.bml.attributes.Samples.I;
import static dev.bml.attributes.Samples.PICK;
import static dev.bml.attributes.Samples.SPAN;
import static dev.bml.attributes.Samples.SUM;
import static dev.bml.attributes.Samples.THIS;
import static dev.bml.attributes.Samples.TRUE;
import static dev.bml.attributes.Samples.and;
import static dev.bml.attributes.Samples.asserting;
import static dev.bml.attributes.Samples.code;
import static dev.bml.attributes.Samples.compare;
import static dev.bml.attributes.Samples.contract;
import static dev.bml.attributes.Samples.invariant;
import static dev.bml.attributes.Samples.method;
import static dev.bml.attributes.Samples.number;
import static dev.bml.attributes.Samples.plain;
import static dev.bml.attributes.Samples.read;
import static dev.bml.attributes.Samples.specification;
import static dev.bml.attributes.Samples.using;
import static dev.bml.attributes.Type.Primitive.BOOLEAN;
import static dev.bml.attributes.Type.Primitive.BYTE;
import static dev.bml.attributes.Type.Primitive.DOUBLE;
import static dev.bml.attributes.Type.Primitive.FLOAT;
import static dev.bml.attributes.Type.Primitive.INT;
import static dev.bml.attributes.Type.Primitive.LONG;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.Clause;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Edge;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.FieldRef;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Location;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;

class WellFormednessTest {
  private static final Variable K = new Variable(0, "k", INT);
  private static final Expr X = new Expr.Local(4, "x", INT);
  private static final Expr HALF = new Expr.FloatLiteral(0.5, DOUBLE);

  private final ClassNode node = read(plain("Sample")).node();

  @Test
  void acceptsWhatTheModelAllows() {
    accepts(specification());
    Expr wide = new Expr.Parameter(1, "n", LONG);
    accepts(
        contract(BRANCH, compare(BinaryOperator.LESS, number(1), wide), using(new Expr.Old(THIS))));
    accepts(invariant(false, compare(BinaryOperator.EQUAL, THIS, new Expr.StringLiteral(""))));
    accepts(invariant(true, using(new Expr.Let(K, number(1), new Expr.Bound(K)))));
    accepts(invariant(true, using(new Expr.Cast(Expr.CastKind.IMPLICIT, number(1), DOUBLE))));
  }

  @Test
  void refusesWrongTypes() {
    refuses(invariant(true, number(1)), "the clause has type int, not boolean");
    refuses(
        invariant(true, and(TRUE, number(1))), "the right operand of && has type int, not boolean");
    refuses(
        invariant(true, compare(BinaryOperator.LESS, number(1), HALF)),
        "the right operand of < has type double, not int");
    refuses(
        invariant(true, compare(BinaryOperator.ADD, TRUE, TRUE)),
        "+ has type boolean, not one that it can have");
    refuses(invariant(true, using(number(1L << 31))), "an integer literal does not fit its type");
    refuses(
        invariant(true, using(new Expr.FloatLiteral(0.1, FLOAT))),
        "a float literal does not fit its type");
    refuses(
        invariant(true, new Expr.Cast(Expr.CastKind.EXPLICIT, number(1), BOOLEAN)),
        "the operand of a cast has type int, not boolean");
    refuses(
        invariant(true, new Expr.Fresh(number(1))),
        "the operand of \\fresh has type int, not a reference type");
    refuses(
        invariant(false, using(new Expr.Length(THIS))),
        "the operand of .length has type p.Sample, not an array type");
    refuses(
        contract(SUM, using(new Expr.Element(A, number(0), BYTE)), TRUE),
        "an array element has type byte, not int");
    refuses(
        invariant(
            true, using(new Expr.Call(null, new MethodRef("p/Sample", SUM), List.of(), false))),
        "sum is given the wrong number of arguments");
    refuses(
        invariant(
            true, new Expr.Quantified(Expr.Quantifier.FORALL, List.of(K), TRUE, HALF, BOOLEAN)),
        "the body of a quantifier has type double, not boolean");
  }

  @Test
  void refusesWhatIsOutOfPlace() {
    refuses(invariant(true, using(THIS)), "this stands in a static context");
    refuses(contract(SUM, using(THIS), TRUE), "this stands in a static context");
    refuses(invariant(false, new Expr.Old(TRUE)), "\\old stands where there is no earlier state");
    refuses(
        contract(SUM, using(new Expr.Result(INT)), TRUE),
        "\\result stands outside an ensures clause");
    refuses(
        contract(SUM, TRUE, using(new Expr.Thrown("e", Type.ClassType.THROWABLE))),
        "the exception e stands outside a signals clause");
    refuses(contract(SUM, TRUE, using(I)), "i stands outside a method's code");
    refuses(contract(SUM, TRUE, using(new Expr.Ghost(K))), "k stands outside a method's code");
    refuses(
        code(SUM, asserting(new Expr.AtLoopEntry(TRUE), new Edge.Entry())),
        "a value at loop entry stands outside a loop invariant");
    refuses(
        code(SUM, asserting(using(new Expr.Count(0)), new Edge.Entry())), "\\count names no loop");
    refuses(
        invariant(
            true,
            compare(
                BinaryOperator.EQUAL, new Expr.Let(K, number(1), number(1)), new Expr.Bound(K))),
        "the variable k is not in scope");
  }

  @Test
  void refusesWhatTheClassDoesNotDeclare() {
    refuses(
        contract(SUM, using(new Expr.Parameter(1, "b", INT)), TRUE), "there is no parameter 1 (b)");
    refuses(
        contract(PICK, using(new Expr.Parameter(0, "k", BYTE)), TRUE),
        "the parameter k has type byte, not int");
    refuses(contract(SUM, TRUE, using(new Expr.Result(LONG))), "\\result has type long, not int");
    refuses(contract(new Signature("gone", "()V"), TRUE, TRUE), "the class has no method gone()V");
    refuses(
        invariant(true, using(new Expr.Field(null, COUNT))), "the field count needs a receiver");
    refuses(
        invariant(false, using(new Expr.Field(THIS, new FieldRef("p/Sample", "count", LONG)))),
        "the field count is not in the class");
  }

  @Test
  void aLocalIsJudgedOnTheEdgeAndNotAfterTheJoin() {
    accepts(
        code(
            BRANCH, asserting(using(X), new Edge.Next(9)), asserting(using(X), new Edge.After(0))));
    refuses(
        code(BRANCH, asserting(using(X), new Edge.Next(9), new Edge.Jump(1))),
        "the local variable x may have no value here");
    refuses(
        code(BRANCH, asserting(using(new Expr.Local(2, "n", INT)), new Edge.Entry())),
        "the local variable n does not hold a value of type int here");
    refuses(
        code(BRANCH, asserting(using(new Expr.Local(9, "z", INT)), new Edge.Entry())),
        "there is no slot 9 (z)");
  }

  @Test
  void aLoopMayWriteALocalThatHasNoValueYet() {
    Frame frame = new Frame(List.of(new Location.Local(I)), SPAN);
    accepts(
        code(
            SUM,
            new CodeSpec.Point(
                List.of(new Edge.Entry()), new Statement.Loop(SPAN, List.of(), frame, List.of()))));
  }

  @Test
  void checksTheStack() {
    accepts(
        code(
            PICK,
            asserting(using(new Expr.Stack(0, Type.ClassType.THROWABLE)), new Edge.Handler(0))));
    accepts(code(BRANCH, asserting(using(new Expr.Stack(1, LONG)), new Edge.Next(7))));
    refuses(
        code(BRANCH, asserting(using(new Expr.Stack(1, LONG)), new Edge.Next(6))),
        "st(1) does not hold a value of type long here");
    refuses(
        code(PICK, asserting(using(new Expr.Stack(0, INT)), new Edge.Default(1))),
        "st(0) is not on the stack");
  }

  @Test
  void checksEdges() {
    accepts(code(PICK, asserting(TRUE, new Edge.Case(1, 1000))));
    for (Edge edge :
        List.of(
            new Edge.Case(1, 2),
            new Edge.Next(1),
            new Edge.Next(3),
            new Edge.Jump(0),
            new Edge.Default(0),
            new Edge.Next(99),
            new Edge.Next(-1),
            new Edge.Handler(9))) {
      refuses(code(PICK, asserting(TRUE, edge)), "the code has no edge " + edge);
    }
    refuses(code(SUM, asserting(TRUE)), "no edge leads to the statement");
    refuses(
        code(SUM, asserting(TRUE, new Edge.Entry(), new Edge.Next(0))),
        "the edges of the statement lead to different instructions");
    refuses(
        code(SUM, asserting(TRUE, new Edge.Entry()), asserting(TRUE, new Edge.Entry())),
        "the edge Entry[] is taken twice");
    refuses(
        code(SUM, asserting(TRUE, new Edge.After(0))),
        "the edge After[point=0] does not leave an earlier point");
  }

  @Test
  void setWritesOnlyGhosts() {
    accepts(set(new Expr.Ghost(K)));
    refuses(set(new Expr.Field(THIS, COUNT)), "the target of set is not a ghost variable");
    refuses(set(new Expr.Parameter(0, "k", INT)), "the target of set is not a ghost variable");
  }

  @Test
  void conjunctsHaveOnePositionEach() {
    Statement statement = new Statement.Assume(new Clause(and(TRUE, TRUE), SPAN, List.of(SPAN)));
    refuses(
        code(SUM, new CodeSpec.Point(List.of(new Edge.Entry()), statement)),
        "the clause does not have one position for each conjunct");
  }

  @Test
  void aMethodWithHugeFramesIsRefusedBeforeTheyAreBuilt() {
    MethodNode sum = method(node, "sum");
    sum.maxLocals = 0xFFFF;
    for (int i = 0; i < 60_000; i++) {
      sum.instructions.add(new InsnNode(Opcodes.NOP));
    }
    refuses(specification(), "the method's code cannot be analyzed: the method is too large");
  }

  private static Specification set(Expr target) {
    return code(
        PICK,
        new CodeSpec.Point(
            List.of(new Edge.Entry()), new Statement.Assign(target, new Clause(number(1), SPAN))));
  }

  private void accepts(Specification spec) {
    assertThat(WellFormedness.check(spec, node)).isEmpty();
    assertThat(WellFormedness.check(spec, null)).isEmpty();
  }

  private void refuses(Specification spec, String message) {
    assertThat(WellFormedness.check(spec, node))
        .containsOnly(Diagnostic.at(Diagnostic.Severity.ERROR, SPAN, message));
  }
}
