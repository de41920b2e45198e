package dev.bml.compiler.assemble;

import dev.bml.attributes.Diagnostic;
import dev.bml.compiler.resolve.Unit;
import dev.bml.compiler.source.SourceFile;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Works out which classes the errors of a run leave without their whole specification. */
public final class BrokenClasses {
  private BrokenClasses() {}

  /**
   * Their internal names. Empty if an error is in no parsed source, and so may concern any class.
   */
  public static Optional<Set<String>> of(
      List<Diagnostic> diagnostics, List<Unit> units, List<String> ownClasses) {
    Set<String> files =
        diagnostics.stream()
            .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
            .map(Diagnostic::file)
            .collect(Collectors.toSet());
    Set<String> candidates = new TreeSet<>(ownClasses);
    units.forEach(unit -> unit.classes().values().forEach(type -> candidates.add(type.name())));
    Set<String> broken = new TreeSet<>();
    for (String file : files) {
      List<Unit> named = units.stream().filter(unit -> unit.file().name().equals(file)).toList();
      if (named.isEmpty()) {
        return Optional.empty();
      }
      named.forEach(unit -> broken.addAll(specifiedBy(unit, candidates)));
    }
    return broken.isEmpty() ? Optional.empty() : Optional.of(broken);
  }

  /** Defaults such as nullness reach from a package to its classes, and on to nested ones. */
  private static Set<String> specifiedBy(Unit unit, Set<String> candidates) {
    SourceFile file = unit.file();
    Set<String> outermost =
        unit.outline().classes().stream()
            .filter(type -> type.outer() == null)
            .map(type -> file.inPackage(type.tree().getSimpleName().toString()))
            .collect(Collectors.toSet());
    boolean wholePackage = file.name().startsWith(file.inPackage("package-info."));
    Set<String> names = new TreeSet<>(outermost);
    for (String name : candidates) {
      if (wholePackage
          ? name.equals(file.inPackage(name.substring(name.lastIndexOf('/') + 1)))
          : outermost.stream().anyMatch(outer -> name.startsWith(outer + "$"))) {
        names.add(name);
      }
    }
    return names;
  }
}
