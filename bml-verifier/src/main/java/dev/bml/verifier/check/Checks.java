package dev.bml.verifier.check;

import dev.bml.attributes.Type;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.ProblemKind;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Asserts what must hold at a site, as strictly as the site asks, and raises its exceptions. */
public final class Checks {

  private final Hierarchy hierarchy;
  private final Emitter out;
  private final Heap heap;

  public Checks(Hierarchy hierarchy, Emitter out, Heap heap) {
    this.hierarchy = hierarchy;
    this.out = out;
    this.heap = heap;
  }

  /** The site of a routine's own code, whose exceptions leave it. */
  public Site atRoot(Routine routine, Site.Rigor rigor, Place place) {
    return new Site(
        routine,
        routine.env,
        rigor,
        place,
        false,
        new Site.Handlers() {
          @Override
          public void raise(Term exception, @Nullable Type exactly) {
            routine.mayThrow = true;
            out.assign(routine.thrown, exception);
            out.block().jump(routine.throwing);
          }

          @Override
          public List<Type.ClassType> caught() {
            return List.of();
          }

          @Override
          public List<Type.ClassType> handled() {
            return List.of();
          }
        },
        List::of,
        Nesting.NONE,
        Site.At.NONE);
  }

  /** Something that a contract demands of this code. Says whether it holds afterwards. */
  public boolean require(Site site, Term formula, Supplier<Obligation> obligation) {
    if (site.rigor() == Site.Rigor.TRUSTED) {
      out.assume(Reason.VERIFIED_CALLEE, formula);
      return true;
    }
    return out.check(formula, obligation);
  }

  /** Requires that what goes into a non-null field is not null. */
  public void storesNonNull(Site site, Term nonNull, Supplier<Obligation> obligation) {
    if (!require(site, nonNull, obligation)) {
      heap.mayStoreNull(Terms.not(nonNull));
    }
  }

  /**
   * Asserts that an exception is not thrown. If that is waived, the exception itself is no new
   * problem.
   */
  public void checkOrThrow(
      Site site, Term passes, Type.ClassType exception, Supplier<Obligation> obligation) {
    if (!out.check(passes, obligation)) {
      out.leaveIf(
          Terms.not(passes),
          () -> {
            Term thrown = heap.allocate(exception);
            out.assume(Reason.INSTRUCTION, Symbols.EXCUSED.apply(thrown));
            raise(site, thrown, exception, "throws " + ClassInfo.simpleName(exception));
          });
    }
  }

  /** When it is no fault that the exception is thrown here. */
  public Term tolerates(Site site, Type.ClassType exception) {
    boolean caught =
        site.rigor() != Site.Rigor.CHECKED
            || site.handlers().handled().stream()
                .anyMatch(type -> hierarchy.isSubtype(exception, type));
    return caught ? Terms.TRUE : site.routine().names(hierarchy, exception);
  }

  /** A check that the JVM makes: an obligation, unless its exception is caught or named. */
  public void implicit(
      Site site, Term passes, Type.ClassType exception, Supplier<Obligation> obligation) {
    if (passes.equals(Terms.TRUE)) {
      return;
    }

    Term tolerated = tolerates(site, exception);
    checkOrThrow(site, Terms.or(passes, tolerated), exception, obligation);
    if (!tolerated.equals(Terms.FALSE)) {
      out.leaveIf(
          Terms.not(passes),
          () -> {
            Term thrown = heap.allocate(exception);
            out.assume(Reason.INSTRUCTION, Terms.not(Symbols.EXCUSED.apply(thrown)));
            raise(site, thrown, exception, "throws " + ClassInfo.simpleName(exception));
          });
    }
  }

  public void notNull(Site site, Term object, Supplier<String> name) {
    implicit(
        site,
        Terms.ne(object, Terms.NULL),
        JavaLang.NULL_POINTER_EXCEPTION,
        () -> site.obligation(ProblemKind.NULL_DEREFERENCE, name.get() + " can be null here"));
  }

  public void raise(Site site, Term exception, @Nullable Type exactly, String how) {
    out.mark(Command.Event.EXIT, site.place(), how);
    site.handlers().raise(exception, exactly);
  }

  /** Runs a callee's code here. If that throws, the action runs before the site's handlers. */
  public <T> T inline(Site site, Site.Rigor calleeRigor, Runnable onThrow, Function<Site, T> code) {
    Block throwing = out.newBlock();
    Term.Var thrown = out.variable("thrown", Sort.Scalar.REF);
    Site.Handlers gather =
        new Site.Handlers() {
          @Override
          public void raise(Term exception, @Nullable Type exactly) {
            out.assign(thrown, exception);
            out.block().jump(throwing);
          }

          @Override
          public List<Type.ClassType> caught() {
            return site.handlers().caught();
          }

          @Override
          public List<Type.ClassType> handled() {
            return site.handlers().handled();
          }
        };
    Site.Rigor rigor = site.rigor() == Site.Rigor.TRUSTED ? Site.Rigor.TRUSTED : calleeRigor;
    T result =
        code.apply(
            new Site(
                site.routine(),
                site.env(),
                rigor,
                site.place(),
                true,
                gather,
                site.watches(),
                site.nesting(),
                site.at()));
    Block normal = out.block();
    out.continueAt(throwing);
    onThrow.run();
    site.handlers().raise(thrown, null);
    out.continueAt(normal);
    return result;
  }
}
