package dev.bml.verifier.spec;

import static dev.bml.verifier.il.Terms.NULL;
import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.ne;

import dev.bml.attributes.Expr;
import dev.bml.attributes.ExprVisitor;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.attributes.ValueOperator;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.support.Unsupported;
import dev.bml.verifier.theory.Background;
import dev.bml.verifier.theory.FoldFacts;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** From each kind of expression to its term, and the condition under which it is defined. */
final class ExpressionEvaluator {
  private static final int MAX_DEPTH = 24;

  private final Emitter out;
  private final FoldFacts folds;
  private final Background background;
  private final Evaluator evaluator;
  private final Concatenation concatenation;
  private final Regions frameRegions;
  private final InvariantFormulas invariantFormulas;
  private final NewArrays newArrays;
  private final Operations operations;
  private final PureCalls pureCalls;
  private final Typing typing;
  private final ValueOperations valueOperations;
  private final LocationSets sets;

  ExpressionEvaluator(
      Emitter out,
      FoldFacts folds,
      Background background,
      Evaluator evaluator,
      Concatenation concatenation,
      Regions frameRegions,
      InvariantFormulas invariantFormulas,
      NewArrays newArrays,
      Operations operations,
      PureCalls pureCalls,
      Typing typing,
      ValueOperations valueOperations,
      LocationSets sets) {
    this.out = out;
    this.folds = folds;
    this.background = background;
    this.evaluator = evaluator;
    this.concatenation = concatenation;
    this.frameRegions = frameRegions;
    this.invariantFormulas = invariantFormulas;
    this.newArrays = newArrays;
    this.operations = operations;
    this.pureCalls = pureCalls;
    this.typing = typing;
    this.valueOperations = valueOperations;
    this.sets = sets;
  }

  Value evaluate(Expr expr, Env env) {
    if (env.depth() > MAX_DEPTH) {
      throw new Unsupported("a specification that unfolds without end");
    }
    return expr.accept(new Visit(env));
  }

  private static <T> T present(@Nullable T value, Expr expr) {
    if (value == null) {
      throw new Unsupported(BmlPrinter.print(expr) + " at this place");
    }
    return value;
  }

  private final class Visit implements ExprVisitor<Value> {
    private final Env env;

    Visit(Env env) {
      this.env = env;
    }

    private Value literal(Expr e) {
      return new Value(Objects.requireNonNull(Operators.literal(e)), e.type());
    }

    private Value named(@Nullable Value value, Expr e) {
      return operations.narrowed(present(value, e), e.type());
    }

    private Value local(Expr e) {
      return new Value(present(env.locals, e).get(e), e.type());
    }

    /** An operator that evaluates all its operands first. */
    private Value strict(Expr e, Function<List<Value>, Value> operator) {
      List<Value> operands = Exprs.children(e).stream().map(child -> evaluate(child, env)).toList();
      return operator.apply(operands).after(and(operands.stream().map(Value::defined).toList()));
    }

    private Value unary(Expr e, UnaryOperator<Value> operator) {
      return strict(e, operands -> operator.apply(operands.get(0)));
    }

    /** One that is defined wherever its operand is. */
    private Value total(Expr e, Function<Value, Term> operator) {
      return unary(e, operand -> new Value(operator.apply(operand), e.type()));
    }

    @Override
    public Value visit(Expr.BooleanLiteral e) {
      return literal(e);
    }

    @Override
    public Value visit(Expr.IntegerLiteral e) {
      return literal(e);
    }

    @Override
    public Value visit(Expr.FloatLiteral e) {
      return literal(e);
    }

    @Override
    public Value visit(Expr.StringLiteral e) {
      return literal(e);
    }

    @Override
    public Value visit(Expr.NullLiteral e) {
      return literal(e);
    }

    @Override
    public Value visit(Expr.ClassLiteral e) {
      return literal(e);
    }

    @Override
    public Value visit(Expr.TypeLiteral e) {
      return literal(e);
    }

    @Override
    public Value visit(Expr.NamedConstant e) {
      return evaluate(e.value(), env);
    }

    @Override
    public Value visit(Expr.This e) {
      return named(env.self, e);
    }

    @Override
    public Value visit(Expr.Parameter e) {
      return named(e.index() < env.parameters.size() ? env.parameters.get(e.index()) : null, e);
    }

    @Override
    public Value visit(Expr.Bound e) {
      return named(env.bound.get(e.variable().id()), e);
    }

    @Override
    public Value visit(Expr.Result e) {
      return new Value(present(env.result, e), e.type());
    }

    @Override
    public Value visit(Expr.Thrown e) {
      return new Value(present(env.thrown, e), e.type());
    }

    @Override
    public Value visit(Expr.Local e) {
      return local(e);
    }

    @Override
    public Value visit(Expr.Ghost e) {
      Value value = local(e);
      if (e.type() instanceof Type.ValueType && out.isUnstated(value.term(), 0)) {
        typing.assume(value.term(), e.type());
      }
      return value;
    }

