package dev.bml.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Looks at the builds that the invoker plugin has run. */
class ProjectsIT {
  private final Project wrong = Project.built("wrong-contract");

  @Test
  void everyExampleIsVerifiedWhole() throws IOException {
    try (Stream<Path> folders = Files.list(Run.ROOT.resolve("examples"))) {
      List<Path> examples = folders.filter(Files::isDirectory).toList();
      assertThat(examples).isNotEmpty();
      for (Path example : examples) {
        Project built = new Project(Run.TARGET.resolve("examples").resolve(example.getFileName()));
        assertThat(Project.verdicts(built.report()))
            .isNotEmpty()
            .allMatch(each -> each.endsWith(" verified"));
      }
    }
  }

  @Test
  void aWrongContractFailsWithFileLineKindAndClause() throws IOException {
    assertThat(wrong.log())
        .containsPattern(
            "\\[ERROR] src.main.java.shop.Numbers.java:6:5: error: .* \\[postcondition]")
        .contains(
            """
                4 |   //@ ensures \\result >= a && \\result > b;
                  |                               ^^^^^^^^^^^
            """,
            "1 comment reads as JML but is not checked",
            "2 verified, 1 failed, 0 unknown, 0 unsupported, 0 skipped")
        .doesNotContain("\tat ");
    assertThat(wrong.file("target/bml/index.html")).content().contains("postcondition");
    assertThat(wrong.file("target/bml/TEST-bml.xml")).content().contains("failures=\"1\"");
  }

  @Test
  void skipHelpAndOnlyWork() throws IOException {
    assertThat(wrong.log())
        .contains("Skipped, because bml.skip is set.", "bml:verify-dependencies");
    assertThat(Project.verdicts(wrong.json("target/only/report.json")))
        .containsExactly("shop.Numbers#min verified");
  }

  @Test
  void sarifMeetsItsSchema() throws IOException {
    JsonSchema schema;
    try (InputStream in = ProjectsIT.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(in);
    }
    for (String name : List.of("wrong-contract", "modules/client", "rewriters/proguard")) {
      assertThat(schema.validate(Project.built(name).json("target/bml/report.sarif"))).isEmpty();
    }
    JsonNode spoilt = wrong.json("target/bml/report.sarif");
    ((ObjectNode) spoilt.at("/runs/0/results/0")).put("level", "mild");
    assertThat(schema.validate(spoilt)).isNotEmpty();
  }

  @Test
  void aModuleUsesAnothersContractsInAParallelBuild() throws IOException {
    assertThat(Project.verdicts(Project.built("modules/library").report()))
        .contains("library.Percent#rest verified", "library.Limits#discount verified");
    Project client = Project.built("modules/client");
    assertThat(Project.verdicts(client.report()))
        .contains("client.Sale#share verified", "client.Count#next verified");
    assertThat(Project.verdicts(client.json("target/bml/dependencies/report.json")))
        .contains("library.Percent#rest verified");
    assertThat(Project.built("modules").log())
        .contains("Skipped: a pom module has no classes.", "Skipped: this module has no classes.");
  }
}
