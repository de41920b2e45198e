// What each operation on a sequence gives.
class Sequences {
  //@ ghost \seq<Integer> s;
  //@ ghost \seq<Integer> t;

  //@ ensures \seq.of(x, i).length == 2 && \seq.of(x, i)[1] == i;
  void of(int i, int x) {}

  //@ ensures \seq.of(x, i)[0] == i;
  void ofFaulty(int i, int x) {} // expect: postcondition

  //@ requires 0 <= i && i < s.length;
  //@ ensures s.contains(s[i]);
  void contains(int i, int x) {}

  //@ requires 0 <= i && i < s.length;
  //@ ensures s.contains(x);
  void containsFaulty(int i, int x) {} // expect: postcondition

  //@ requires 0 <= i && i < s.length;
  //@ ensures 0 <= s.indexOf(s[i]) && s.indexOf(s[i]) <= i;
  void indexOf(int i, int x) {}

  //@ requires 0 <= i && i < s.length;
  //@ ensures s.indexOf(s[i]) == i;
  void indexOfFaulty(int i, int x) {} // expect: postcondition

  //@ requires 0 <= i && i < s.length;
  //@ ensures s.put(i, s[i]) == s;
  void put(int i, int x) {}

  //@ requires 0 <= i && i < s.length;
  //@ ensures s.put(i, x) == s;
  void putFaulty(int i, int x) {} // expect: postcondition

  //@ requires 0 <= i && i < s.length;
  //@ ensures s.insert(i, x).remove(i) == s;
  void insert(int i, int x) {}

  //@ requires 0 <= i && i < s.length;
  //@ ensures s.insert(i, x).remove(0) == s;
  void insertFaulty(int i, int x) {} // expect: postcondition

  //@ ensures s.append(x).head(s.length) == s;
  void add(int i, int x) {}

  //@ ensures s.append(x) == s.prepend(x);
  void addFaulty(int i, int x) {} // expect: postcondition

  //@ ensures s.prepend(x).tail() == s;
  void prepend(int i, int x) {}

  //@ ensures s.prepend(x).head(s.length) == s;
  void prependFaulty(int i, int x) {} // expect: postcondition

  //@ requires 0 <= i && i < s.length;
  //@ ensures s.subseq(0, i).append(s.tail(i)) == s;
  void concat(int i, int x) {}

  //@ requires 0 <= i && i < s.length;
  //@ ensures s.append(t) == t.append(s);
  void concatFaulty(int i, int x) {} // expect: postcondition

  //@ ensures \seq_reverse(\seq_reverse(s)) == s;
  void reverse(int i, int x) {}

  //@ ensures \seq_reverse(s) == s;
  void reverseFaulty(int i, int x) {} // expect: postcondition

  //@ requires 0 <= i && i < s.length;
  //@ ensures \dl_seqPerm(\dl_seqSwap(s, 0, i), s);
  void swap(int i, int x) {}

  //@ requires 0 <= i && i < s.length;
  //@ ensures \dl_seqPerm(\dl_seqSwap(s, 0, i).put(0, x), s);
  void swapFaulty(int i, int x) {} // expect: postcondition

  //@ requires 0 <= i && i < 9;
  //@ ensures (\seq_def int k; 1; 10; k)[i] == i + 1;
  void define(int i, int x) {}

  //@ requires 0 <= i && i < 9;
  //@ ensures (\seq_def int k; 1; 10; k)[i] == i;
  void defineFaulty(int i, int x) {} // expect: postcondition

  //@ ensures (int) ((\seq) \seq_singleton(x))[0] == x;
  void untyped(int i, int x) {}

  //@ ensures (int) ((\seq) \seq_singleton(x))[0] == i;
  void untypedFaulty(int i, int x) {} // expect: postcondition
}
