package dev.bml.verifier.run;

import dev.bml.attributes.Diagnostic;
import dev.bml.verifier.alias.Openings;
import dev.bml.verifier.assembly.Analyses;
import dev.bml.verifier.library.JdkCollections;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Task;
import java.util.List;
import java.util.stream.Stream;

/**
 * Warns where a class lets a part of its invariant in or out, and shows the copy that would end
 * that.
 */
public final class SharingWarnings {
  private SharingWarnings() {}

  public static List<Diagnostic> of(Analyses analyses, List<Task> tasks) {
    return tasks.stream()
        .map(Task::type)
        .distinct()
        .flatMap(type -> analyses.aliasing().openings().of(type).stream())
        .flatMap(
            part ->
                Stream.ofNullable(part.sharing())
                    .map(op -> warning(analyses.program().hierarchy(), part, op)))
        .toList();
  }

  private static Diagnostic warning(Hierarchy hierarchy, Openings.Open part, Operation sharing) {
    FieldInfo field = part.field();
    boolean returned = sharing.kind == Operation.Kind.RETURN;
    String message =
        "an invariant of "
            + field.owner().simpleName()
            + " reads "
            + field.name()
            + ", which "
            + sharing.who()
            + (returned ? " hands out" : " keeps from its caller")
            + ", so other code can change it\n"
            + "help: "
            + (returned ? "return" : "keep")
            + " a copy"
            + JdkCollections.copy(hierarchy, field.type(), field.name())
                .map(copy -> ": " + copy)
                .orElse("");
    return new Diagnostic(
        Diagnostic.Severity.WARNING, part.place().file(), part.place().line(), 0, 0, message);
  }
}
