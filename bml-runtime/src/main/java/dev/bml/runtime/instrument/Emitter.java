package dev.bml.runtime.instrument;

import dev.bml.attributes.Expr;
import dev.bml.runtime.compile.Assembler;
import dev.bml.runtime.compile.Checks;
import dev.bml.runtime.compile.Functions;
import dev.bml.runtime.compile.Host;
import dev.bml.runtime.compile.Local;
import dev.bml.runtime.compile.Lowering;
import dev.bml.runtime.compile.NotExecutable;
import dev.bml.runtime.compile.Routine;
import dev.bml.runtime.record.ClauseKey;
import dev.bml.runtime.support.Failure;
import dev.bml.runtime.support.Nulls;
import dev.bml.runtime.support.Occasion;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.support.Unsupported;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Emits the calls of checks for one class, and lists the clauses that can have none. */
final class Emitter {
  private final Host host;
  private final Functions functions;
  private final Checks checks;
  private final Listing listing;

  Emitter(Host host, Functions functions, Checks checks, Listing listing) {
    this.host = host;
    this.functions = functions;
    this.checks = checks;
    this.listing = listing;
  }

  /** Raises a violation unless the conjunct holds. */
  void require(
      Assembler out,
      Function<Expr, Local> locals,
      Conjunct conjunct,
      Lowering lowering,
      Occasion occasion) {
    require(out, locals, conjunct, lowering, () -> out.constant(occasion.encode()));
  }

  /** The same, with code that pushes the encoded occasion. */
  void require(
      Assembler out,
      Function<Expr, Local> locals,
      Conjunct conjunct,
      Lowering lowering,
      Runnable occasion) {
    Routine check =
        compiled(
            conjunct.key(),
            () -> checks.check(conjunct.key(), conjunct.condition(), lowering, true));
    if (check != null) {
      call(out, locals, check, occasion);
      out.op(Opcodes.POP);
    }
  }

  /**
   * Pushes the conjunct's outcome (see {@link Checks#check}). It may be false, but not undefined.
   */
  void test(
      Assembler out,
      Function<Expr, Local> locals,
      Conjunct conjunct,
      Lowering lowering,
      Occasion occasion) {
    Routine check =
        compiled(
            conjunct.key(),
            () -> checks.check(conjunct.key(), conjunct.condition(), lowering, false));
    if (check == null) {
      out.op(Opcodes.ACONST_NULL);
    } else {
      call(out, locals, check, () -> out.constant(occasion.encode()));
    }
  }

  /**
   * Raises a violation if the box, which holds the value of the conjunct, says that it has none.
   */
  void requireDefined(
      Assembler out,
      Function<Expr, Local> locals,
      Conjunct value,
      Expr box,
      Lowering lowering,
      Occasion occasion) {
    Routine check =
        compiled(value.key(), () -> checks.defined(value.key(), box, value.condition(), lowering));
    if (check != null) {
      call(out, locals, check, () -> out.constant(occasion.encode()));
      out.op(Opcodes.POP);
    }
  }

  /** Raises a violation, with the values of the conjunct's parts. */
  void fail(
      Assembler out,
      Function<Expr, Local> locals,
      Conjunct shown,
      Lowering lowering,
      Occasion occasion) {
    call(
        out,
        locals,
        checks.failure(shown.key(), shown.condition(), lowering),
        () -> out.constant(occasion.encode()));
    out.op(Opcodes.POP);
  }

  private void call(Assembler out, Function<Expr, Local> locals, Routine check, Runnable occasion) {
    functions.pushVariables(out, check, locals);
    occasion.run();
    host.call(out, check.name(), check.descriptor());
  }

  /** Pushes the boxed value or a {@link Failure}, also inside another check. */
  void evaluate(Assembler out, Function<Expr, Local> locals, Conjunct value, Lowering lowering) {
    Routine routine =
        tried(value.key(), () -> functions.attempt(lowering.lower(value.condition()), true));
    if (routine == null) {
      pushUnknown(out, value.key());
    } else {
      functions.call(out, routine, locals);
    }
  }

  static void pushUnknown(Assembler out, ClauseKey source) {
    out.constant(
        "it depends on " + source.file() + ":" + source.line() + ", which is not executed");
    out.call(Failure.class, "undecided");
  }

  private @Nullable Routine compiled(ClauseKey clause, Supplier<Routine> compile) {
    Routine routine = tried(clause, compile);
    if (routine != null) {
      listing.add(clause);
    }
    return routine;
  }

  void leaveOut(ClauseKey clause, String reason) {
    listing.leaveOut(clause, reason);
  }

  /** Null, with the clause listed, if it cannot be executed. */
  <T> @Nullable T tried(ClauseKey clause, Supplier<T> compile) {
    try {
      return compile.get();
    } catch (NotExecutable | Unsupported | MissingClassException e) {
      listing.leaveOut(clause, String.valueOf(e.getMessage()));
      return null;
    }
  }

  /** Checks the value on the stack, and removes it. */
  static void requireNonNull(
      Assembler out, int levels, String name, Occasion occasion, Place place) {
    if (levels > 1) {
      out.push(levels);
    }
    out.constant(name);
    out.constant(occasion.encode(new ClauseKey(place.file(), place.line(), 0, "")));
    out.call(Nulls.class, levels > 1 ? "checkDeeply" : "check");
  }
}
