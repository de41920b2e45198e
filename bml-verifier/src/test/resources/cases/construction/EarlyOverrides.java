import java.util.HashSet;

/** A superclass's constructor runs before the fields of its subclasses are set. */
public class EarlyOverrides {
  static class Logged {
    String origin = "";

    Logged() {
      origin = "made " + this;
    }
  }

  static class LoggedUser extends Logged { // all verified
    String name = "ann".trim();
  }

  static class LoggedFaulty {
    String origin = "";

    LoggedFaulty() { // expect: invariant
      origin = "made " + this;
    }
  }

  static class PrintedUser extends LoggedFaulty {
    String name = "ann".trim();

    public String toString() {
      return name.trim();
    }
  }

  static class Member {
    Member() {
      new HashSet<Member>().contains(this);
    }
  }

  static class NamedMember extends Member { // all verified
    String name = "ann".trim();
  }

  static class MemberFaulty {
    MemberFaulty() { // expect: invariant
      new HashSet<MemberFaulty>().contains(this);
    }
  }

  static class HashedMember extends MemberFaulty {
    String name = "ann".trim();

    public int hashCode() {
      return name.hashCode();
    }
  }

  static class Service {
    static /*@ nullable @*/ Service last;

    Service() {
      pingLast();
      last = this;
    }

    static void pingLast() {
      if (last != null) last.ping();
    }

    void ping() {}
  }

  static class Mail extends Service { // all verified
    String host = "mail".trim();

    void ping() {
      host.length();
    }
  }

  static class ServiceFaulty {
    static /*@ nullable @*/ ServiceFaulty last;

    ServiceFaulty() { // expect: invariant
      last = this;
      pingLast();
    }

    static void pingLast() {
      if (last != null) last.ping();
    }

    void ping() {}
  }

  static class News extends ServiceFaulty {
    String host = "news".trim();

    void ping() {
      host.length();
    }
  }
}
