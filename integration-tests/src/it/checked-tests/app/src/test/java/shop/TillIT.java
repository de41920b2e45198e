package shop;

import static org.junit.jupiter.api.Assertions.assertThrows;

import library.Percent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class TillIT {
  @Test
  @EnabledIfSystemProperty(named = "faulty", matches = "true")
  void swallowsUnderFailsafe() {
    assertThrows(AssertionError.class, () -> Percent.of(-33, 1));
  }
}
