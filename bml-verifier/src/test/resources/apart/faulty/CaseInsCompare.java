// expect somewhere: the JDK is given a null that it rejects.

public class CaseInsCompare {
  public static void run() {
    String.CASE_INSENSITIVE_ORDER.compare(null, "a");
  }
}
