// An index or a key that a value lacks, or a number that it cannot hold, leaves a clause undefined.
class Undefined {
  //@ ghost \seq<Integer> s;
  //@ ghost \map<Integer, Integer> m;

  //@ requires s.length > 1 && s[1] > 0;
  void index() {}

  //@ requires s.length > 0 && s[1] > 0;
  void indexFaulty() {} // expect: undefined-spec

  //@ requires m.has(k) && m[k] > 0;
  void key(int k) {}

  //@ requires m[k] > 0;
  void keyFaulty(int k) {} // expect: undefined-spec

  //@ requires x < 9;
  void element(int x) {
    //@ set s = s.append(x + 1);
  }

  void elementFaulty(int x) { // expect: undefined-spec
    //@ set s = s.append(x + 1);
  }
}
