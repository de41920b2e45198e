import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Lambdas, helpers and static initialisers must not read a field before it is set. */
public class UnsetFields {
  static final class Greeting {
    String text;

    Greeting(Optional<String> guest) {
      text = "hello";
      guest.ifPresent(name -> text.length());
    }
  }

  static final class GreetingFaulty {
    String text;

    GreetingFaulty(Optional<String> guest) { // expect: nullity
      guest.ifPresent(name -> text.length());
      text = "hello";
    }
  }

  static final class Checks {
    static /*@ helper @*/ void inspect(Customer customer) {
      customer.name.length();
    }

    //@ assignable \nothing;
    static /*@ helper @*/ void inspectByContract(Customer customer) {
      customer.name.length();
    }
  }

  static final class Customer {
    String name;

    Customer(String name) {
      this.name = name;
      Checks.inspect(this);
      Checks.inspectByContract(this);
    }

    Customer(int number) { // expect: nullity
      Checks.inspect(this);
      name = "no. " + number;
    }

    Customer(char initial) { // expect: nullity
      Checks.inspectByContract(this);
      name = initial + ".";
    }
  }

  static final class Banner { // all verified
    static final String TEXT = " hello ".trim();
    static final Banner INSTANCE = new Banner();
    final int width;

    Banner() {
      width = TEXT.length();
    }
  }

  static final class BannerFaulty { // expect: nullity
    static final BannerFaulty INSTANCE = new BannerFaulty();
    static final String TEXT = " hello ".trim();
    final int width;

    BannerFaulty() {
      width = TEXT.length();
    }
  }

  enum Unit { // all verified
    METRE;

    static final Map<String, Unit> BY_NAME = new HashMap<>();

    static {
      register(METRE);
    }

    static void register(Unit unit) {
      BY_NAME.put("m", unit);
    }
  }

  enum UnitFaulty { // expect: nullity
    METRE;

    static final Map<String, UnitFaulty> BY_NAME = new HashMap<>();

    UnitFaulty() {
      register(this);
    }

    static void register(UnitFaulty unit) {
      BY_NAME.put("m", unit);
    }
  }

  enum Coin { // all verified
    DIME(10);

    final int cents;

    Coin(int cents) {
      this.cents = cents;
    }

    int perDollar() {
      return 100 / cents;
    }
  }

  enum CoinFaulty {
    DIME(10);

    final int cents;
    final int roll;

    CoinFaulty(int cents) {
      roll = perDollar();
      this.cents = cents;
    }

    int perDollar() { // expect: division-by-zero
      return ordinal() < 0 ? 0 : 100 / cents;
    }
  }
}
