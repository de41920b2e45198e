package dev.bml.runtime;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A check of a contract has failed in a running program. */
public final class ContractViolation extends AssertionError {
  private static final long serialVersionUID = 1;

  private final String kind;
  private final Fault fault;
  private final String method;
  private final String file;
  private final int line;
  private final String clause;
  private final LinkedHashMap<String, String> values;

  /** Who has to change. */
  public enum Fault {
    /** The method was called in a way that its contract rules out. */
    CALLER,
    /** The method's code, or its contract, is wrong. */
    METHOD
  }

  /** For the checks themselves. A test has no need to make one. */
  public ContractViolation(
      String message,
      String kind,
      Fault fault,
      String method,
      String file,
      int line,
      String clause,
      Map<String, String> values) {
    super(message);
    this.kind = kind;
    this.fault = fault;
    this.method = method;
    this.file = file;
    this.line = line;
    this.clause = clause;
    this.values = new LinkedHashMap<>(values);
  }

  /** As in the verifier's reports, such as {@code precondition}; or {@code assumption}. */
  public String kind() {
    return kind;
  }

  public Fault fault() {
    return fault;
  }

  /** The method whose check failed, such as {@code p.Account#withdraw(I)V}. */
  public String method() {
    return method;
  }

  /** The source of the clause or, where there is none, of the code. */
  public String file() {
    return file;
  }

  public int line() {
    return line;
  }

  /** Such as {@code requires amount > 0}. Empty for overflow and for nullity. */
  public String clause() {
    return clause;
  }

  /** The values of the clause's parts, under their names. */
  public Map<String, String> values() {
    return Collections.unmodifiableMap(values);
  }
}
