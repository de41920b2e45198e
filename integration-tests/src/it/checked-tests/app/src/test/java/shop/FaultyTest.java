package shop;

import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@EnabledIfSystemProperty(named = "faulty", matches = "true")
class FaultyTest {
  @Test
  void breaksAPrecondition() {
    new Till().add(-11);
  }

  @Test
  void swallows() {
    assertThrows(AssertionError.class, () -> new Till().add(-22));
  }
}
