import java.util.ArrayDeque;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Stack;

public class Queues {
  //@ normal_behavior ensures \result == a;
  static String firstInFirstOut(String a, String b) {
    Queue<String> queue = new ArrayDeque<>();
    queue.add(a);
    queue.offer(b);
    return queue.poll();
  }

  //@ ensures \result == a;
  static String priorityIsNotArrival(String a, String b) { // expect: postcondition
    Queue<String> queue = new PriorityQueue<>();
    queue.add(a);
    queue.add(b);
    return queue.poll();
  }

  //@ normal_behavior ensures \result == b;
  static String lastInFirstOut(String a, String b) {
    Deque<String> stack = new ArrayDeque<>();
    stack.push(a);
    stack.push(b);
    return stack.pop();
  }

  //@ normal_behavior ensures \result == 1;
  static int stack() {
    Stack<Integer> stack = new Stack<>();
    stack.push(1);
    stack.push(2);
    stack.pop();
    return stack.peek();
  }

  static void popOfEmpty(Deque<String> stack) { // expect: precondition|exception
    stack.pop();
  }

  static void drain(String s) {
    Deque<String> work = new ArrayDeque<>();
    work.add(s);
    while (!work.isEmpty()) {
      work.poll().length();
    }
  }
}
