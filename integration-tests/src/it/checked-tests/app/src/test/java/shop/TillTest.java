package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bml.runtime.ContractViolation;
import dev.bml.runtime.Violations;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import library.Percent;
import org.junit.jupiter.api.Test;

class TillTest {
  private final Till till = new Till();

  @Test
  void keepsItsContracts() {
    till.add(200);
    assertEquals(200, till.total());
    assertEquals(40, till.tax(band -> 20));
  }

  @Test
  void anExpectedViolationDoesNotFailTheBuild() {
    ContractViolation violation = Violations.expect(() -> till.add(0));
    assertEquals("requires 0 < amount", violation.clause());
    assertEquals(ContractViolation.Fault.CALLER, violation.fault());
  }

  @Test
  void aDependencyIsChecked() {
    assertEquals("library/Percent.java", Violations.expect(() -> Percent.of(1, 101)).file());
  }

  @Test
  void aFakeIsHeldToItsInterface() {
    assertEquals("postcondition", Violations.expect(() -> till.tax(band -> -1)).kind());
  }

  @Test
  void keepsTheOptionsThatWereThere() throws IOException {
    assertEquals("yes", System.getProperty("kept"));
    List<String> lines = new ArrayList<>(List.of("Java " + Runtime.version().feature()));
    lines.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    Files.write(Path.of("target/jvm.txt"), lines);
  }
}
