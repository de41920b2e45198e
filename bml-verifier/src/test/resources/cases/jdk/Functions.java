import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

public class Functions {
  int count;

  //@ assignable \nothing;
  //@ ensures \result <= list.size();
  int quietStream(List<String> list) {
    return (int) list.stream().filter(s -> s != null).count();
  }

  //@ ensures count == \old(count);
  long writingStream(List<String> list) { // expect: postcondition
    return list.stream().peek(s -> count = 1).filter(s -> s != null).count();
  }

  //@ assignable \nothing;
  //@ ensures \result.size() == list.size();
  List<Boolean> collected(List<String> list) {
    return list.stream().map(s -> s == null).collect(Collectors.toList());
  }

  //@ ensures count == \old(count);
  void writingAction(List<String> list) { // expect: postcondition
    list.forEach(s -> count = 1);
  }

  //@ ensures count == \old(count) && list.size() == \old(list.size());
  void sorting(List<String> list) {
    list.sort(Comparator.comparing(s -> s == null));
  }

  //@ normal_behavior ensures true;
  static String checkedGet(Optional<String> s) {
    return s.isPresent() ? s.get() : "";
  }

  static String uncheckedGet(Optional<String> s) { // expect: precondition|exception
    return s.get();
  }
}
