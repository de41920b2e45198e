package dev.bml.verifier.programs.generator;

import java.util.function.UnaryOperator;

/**
 * One step on a reference's way. It takes {@code $}, of the type {@code TYPE}, and goes on with the
 * code {@code REST}, which knows the reference as {@code v#}. Each use has its own number {@code
 * #}.
 *
 * @param helper a class that the code needs, or nothing
 */
record Hop(String code, String helper) {
  Hop(String code) {
    this(code, "");
  }

  /** The statements that take this step, and then those that {@code rest} writes for a variable. */
  String take(Draft draft, String type, String value, UnaryOperator<String> rest) {
    String number = Integer.toString(draft.number());
    String then = rest.apply("v" + number);
    UnaryOperator<String> fill =
        text ->
            text.replace("#", number)
                .replace("TYPE", type)
                .replace("$", value)
                .replace("REST", then);
    draft.define(fill.apply(helper));
    return fill.apply(code);
  }
}