    @Override
    public Value visit(Expr.Stack e) {
      return local(e);
    }

    @Override
    public Value visit(Expr.StackSize e) {
      return local(e);
    }

    @Override
    public Value visit(Expr.Count e) {
      return local(e);
    }

    @Override
    public Value visit(Expr.Field e) {
      return operations.field(e, env);
    }

    @Override
    public Value visit(Expr.Length e) {
      return unary(
          e,
          array -> new Value(Symbols.LENGTH.apply(array.term()), e.type(), ne(array.term(), NULL)));
    }

    @Override
    public Value visit(Expr.Element e) {
      return strict(
          e, operands -> operations.element(e, operands.get(0), operands.get(1).term(), env));
    }

    @Override
    public Value visit(Expr.Unary e) {
      return total(e, operand -> Operators.unary(e.operator(), operand.term(), e.type()));
    }

    @Override
    public Value visit(Expr.Binary e) {
      return operations.binary(e, env);
    }

    @Override
    public Value visit(Expr.Conditional e) {
      return operations.conditional(e, env);
    }

    @Override
    public Value visit(Expr.Cast e) {
      return unary(e, operand -> operations.cast(e, operand));
    }

    @Override
    public Value visit(Expr.InstanceOf e) {
      return total(e, operand -> operations.instanceOf(e, operand, env));
    }

    @Override
    public Value visit(Expr.Concat e) {
      return strict(e, parts -> concatenation.evaluate(parts, env));
    }

    @Override
    public Value visit(Expr.Call e) {
      return pureCalls.evaluate(e, env);
    }

    @Override
    public Value visit(Expr.New e) {
      return pureCalls.evaluate(e, env);
    }

    @Override
    public Value visit(Expr.ArrayLiteral e) {
      return strict(e, elements -> newArrays.evaluate(e, elements, env));
    }

    @Override
    public Value visit(Expr.NewArray e) {
      return strict(e, lengths -> newArrays.evaluate(e, lengths, env));
    }

    @Override
    public Value visit(Expr.Old e) {
      boolean atEntry = env.old.equals(env.context.old) && !env.context.helper;
      return evaluate(e.operand(), env.in(env.old).visible(env.visible || atEntry));
    }

    @Override
    public Value visit(Expr.AtLoopEntry e) {
      return evaluate(e.operand(), present(env.loopEntry, e).apply(env));
    }

    @Override
    public Value visit(Expr.Quantified e) {
      return new Quantifiers(out, folds, background, evaluator, typing, e, env).evaluate();
    }

    @Override
    public Value visit(Expr.Let e) {
      Value value = evaluate(e.value(), env);
      return evaluate(e.body(), env.bind(e.variable(), value.trusted())).after(value.defined());
    }

    @Override
    public Value visit(Expr.Fresh e) {
      return total(
          e,
          operand ->
              operand.type().isReference()
                  ? Operations.fresh(operand.term(), env)
                  : sets.fresh(operand.term(), env));
    }

    @Override
    public Value visit(Expr.TypeOf e) {
      return unary(
          e,
          object ->
              new Value(Symbols.TYPE_OF.apply(object.term()), e.type(), ne(object.term(), NULL)));
    }

    @Override
    public Value visit(Expr.ElementType e) {
      return total(e, type -> Symbols.ELEMENT_TYPE.apply(type.term()));
    }

    @Override
    public Value visit(Expr.NonNullElements e) {
      return total(e, array -> typing.nonNull(array.term(), array.type(), 2, env));
    }

    @Override
    public Value visit(Expr.NotModified e) {
      return new Value(frameRegions.unchanged(e.locations(), env), e.type());
    }

    @Override
    public Value visit(Expr.InvariantFor e) {
      return unary(
          e,
          object -> {
            invariantFormulas.touch(object, env);
            return new Value(
                invariantFormulas.hold(object, env), e.type(), ne(object.term(), NULL));
          });
    }

    @Override
    public Value visit(Expr.Operation e) {
      if (e.operator() == ValueOperator.NOT_ASSIGNED) {
        // Like a frame, it names the locations as they were.
        Value set = evaluate(e.operands().get(0), env.in(env.old));
        return new Value(sets.unwritten(set.term(), env), e.type(), set.defined());
      }
      return strict(e, operands -> valueOperations.apply(e, operands, env));
    }

    @Override
    public Value visit(Expr.Locations e) {
      return new Value(sets.of(frameRegions.withGroups(e.locations(), env), env.state), e.type());
    }

    @Override
    public Value visit(Expr.AtLabel e) {
      return evaluate(e.operand(), present(env.labels, e).apply(e.label(), env));
    }

    @Override
    public Value visit(Expr.Unmodelled e) {
      throw new Unsupported(e.text() + " in a specification");
    }
  }
}
