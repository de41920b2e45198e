package dev.bml.verifier.translate;

import dev.bml.attributes.Type;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.ProblemKind;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One instruction in its context: how strictly it is checked, and where its exceptions go.
 *
 * @param place where a problem is reported: in inlined code, at the call that the user wrote
 * @param inlined whether the instruction belongs to a callee
 */
record Site(
    Translation t,
    Scope scope,
    Rigor rigor,
    Place place,
    boolean inlined,
    Handlers handlers,
    Supplier<List<Watch>> watches) {
  /** How much of what can go wrong is this method's concern. */
  enum Rigor {
    /** All of it. */
    CHECKED,
    /**
     * Code that nobody else verifies: it runs as on the JVM, but must respect the contracts of
     * others.
     */
    EXPOSED,
    /**
     * Code that is verified on its own: it runs as on the JVM, and is taken to respect contracts.
     */
    TRUSTED
  }

  /** The handlers around an instruction. */
  interface Handlers {
    /** Ends the current block by throwing. */
    void raise(Term exception, @Nullable Type exactly);

    /**
     * The types that handlers catch in order to deal with them; {@code finally} only passes them
     * on.
     */
    List<Type.ClassType> caught();
  }

  static Site atRoot(Translation t, Scope scope, Rigor rigor, Place place) {
    return new Site(
        t,
        scope,
        rigor,
        place,
        false,
        new Handlers() {
          @Override
          public void raise(Term exception, @Nullable Type exactly) {
            scope.mayThrow = true;
            t.out.assign(scope.thrown, exception);
            t.out.block().jump(scope.throwing);
          }

          @Override
          public List<Type.ClassType> caught() {
            return List.of();
          }
        },
        List::of);
  }

  /** Runs a callee's code here. If that throws, the action runs before this site's handlers. */
  <T> T inline(Rigor calleeRigor, Runnable onThrow, Function<Site, T> code) {
    Block throwing = t.out.newBlock();
    Term.Var thrown = t.out.variable("thrown", Sort.Scalar.REF);
    Handlers gather =
        new Handlers() {
          @Override
          public void raise(Term exception, @Nullable Type exactly) {
            t.out.assign(thrown, exception);
            t.out.block().jump(throwing);
          }

          @Override
          public List<Type.ClassType> caught() {
            return handlers.caught();
          }
        };
    T result =
        code.apply(
            new Site(
                t,
                scope,
                rigor == Rigor.TRUSTED ? rigor : calleeRigor,
                place,
                true,
                gather,
                watches));
    Block normal = t.out.block();
    t.out.continueAt(throwing);
    onThrow.run();
    handlers.raise(thrown, null);
    t.out.continueAt(normal);
    return result;
  }

  Obligation obligation(ProblemKind kind, String message) {
    return new Obligation(
            kind,
            place,
            inlined && !t.inlining.isEmpty()
                ? message + " (in " + t.inlining.get(t.inlining.size() - 1) + ")"
                : message)
        .watches(watches.get());
  }

  /** Something that a contract demands of this code. Says whether it holds afterwards. */
  boolean require(Term formula, Supplier<Obligation> obligation) {
    if (rigor == Rigor.TRUSTED) {
      t.out.assume(formula);
      return true;
    }
    return t.out.check(formula, obligation);
  }

  /** Requires that what goes into a non-null field is not null. */
  void storesNonNull(Term nonNull, Supplier<Obligation> obligation) {
    if (!require(nonNull, obligation)) {
      t.heap.mayStoreNull(Terms.not(nonNull));
    }
  }

  /**
   * Asserts that an exception is not thrown. If that is waived, the exception itself is no new
   * problem.
   */
  void checkOrThrow(Term passes, Type.ClassType exception, Supplier<Obligation> obligation) {
    if (!t.out.check(passes, obligation)) {
      t.out.leaveIf(
          Terms.not(passes),
          () -> {
            Term thrown = t.heap.allocate(exception);
            t.out.assume(Symbols.EXCUSED.apply(thrown));
            raise(thrown, exception, "throws " + ClassInfo.simpleName(exception));
          });
    }
  }

  /** When it is no fault that the exception is thrown here. */
  Term tolerates(Type.ClassType exception) {
    boolean caught =
        rigor != Rigor.CHECKED
            || handlers.caught().stream().anyMatch(type -> t.hierarchy.isSubtype(exception, type));
    return caught ? Terms.TRUE : scope.names(t.hierarchy, exception);
  }

  /** A check that the JVM makes: an obligation, unless its exception is caught or named. */
  void implicit(Term passes, String exceptionName, Supplier<Obligation> obligation) {
    if (passes.equals(Terms.TRUE)) {
      return;
    }
    Type.ClassType exception = new Type.ClassType("java/lang/" + exceptionName);
    Term tolerated = tolerates(exception);
    checkOrThrow(Terms.or(passes, tolerated), exception, obligation);
    if (!tolerated.equals(Terms.FALSE)) {
      t.out.leaveIf(
          Terms.not(passes),
          () -> {
            Term thrown = t.heap.allocate(exception);
            t.out.assume(Terms.not(Symbols.EXCUSED.apply(thrown)));
            raise(thrown, exception, "throws " + exceptionName);
          });
    }
  }

  void notNull(Term object, Supplier<String> name) {
    implicit(
        Terms.ne(object, Terms.NULL),
        "NullPointerException",
        () -> obligation(ProblemKind.NULL_DEREFERENCE, name.get() + " can be null here"));
  }

  void raise(Term exception, @Nullable Type exactly, String how) {
    t.mark(Command.Event.EXIT, place, how);
    handlers.raise(exception, exactly);
  }
}
