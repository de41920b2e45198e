package dev.bml.verifier.translate;

import dev.bml.attributes.Edge;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.idiom.Rethrow;
import dev.bml.verifier.check.Nesting;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.result.ProblemKind;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each instruction its site, whose exceptions go to the code's handlers. */
public final class Sites {

  private final Hierarchy hierarchy;
  private final Emitter out;
  private final PointsTo pointsTo;

  public Sites(Hierarchy hierarchy, Emitter out, PointsTo pointsTo) {
    this.pointsTo = pointsTo;
    this.hierarchy = hierarchy;
    this.out = out;
  }

  Site at(Activation run, int index, Nesting nesting) {
    Site outer = run.outer;
    Code code = run.code;
    Site.Handlers handlers =
        new Site.Handlers() {
          @Override
          public void raise(Term exception, @Nullable Type exactly) {
            dispatch(run, index, out.keep(exception), exactly);
          }

          @Override
          public List<Type.ClassType> caught() {
            return types(handler -> true, outer.handlers().caught());
          }

          @Override
          public List<Type.ClassType> handled() {
            return types(
                handler ->
                    !pointsTo
                        .solution()
                        .isRethrown(
                            Objects.requireNonNull(code.method().node())
                                .tryCatchBlocks
                                .get(handler.row())
                                .handler),
                outer.handlers().handled());
          }

          private List<Type.ClassType> types(
              Predicate<Code.Handler> wanted, List<Type.ClassType> around) {
            return Stream.concat(
                    code.handlers(index).stream()
                        .filter(handler -> !Rethrow.passesOn(code, handler) && wanted.test(handler))
                        .map(handler -> Objects.requireNonNull(handler.type())),
                    around.stream())
                .toList();
          }
        };
    return new Site(
        outer.routine(),
        outer.env(),
        outer.rigor(),
        outer.inlined() ? outer.place() : code.place(index),
        outer.inlined(),
        handlers,
        outer.inlined() ? outer.watches() : () -> run.watches(index),
        nesting,
        new Site.At(code.at(index), outer.inlined() ? outer.at().own() : code.at(index)));
  }

  private void dispatch(Activation run, int index, Term exception, @Nullable Type exactly) {
    for (Code.Handler handler : run.code.handlers(index)) {
      Type.ClassType type = handler.type();
      Term caught =
          type == null || type.equals(Type.ClassType.THROWABLE)
              ? Terms.TRUE
              : exactly != null
                  ? Terms.bool(hierarchy.isSubtype(exactly, type))
                  : Symbols.is(exception, type);
      Runnable enter =
          () -> {
            int target = run.flow.follow(new Edge.Handler(handler.row()), handler.target());
            leave(run, index, exception, target);
            out.assign(run.variables.stack(0, Type.ClassType.THROWABLE), exception);
            out.block().jump(run.blockOf(target));
          };
      if (caught.equals(Terms.TRUE)) {
        enter.run();
        return;
      }
      out.leaveIf(caught, enter);
    }
    leave(run, index, exception, -1);
    run.outer.handlers().raise(exception, exactly);
  }

  /** Asserts that no block with normal_behavior lies between the instruction and the handler. */
  private void leave(Activation run, int index, Term exception, int handler) {
    run.around(index)
        .filter(block -> block.end().isNormal() && !block.nodes().contains(handler))
        .forEach(
            block ->
                out.check(
                    Terms.or(Terms.not(block.applies()), Symbols.EXCUSED.apply(exception)),
                    () ->
                        new Obligation(
                            ProblemKind.EXCEPTION,
                            run.code.place(index),
                            "this can throw an exception out of a block with normal_behavior")));
  }
}
