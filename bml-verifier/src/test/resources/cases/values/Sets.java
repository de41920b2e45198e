// What each operation on a set or a map gives.
class Sets {
  //@ ghost \set<Integer> a;
  //@ ghost \set<Integer> b;
  //@ ghost \map<Integer, Integer> m;

  //@ requires !a.contains(x);
  //@ ensures a.add(x).size() == a.size() + 1 && a.add(x).remove(x) == a;
  void add(int x, int y) {}

  //@ requires !a.contains(x);
  //@ ensures a.add(x).add(y).size() == a.size() + 2;
  void addFaulty(int x, int y) {} // expect: postcondition

  //@ ensures a.union(b) == b.union(a) && a.isSubsetOf(a.union(b));
  void union(int x, int y) {}

  //@ ensures a.union(b).isSubsetOf(a);
  void unionFaulty(int x, int y) {} // expect: postcondition

  //@ ensures a.intersect(b).size() <= a.size();
  void intersect(int x, int y) {}

  //@ ensures a.intersect(b) == a;
  void intersectFaulty(int x, int y) {} // expect: postcondition

  //@ ensures a.subtract(b).intersect(b).isEmpty();
  void subtract(int x, int y) {}

  //@ ensures a.subtract(b).union(b) == a;
  void subtractFaulty(int x, int y) {} // expect: postcondition

  //@ ensures m.put(x, y)[x] == y && m.put(x, y).keys() == m.keys().add(x);
  void put(int x, int y) {}

  //@ ensures m.put(x, y).keys() == m.keys();
  void putFaulty(int x, int y) {} // expect: postcondition

  //@ requires a.contains(x);
  //@ ensures a.size() > 0;
  void size(int x, int y) {}

  //@ requires a.contains(x);
  //@ ensures a.size() > 1;
  void sizeFaulty(int x, int y) {} // expect: postcondition
}
