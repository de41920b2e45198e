package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockStatic;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoMoreInteractions;
import static org.mockito.Mockito.when;

import dev.bml.runtime.Violations;
import org.junit.jupiter.api.Test;
import org.mockito.MockedStatic;

class MocksTest {
  @Test
  void aMockOfAClassHasNoContract() {
    Till till = mock(Till.class);
    when(till.total()).thenReturn(-5);
    till.add(-1);
    assertEquals(-5, till.total());
    verify(till).add(anyInt());
    assertEquals("precondition", Violations.expect(() -> new Till().add(-1)).kind());
  }

  @Test
  void aMockOfAnInterfaceHasNoContractButItsAnswersMeetOthers() {
    Rates rates = mock(Rates.class);
    when(rates.percent(anyInt())).thenReturn(500);
    assertEquals(500, rates.percent(0));
    assertEquals("requires percent <= 100", Violations.expect(() -> new Till().tax(rates)).clause());
  }

  @Test
  void aSpyRunsTheRealMethodWithItsChecks() {
    Till till = spy(new Till());
    till.add(3);
    verify(till).add(3);
    verifyNoMoreInteractions(till);
    assertEquals("requires 0 < amount", Violations.expect(() -> till.add(-1)).clause());
    assertEquals(3, till.total());
  }

  @Test
  void mockingStaticMethodsLeavesTheOthersChecked() {
    try (MockedStatic<Till> statics = mockStatic(Till.class)) {
      statics.when(() -> Till.half(-4)).thenReturn(7);
      assertEquals(7, Till.half(-4));
      assertEquals("precondition", Violations.expect(() -> new Till().add(-1)).kind());
    }
    assertEquals(2, Till.half(4));
  }
}
