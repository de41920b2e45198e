package client;

import static org.junit.jupiter.api.Assertions.assertThrows;

import library.Percent;
import org.junit.jupiter.api.Test;

class ClientTest {
  @Test
  void swallows() {
    assertThrows(AssertionError.class, () -> Percent.of(-44, 1));
  }
}
