package dev.bml.it;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Keeps the arrows between the modules. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.bml");

  private static final List<String> ENGINE_STEPS =
      List.of(
          "JmlCompiler.compile",
          "Verifier.verify",
          "Session.verify",
          "ProofEmbedder.embed",
          "Baseline.write",
          "ReportFiles.write");

  @Test
  void theCompilerAndTheVerifierMeetOnlyInTheAttributes() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("attributes")
        .definedBy("dev.bml.attributes..")
        .layer("compiler")
        .definedBy("dev.bml.compiler..")
        .layer("verifier")
        .definedBy("dev.bml.verifier..")
        .layer("runtime")
        .definedBy("dev.bml.runtime..")
        .layer("reproduce")
        .definedBy("dev.bml.reproduce..")
        .layer("engine")
        .definedBy("dev.bml.engine..")
        .layer("cli")
        .definedBy("dev.bml.cli..")
        .layer("maven")
        .definedBy("dev.bml.maven..")
        .whereLayer("attributes")
        .mayNotAccessAnyLayer()
        .whereLayer("compiler")
        .mayOnlyAccessLayers("attributes")
        .whereLayer("verifier")
        .mayOnlyAccessLayers("attributes")
        .whereLayer("runtime")
        .mayOnlyAccessLayers("attributes", "verifier")
        .whereLayer("reproduce")
        .mayOnlyAccessLayers("attributes", "verifier", "runtime")
        .whereLayer("reproduce")
        .mayOnlyBeAccessedByLayers("engine")
        .whereLayer("engine")
        .mayOnlyAccessLayers("attributes", "compiler", "verifier", "runtime", "reproduce")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("maven")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void theRuntimeUsesOnlyThePartOfTheVerifierThatNeedsNoSolver() {
    classes()
        .that()
        .resideInAnyPackage("dev.bml.runtime..", "dev.bml.reproduce..")
        .should()
        .onlyDependOnClassesThat(
            resideOutsideOfPackages("dev.bml.verifier..")
                .or(
                    resideInAnyPackage(
                        "dev.bml.verifier.support",
                        "dev.bml.verifier.result",
                        "dev.bml.verifier.program",
                        "dev.bml.verifier.bytecode..")))
        .check(CLASSES);
  }

  @Test
  void onlyTheChildJvmLoadsTheUsersClasses() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.bml.reproduce.search")
        .and()
        .doNotHaveFullyQualifiedName("dev.bml.reproduce.process.Child")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.bml.reproduce.search")
        .check(CLASSES);
  }

  /** These keep their names in the agent's jar, so either copy of each must serve. */
  @Test
  void whatCheckedCodeCallsNeedsOnlyTheJdk() {
    String[] called = {"dev.bml.runtime", "dev.bml.runtime.record", "dev.bml.runtime.support"};
    classes()
        .that()
        .resideInAnyPackage(called)
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(called).or(resideInAnyPackage("java..", "org.jspecify..")))
        .check(CLASSES);
  }

  @Test
  void onlyTheSolverPackageKnowsTheSolver() {
    onlyUsedBy(List.of("dev.bml.verifier.solver.."), "org.sosy_lab..", "com.microsoft.z3..");
  }

  @Test
  void aConsumerNeedsNoJavaCompiler() {
    onlyUsedBy(List.of("dev.bml.compiler..", "dev.bml.cli.."), "com.sun.source..", "javax.tools..");
  }

  @Test
  void eachFrontEndKeepsItsFramework() {
    onlyUsedBy(List.of("dev.bml.cli.."), "picocli..");
    onlyUsedBy(List.of("dev.bml.maven.."), "org.apache.maven..");
  }

  @Test
  void frontEndsAndReportsUseOnlyThePublicApi() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "dev.bml.engine..",
            "dev.bml.cli..",
            "dev.bml.maven..",
            "dev.bml.verifier.report",
            "dev.bml.verifier.result")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("dev.bml.compiler.*..", "dev.bml.verifier.*..")
                .and(
                    resideOutsideOfPackages(
                        "dev.bml.verifier.report",
                        "dev.bml.verifier.result",
                        "dev.bml.verifier.json")))
        .check(CLASSES);
  }

  @Test
  void frontEndsCompileVerifyAndWriteReportsThroughTheEngine() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.bml.cli..", "dev.bml.maven..")
        .should()
        .callMethodWhere(
            describe(
                "a step of the engine",
                call ->
                    ENGINE_STEPS.contains(
                        call.getTargetOwner().getSimpleName() + "." + call.getName())))
        .orShould()
        .callConstructorWhere(
            describe(
                "one that could drop a part",
                call -> call.getTargetOwner().getName().equals("dev.bml.verifier.result.Report")))
        .check(CLASSES);
  }

  private static void onlyUsedBy(List<String> users, String... libraries) {
    noClasses()
        .that()
        .resideOutsideOfPackages(users.toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(libraries)
        .check(CLASSES);
  }
}
