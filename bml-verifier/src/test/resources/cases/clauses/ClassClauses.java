/** Clauses of classes, and the members that only specifications have. */
public class ClassClauses {
  static class Invariant {
    int n;
    //@ invariant n >= 0;

    void set() { n = 1; }
  }

  static class InvariantFaulty {
    int n;
    //@ invariant n >= 0;

    void set() { n = -1; } // expect: invariant
  }

  static class StaticInvariant {
    static int n;
    //@ static invariant n >= 0;

    static void set() { n = 1; }
  }

  static class StaticInvariantFaulty {
    static int n;
    //@ static invariant n >= 0;

    static void set() { n = -1; } // expect: invariant
  }

  static class Constraint {
    int n;
    //@ constraint n >= \old(n);

    void step() { if (n < 0) n = 0; }
  }

  static class ConstraintFaulty {
    int n;
    //@ constraint n >= \old(n);

    void step() { if (n > 0) n = 0; } // expect: constraint
  }

  static class StaticConstraint {
    static int n;
    //@ static constraint n >= \old(n);

    static void step() { if (n < 0) n = 0; }
  }

  static class StaticConstraintFaulty {
    static int n;
    //@ static constraint n >= \old(n);

    static void step() { if (n > 0) n = 0; } // expect: constraint
  }

  static class Initially {
    int n;
    //@ initially n == 1;

    Initially() { n = 1; }
  }

  static class InitiallyFaulty {
    int n;
    //@ initially n == 1;

    InitiallyFaulty() { n = 2; } // expect: postcondition
  }

  static class Axiom {
    //@ model static int secret(int n);
    //@ axiom (\forall int n; secret(n) > 0);

    //@ ensures secret(n) > 0;
    static void use(int n) {}
  }

  static class AxiomFaulty {
    //@ model static int secret(int n);
    //@ axiom (\forall int n; secret(n) > 0);

    //@ ensures secret(n) > 1;
    static void use(int n) {} // expect: postcondition
  }

  static class InitiallyInherited {
    int n = 1;
    //@ initially n == 1;

    static class Child extends InitiallyInherited {
      Child() { n = 1; }
    }
  }

  static class InitiallyInheritedFaulty {
    int n = 1;
    //@ initially n == 1;

    static class Child extends InitiallyInheritedFaulty {
      Child() { n = 2; } // expect: postcondition
    }
  }

  static class ConstraintOnThrow {
    int n;
    //@ constraint n >= \old(n);

    void fail() {
      if (n < 0) n = 0;
      throw new IllegalStateException();
    }
  }

  static class ConstraintOnThrowFaulty {
    int n;
    //@ constraint n >= \old(n);

    void fail() { // expect: constraint
      if (n > 0) n = 0;
      throw new IllegalStateException();
    }
  }

  static class GhostField {
    //@ ghost int first = 3;
    //@ final ghost int fixed = 4;

    //@ ensures first + fixed == 7;
    GhostField() {}
  }

  static class GhostFieldFaulty {
    //@ ghost int first = 3;
    //@ final ghost int fixed = 4;

    //@ ensures first + fixed == 0;
    GhostFieldFaulty() {} // expect: postcondition
  }

  static class StaticGhost {
    //@ static ghost int made;

    //@ ensures made == 1;
    static void count() {
      //@ set made = 1;
    }
  }

  static class StaticGhostFaulty {
    //@ static ghost int made;

    //@ ensures made == 2;
    static void count() { // expect: postcondition
      //@ set made = 1;
    }
  }

  interface Marked {
    //@ ghost int shared;
    //@ instance ghost int own;
  }

  //@ ensures a.shared == b.shared;
  static void staticInAnInterface(Marked a, Marked b) {}

  //@ ensures a.own == b.own;
  static void staticInAnInterfaceFaulty(Marked a, Marked b) {} // expect: postcondition

  static class Represents {
    int n; //@ in positive;
    //@ model boolean positive;
    //@ represents positive <- n > 0;

    //@ ensures positive;
    void set() { n = 1; }
  }

  static class RepresentsFaulty {
    int n; //@ in positive;
    //@ model boolean positive;
    //@ represents positive <- n > 0;

    //@ ensures positive;
    void set() { n = 0; } // expect: postcondition
  }

  static class SuchThat {
    int n; //@ in above;
    //@ model \bigint above;
    //@ represents above \such_that above > n;

    //@ ensures above > 1;
    void set() { n = 1; }
  }

  static class SuchThatFaulty {
    int n; //@ in above;
    //@ model \bigint above;
    //@ represents above \such_that above > n;

    //@ ensures above == 1;
    void set() { n = 1; } // expect: postcondition
  }

  static class Group {
    //@ model int state;
    int inside; //@ in state;
    int outside;

    //@ assignable state;
    void set() { inside = 1; }
  }

  static class GroupFaulty {
    //@ model int state;
    int inside; //@ in state;
    int outside;

    //@ assignable state;
    void set() { outside = 1; } // expect: frame
  }

  static class Mapped {
    //@ model int state;
    final int[] inside = new int[1]; //@ maps inside[*] \into state;
    final int[] outside = new int[1];

    //@ requires inside.length > 0 && outside.length > 0;
    //@ assignable state;
    void set() { inside[0] = 1; }
  }

  static class MappedFaulty {
    //@ model int state;
    final int[] inside = new int[1]; //@ maps inside[*] \into state;
    final int[] outside = new int[1];

    //@ requires inside.length > 0 && outside.length > 0;
    //@ assignable state;
    void set() { outside[0] = 1; } // expect: frame
  }

  static class ModelBody {
    /*@ model static int price(int size) {
      @ int base = 10;
      @ if (size < 0) return 0;
      @ switch (size) {
      @ case 0:
      @ case 1: return base;
      @ case 2: break;
      @ default: return 3 * base;
      @ }
      @ return 2 * base;
      @ }
      @*/

    //@ ensures \result == price(size);
    static int of(int size) {
      return size < 0 ? 0 : size < 2 ? 10 : size == 2 ? 20 : 30;
    }
  }

  static class ModelBodyFaulty {
    /*@ model static int price(int size) {
      @ int base = 10;
      @ if (size < 0) return 0;
      @ switch (size) {
      @ case 0:
      @ case 1: return base;
      @ case 2: break;
      @ default: return 3 * base;
      @ }
      @ return 2 * base;
      @ }
      @*/

    //@ ensures \result == price(size);
    static int of(int size) { // expect: postcondition
      return size < 0 ? 0 : size < 1 ? 10 : size == 2 ? 20 : 30;
    }
  }

  static class ModelContract {
    //@ requires n > 0;
    //@ ensures \result > n;
    //@ model \bigint larger(int n);

    //@ requires n > 0;
    //@ ensures larger(n) > 0;
    void use(int n) {}
  }

  static class ModelContractFaulty {
    //@ requires n > 0;
    //@ ensures \result > n;
    //@ model \bigint larger(int n);

    //@ requires n >= 0;
    //@ ensures larger(n) > 0;
    void use(int n) {} // expect: undefined-spec
  }
}
