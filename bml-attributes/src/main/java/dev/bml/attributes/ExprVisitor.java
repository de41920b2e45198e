package dev.bml.attributes;

import org.jspecify.annotations.Nullable;

/**
 * One method for each kind of {@link Expr}, so that a new kind does not compile until every visitor
 * handles it. It grows with the format, so only bml itself implements it: it is no part of the
 * public API.
 */
public interface ExprVisitor<R extends @Nullable Object> {
  R visit(Expr.BooleanLiteral expr);

  R visit(Expr.IntegerLiteral expr);

  R visit(Expr.FloatLiteral expr);

  R visit(Expr.StringLiteral expr);

  R visit(Expr.NullLiteral expr);

  R visit(Expr.ClassLiteral expr);

  R visit(Expr.TypeLiteral expr);

  R visit(Expr.NamedConstant expr);

  R visit(Expr.This expr);

  R visit(Expr.Parameter expr);

  R visit(Expr.Local expr);

  R visit(Expr.Ghost expr);

  R visit(Expr.Bound expr);

  R visit(Expr.Result expr);

  R visit(Expr.Thrown expr);

  R visit(Expr.Stack expr);

  R visit(Expr.StackSize expr);

  R visit(Expr.Count expr);

  R visit(Expr.Field expr);

  R visit(Expr.Length expr);

  R visit(Expr.Element expr);

  R visit(Expr.Unary expr);

  R visit(Expr.Binary expr);

  R visit(Expr.Conditional expr);

  R visit(Expr.Cast expr);

  R visit(Expr.InstanceOf expr);

  R visit(Expr.Concat expr);

  R visit(Expr.Call expr);

  R visit(Expr.New expr);

  R visit(Expr.ArrayLiteral expr);

  R visit(Expr.NewArray expr);

  R visit(Expr.Old expr);

  R visit(Expr.AtLoopEntry expr);

  R visit(Expr.Quantified expr);

  R visit(Expr.Let expr);

  R visit(Expr.Fresh expr);

  R visit(Expr.TypeOf expr);

  R visit(Expr.ElementType expr);

  R visit(Expr.NonNullElements expr);

  R visit(Expr.NotModified expr);

  R visit(Expr.InvariantFor expr);

  R visit(Expr.Unmodelled expr);

  R visit(Expr.Operation expr);

  R visit(Expr.Locations expr);

  R visit(Expr.AtLabel expr);
}
