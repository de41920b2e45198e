package dev.bml.compiler.parse;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type.Primitive;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import java.math.BigInteger;
import java.util.Locale;

/** The values of number literals. */
final class Numbers {
  private static final int MAX_LENGTH = 1000;

  private Numbers() {}

  /** A decimal integer that is too large for its type gets a wider one, at most \bigint. */
  static Expr valueOf(Token token, boolean negated) {
    String digits = token.text().replace("_", "").toLowerCase(Locale.ROOT);
    boolean isHex = digits.startsWith("0x");
    try {
      if (digits.length() > MAX_LENGTH) {
        throw new CompileError(token.at(), Message.TOO_LARGE, "number", MAX_LENGTH, "digits");
      } else if (isHex ? digits.contains("p") : digits.matches(".*[.edf].*")) {
        boolean isFloat = digits.endsWith("f");
        double value = isFloat ? Float.parseFloat(digits) : Double.parseDouble(digits);
        if (Double.isFinite(value)) {
          return new Expr.FloatLiteral(
              negated ? -value : value, isFloat ? Primitive.FLOAT : Primitive.DOUBLE);
        }
        throw new CompileError(token.at(), Message.BAD_LITERAL, token.text());
      }
      return integer(digits, negated);
    } catch (NumberFormatException e) {
      throw new CompileError(token.at(), Message.BAD_LITERAL, token.text());
    }
  }

  private static Expr integer(String written, boolean negated) {
    boolean isLong = written.endsWith("l");
    String digits = isLong ? written.substring(0, written.length() - 1) : written;
    BigInteger value;
    if (digits.startsWith("0") && digits.length() > 1) {
      int radix = digits.charAt(1) == 'x' ? 16 : digits.charAt(1) == 'b' ? 2 : 8;
      value = new BigInteger(digits.substring(radix == 8 ? 1 : 2), radix);
      // These spell bit patterns, so the top bit is the sign.
      int width = isLong ? Long.SIZE : Integer.SIZE;
      if (value.bitLength() == width) {
        value = value.subtract(BigInteger.ONE.shiftLeft(width));
      }
    } else {
      value = new BigInteger(digits);
    }
    value = negated ? value.negate() : value;
    if (value.bitLength() >= Long.SIZE) {
      return new Expr.IntegerLiteral(value, Primitive.BIGINT);
    }
    boolean isWide = isLong || value.bitLength() >= Integer.SIZE;
    return new Expr.IntegerLiteral(value, isWide ? Primitive.LONG : Primitive.INT);
  }
}
