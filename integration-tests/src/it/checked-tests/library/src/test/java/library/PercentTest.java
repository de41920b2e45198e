package library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PercentTest {
  @Test
  void nothingIsCheckedWhenTheGoalIsSkipped() {
    assertEquals(200, Percent.of(100, 200));
  }
}
