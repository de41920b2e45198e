package unchecked;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class HalfTest {
  @Test
  void breaksThePreconditionUnnoticed() {
    assertEquals(-1, Half.of(-2));
  }
}
