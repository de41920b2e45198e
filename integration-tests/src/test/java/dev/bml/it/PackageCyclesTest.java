package dev.bml.it;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Packages without a cycle can be read in order, each after those that it uses. */
class PackageCyclesTest {
  @Test
  void noPackageDependsOnItselfThroughOthers() {
    JavaClasses classes =
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.bml");
    slices().matching("dev.bml.(**)").should().beFreeOfCycles().check(classes);
  }
}
