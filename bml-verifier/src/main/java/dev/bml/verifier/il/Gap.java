package dev.bml.verifier.il;

import dev.bml.verifier.result.Basis;

/**
 * Where the verifier knows less than a run does. No verdict rests on it.
 *
 * @param basis whose it is to say more: the user's, or ours
 * @param subject such as "the invariants of the loop at line 7"
 * @param help how to close it, or empty
 * @param general whether it is named only where no loop or call is to blame
 */
public record Gap(Basis basis, String subject, String help, boolean general) {
  public Gap(Basis basis, String subject, String help) {
    this(basis, subject, help, false);
  }

  public static Gap general(String subject) {
    return new Gap(Basis.LIMIT, subject, "", true);
  }

  public static Gap contract(String subject, String help) {
    return new Gap(Basis.CONTRACT, subject, help);
  }

  public static Gap limit(String subject, String help) {
    return new Gap(Basis.LIMIT, subject, help);
  }

  public static Gap limit(String subject) {
    return limit(subject, "");
  }
}
