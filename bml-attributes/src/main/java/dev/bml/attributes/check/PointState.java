package dev.bml.attributes.check;

import static dev.bml.attributes.check.IllFormed.require;

import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * What there is to speak of at one point.
 *
 * @param frames null if the code is not at hand
 */
record PointState(CodeSpec code, int index, @Nullable PointFrames frames) {
  void checkSlot(Expr.Local local) {
    require(
        local.slot() >= 0 && (frames == null || local.slot() < frames.slots()),
        "there is no slot " + local.slot() + " (" + local.name() + ")");
  }

  void checkLive(Expr.Local local) {
    checkSlot(local);
    Frame<BasicValue> frame = frame();
    if (frame != null) {
      checkKind(frame.getLocal(local.slot()), local.type(), "the local variable " + local.name());
    }
  }

  void checkStack(Expr.Stack entry) {
    Frame<BasicValue> frame = frame();
    String what = "st(" + entry.index() + ")";
    require(
        entry.index() >= 0 && (frame == null || entry.index() < frame.getStackSize()),
        what + " is not on the stack");
    if (frame != null) {
      checkKind(frame.getStack(entry.index()), entry.type(), what);
    }
  }

  void checkLabel(int id) {
    require(
        code.points().stream()
            .anyMatch(
                point -> point.statement() instanceof Statement.Label label && label.id() == id),
        "there is no label " + id);
  }

  void checkLoop(int point) {
    require(
        0 <= point
            && point < code.points().size()
            && code.points().get(point).statement() instanceof Statement.Loop,
        "\\count names no loop");
  }

  private @Nullable Frame<BasicValue> frame() {
    return frames == null ? null : frames.at(index);
  }

  private static void checkKind(BasicValue value, Type type, String what) {
    require(!value.equals(BasicValue.UNINITIALIZED_VALUE), what + " may have no value here");
    String kind =
        value.isReference()
            ? "L["
            : value.equals(BasicValue.INT_VALUE) ? "ZBCSI" : value.getType().getDescriptor();
    require(
        kind.indexOf(type.descriptor().charAt(0)) >= 0,
        what + " does not hold a value of type " + type.sourceName() + " here");
  }
}
