package dev.bml.engine;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.ClassPath;
import dev.bml.attributes.classfile.Dependents;
import dev.bml.attributes.classfile.Unfinished;
import dev.bml.verifier.Options;
import dev.bml.verifier.result.Report;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Takes out of a report what may rest on a contract that did not compile. A call of a method whose
 * precondition is lost is verified, though it should not be.
 */
final class MissingContracts {
  private MissingContracts() {}

  static Report leaveOut(Report report, Options options) {
    List<Diagnostic> refusals =
        report.diagnostics().stream().filter(Unfinished::isRefusal).toList();
    if (refusals.isEmpty()) {
      return report;
    }
    try (ClassPath path =
        ClassPath.open(
            options.inputs(),
            options.classPath(),
            resource -> Optional.empty(),
            options.jdk().orElse(null))) {
      List<Unfinished> unfinished = path.unfinished();
      if (unfinished.isEmpty()
          || unfinished.stream().anyMatch(each -> each.brokenClasses().isEmpty())) {
        return Reports.of(refusals);
      }
      Set<String> broken = new HashSet<>();
      unfinished.forEach(each -> broken.addAll(each.brokenClasses().orElseThrow()));
      return without(report, broken, Dependents.of(broken, path), path);
    } catch (BadInputException e) {
      return Reports.adding(Reports.of(refusals), List.of(e.diagnostic()));
    }
  }

  private static Report without(
      Report report, Set<String> broken, Set<String> leftOut, ClassPath path) {
    // What is said of these classes is as doubtful as their verdicts, so it goes too.
    Set<String> files = new HashSet<>();
    for (String name : leftOut) {
      path.find(name).ifPresent(file -> files.addAll(List.of(file.origin(), sourceOf(file))));
    }
    List<Diagnostic> diagnostics = new ArrayList<>(report.diagnostics());
    diagnostics.removeIf(each -> files.contains(each.file()));
    notice(leftOut.stream().filter(broken::contains).toList(), "for errors in the JML")
        .ifPresent(diagnostics::add);
    notice(
            leftOut.stream().filter(name -> !broken.contains(name)).toList(),
            "for depending on JML that has errors")
        .ifPresent(diagnostics::add);
    Predicate<String> isKept = binaryName -> !leftOut.contains(binaryName.replace('.', '/'));
    return new Report(
        diagnostics,
        report.methods().stream().filter(method -> isKept.test(method.className())).toList(),
        report.outOfScope().stream().filter(isKept).toList());
  }

  /** The path below a source root, as diagnostics give it. */
  private static String sourceOf(ClassFile file) {
    String name = file.header().name();
    return name.substring(0, name.lastIndexOf('/') + 1) + file.node().sourceFile;
  }

  private static Optional<Diagnostic> notice(List<String> classes, String reason) {
    if (classes.isEmpty()) {
      return Optional.empty();
    }
    String message =
        classes.size()
            + (classes.size() == 1 ? " class is" : " classes are")
            + " left out "
            + reason
            + ": "
            + String.join(", ", classes).replace('/', '.');
    return Optional.of(new Diagnostic(Diagnostic.Severity.WARNING, "", 0, 0, 0, message));
  }
}
