package dev.bml.verifier.boogie;

import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.prove.MethodProver;
import dev.bml.verifier.prove.Strategy;
import dev.bml.verifier.result.MethodResult;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Collects a procedure for each method of a run, and prints them after one prelude. */
public final class BoogieProgram {
  private final Map<String, String> procedures = new HashMap<>();
  private final Map<String, String> declarations = new TreeMap<>();

  public static String procedureOf(MethodResult method) {
    return name(method.className(), method.method(), method.descriptor());
  }

  private static String name(String className, String method, String descriptor) {
    return Spelling.identifier(className + "." + method + descriptor);
  }

  /** Searches as usual, and prints the method with the invariants that were found. */
  public Strategy strategy(Strategy.Context context) {
    return (task, translated, tactics) -> {
      MethodProver.Outcome outcome = context.search(translated, tactics);
      MethodInfo method = task.method();
      String name = name(task.type().name(), task.name(), method.signature().descriptor());
      TermPrinter terms = new TermPrinter();
      Code code = method.hasCode() ? context.codes().once(method) : null;
      keep(
          name,
          new ProcedurePrinter(translated.procedure(), code, outcome.inferred(), terms).print(name),
          terms);
      return outcome;
    };
  }

  private synchronized void keep(String name, String procedure, TermPrinter terms) {
    if (procedures.putIfAbsent(name, procedure) == null) {
      declarations.putAll(terms.declarations());
    }
  }

  /**
   * The procedures come in the order of the results. A method that has none is named in a comment.
   */
  public synchronized String print(List<MethodResult> methods) {
    StringBuilder out =
        new StringBuilder(Prelude.text())
            .append("\n// The types, functions and parts of the heap that these classes use.\n");
    declarations.values().forEach(declaration -> out.append(declaration).append('\n'));
    Set<String> printed = new HashSet<>();
    for (MethodResult method : methods) {
      String name = procedureOf(method);
      if (printed.add(name)) {
        out.append('\n')
            .append(
                procedures.containsKey(name)
                    ? Spelling.comment(title(method)) + "\n" + procedures.get(name)
                    : Spelling.comment("Left out: " + excuse(method)) + "\n");
      }
    }
    return out.toString();
  }

  /** The methods that have no procedure, each with the reason. */
  public synchronized List<String> leftOut(List<MethodResult> methods) {
    return methods.stream()
        .filter(method -> !procedures.containsKey(procedureOf(method)))
        .map(method -> Spelling.printable(excuse(method)))
        .toList();
  }

  private static String title(MethodResult method) {
    return method.className()
        + "."
        + method.method()
        + method.descriptor()
        + " at "
        + method.file()
        + ":"
        + method.line();
  }

  private static String excuse(MethodResult method) {
    return title(method)
        + ": "
        + (method.problems().isEmpty()
            ? method.verdict().key()
            : method.problems().get(0).message());
  }
}
