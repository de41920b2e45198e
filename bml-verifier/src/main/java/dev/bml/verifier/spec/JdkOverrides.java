package dev.bml.verifier.spec;

import dev.bml.attributes.Type;
import dev.bml.verifier.effect.CallBacks;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Dispatch;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import java.util.List;
import java.util.stream.Stream;

/** Tells when a call of a JDK method runs the program's code. */
public final class JdkOverrides {

  private final Program program;
  private final CallBacks callBacks;

  JdkOverrides(Program program, CallBacks callBacks) {
    this.program = program;
    this.callBacks = callBacks;
  }

  /**
   * When a call of a JDK method runs an override of the program's, of which the JDK's contract says
   * nothing.
   */
  public Term isOverridden(Program.Target target, Env callee) {
    if (!target.contract().isJdk()
        || target.viaSuper()
        || !target.method().isVirtual()
        || callee.self == null
        || target.method().model() != null) {
      return Terms.FALSE;
    }
    Term receiver = callee.self.term();
    List<Type> types =
        Stream.concat(
                program.dispatch().bodies(target.contract().type(), target.method()).stream()
                    .map(Dispatch.Body::method),
                callBacks.behind(target).stream())
            .filter(method -> !Policy.isRecordMember(method))
            .<Type>map(method -> method.owner().type())
            .distinct()
            .toList();
    return types.size() > 8 && target.method().isProtocol()
        ? Terms.not(Terms.or(Symbols.STABLE.apply(receiver), Symbols.JDK_MADE.apply(receiver)))
        : Terms.and(
            Terms.or(types.stream().map(type -> Symbols.is(receiver, type)).toList()),
            Terms.not(Symbols.JDK_MADE.apply(receiver)));
  }
}
