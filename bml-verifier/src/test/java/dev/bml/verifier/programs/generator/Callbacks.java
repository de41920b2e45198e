package dev.bml.verifier.programs.generator;

import dev.bml.verifier.programs.generator.Hook.Trigger;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * An object breaks its invariant for a while, and the JDK calls it before, during or after that.
 */
final class Callbacks {
  /** Which class has the overrides. */
  private enum Host {
    ITSELF,
    INNER,
    OTHER
  }

  private final Draft draft;
  private final Part part;
  private final Hook hook;
  private final Host host;
  private final List<String> members;

  /** Whether the hook writes a field that the caller has just set, in place of reading the part. */
  private final boolean writes;

  Callbacks(Draft draft) {
    this.draft = draft;
    part = new Parts(draft).state();
    hook = draft.chance(45) ? Hook.LAMBDA : draft.pick(Hook.OVERRIDES);
    host = hook.overrides().isEmpty() ? Host.ITSELF : draft.pick(List.of(Host.values()));
    writes = draft.chance(15);
    members = draft.declare("final class Subject " + (host == Host.ITSELF ? hook.supertype() : ""));
  }

  String write() {
    members.add("%s part = %s;".formatted(part.type(), part.good()));
    members.add("/*@ invariant " + part.invariantOf("part") + "; @*/");
    members.add("int use() { return " + part.relianceOn("part") + "; }");
    if (writes) {
      members.add("int ready; int reset() { ready = 0; return 1; }");
    }
    String work = work(host == Host.OTHER ? "owner." : "");
    Trigger trigger = draft.pick(hook.triggers());
    String made = trigger.make().replace("$", hooked(work)).replace("WORK", work);
    if (made.contains("Wrapper")) {
      draft.declare("record Wrapper(Object content)");
    }
    String fire = fire(trigger, work);
    String declared = trigger.type() + " kept";
    String maker = trigger.type() + " make() { return " + made + "; } ";
    int keeping = draft.below(5);
    members.add(
        switch (keeping) {
          case 0 -> "final %s = %s; void update() { %s }".formatted(declared, made, update(fire));
          case 1 -> maker + "void update(%s) { %s }".formatted(declared, update(fire));
          case 2 -> maker + "void update() { %s = make(); %s }".formatted(declared, update(fire));
          default -> "void update() { %s = %s; %s }".formatted(declared, made, update(fire));
        });
    return "Subject subject = new Subject(); subject.update(%s); subject.use();"
        .formatted(keeping == 1 ? "subject.make()" : "");
  }

  /** The call of the JDK stands in the method itself, in another one, or at the end of a route. */
  private String fire(Trigger trigger, String work) {
    UnaryOperator<String> call = kept -> trigger.fire().replace("$", kept).replace("WORK", work);
    if (draft.chance(20)) {
      members.add(
          "private /*@ helper @*/ void tell(%s kept) { %s }"
              .formatted(trigger.type(), call.apply("kept")));
      return "tell(kept);";
    }
    return trigger.fire().contains("WORK")
        ? call.apply("kept")
        : Routes.travel(draft, 1, trigger.type(), "kept", call);
  }

  private String work(String owner) {
    if (writes) {
      return owner + "reset()";
    }
    String reliance = "(" + part.relianceOn(owner + "part") + ")";
    return draft.pick(reliance, reliance, owner + "use()", "1");
  }

  /** Declares the overrides, and returns an expression for the object that has them. */
  private String hooked(String work) {
    String overrides = hook.overrides().replace("WORK", work);
    String header = "final class Listener " + hook.supertype();
    return switch (host) {
      case ITSELF -> {
        members.add(overrides);
        yield "this";
      }
      case INNER -> {
        members.add(header + " { " + overrides + " }");
        yield "new Listener()";
      }
      case OTHER -> {
        draft.declare(header).add("final Subject owner;");
        draft.declare(header).add("Listener(Subject owner) { this.owner = owner; } " + overrides);
        yield "new Listener(this)";
      }
    };
  }

  private String update(String fire) {
    List<String> inPlace = part.handle().breaks();
    String open =
        writes
            ? "ready = 1;"
            : !inPlace.isEmpty() && draft.chance(50)
                ? draft.pick(inPlace).replace("$", "part")
                : "part = " + part.bad() + ";";
    String close = writes ? "int share = 100 / ready;" : "part = " + part.good() + ";";
    return switch (draft.below(7)) {
      case 0, 1 -> String.join(" ", fire, open, close);
      case 2 -> String.join(" ", open, close, fire);
      case 3 -> String.join(" ", open, fire, close);
      default -> "%s try { %s } finally { %s }".formatted(open, fire, close);
    };
  }
}
