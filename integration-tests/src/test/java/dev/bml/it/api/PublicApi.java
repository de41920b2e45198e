package dev.bml.it.api;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Modifier;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The public API as docs/architecture.md defines it, with the commands and the Maven goals. */
final class PublicApi {
  /** Each without the packages below it. */
  private static final Set<String> PACKAGES =
      Set.of(
          "dev.bml.attributes",
          "dev.bml.compiler",
          "dev.bml.runtime",
          "dev.bml.verifier",
          "dev.bml.verifier.report",
          "dev.bml.verifier.result");

  /** Public only so that bml's other packages and modules can use it. */
  private static final Set<String> INTERNAL = Set.of("dev.bml.attributes.ExprVisitor");

  private PublicApi() {}

  /** Of the classes on the class path. */
  static SortedSet<String> lines() throws Exception {
    SortedSet<String> lines = new TreeSet<>();
    Signatures signatures = new Signatures(PublicApi::isInternal);
    new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(PACKAGES)
            .stream()
            .filter(type -> PACKAGES.contains(type.getPackageName()))
            .map(JavaClass::reflect)
            .filter(type -> !isInternal(type))
            .forEach(type -> lines.addAll(signatures.of(type)));
    lines.addAll(Commands.lines());
    lines.addAll(Goals.lines());
    return lines;
  }

  private static boolean isInternal(Class<?> type) {
    if (!type.getName().startsWith("dev.bml.")) {
      return false;
    }
    Class<?> outer = type.getEnclosingClass();
    return !PACKAGES.contains(type.getPackageName())
        || INTERNAL.contains(type.getName())
        || !Modifier.isPublic(type.getModifiers())
        || (outer != null && isInternal(outer));
  }
}
