/** The override of a plain getter returns the field, or throws. */
public class OfGetters {
  static class Item {
    int price;
    int weight;

    int getPrice() {
      return price;
    }

    int getWeight() {
      return weight;
    }
  }

  static class Download extends Item {
    int getPrice() {
      return price;
    }

    int getWeight() {
      throw new UnsupportedOperationException();
    }
  }

  //@ normal_behavior requires true;
  static int read(Item item) {
    return item.getPrice();
  }

  //@ normal_behavior requires true;
  static int readFaulty(Item item) { // expect: exception
    return item.getWeight();
  }
}
