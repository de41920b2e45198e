package dev.bml.runtime.support;

import dev.bml.runtime.ContractViolation;
import dev.bml.runtime.record.ClauseKey;
import dev.bml.runtime.record.Fields;
import java.util.List;

/**
 * When a check is made, and what it means if it fails.
 *
 * @param kind as in {@link ContractViolation#kind}
 * @param method as in {@link ContractViolation#method}
 * @param subject the method as a reader knows it
 * @param afterInitialisation whether the check counts only once the method's class is initialised
 */
public record Occasion(
    String kind,
    ContractViolation.Fault fault,
    String method,
    String subject,
    String message,
    boolean afterInitialisation) {
  public String encode() {
    return Fields.join(
        kind, fault.name(), method, subject, message, Boolean.toString(afterInitialisation));
  }

  /** With its place, as one constant, for a check that stands in no clause. */
  public String encode(ClauseKey place) {
    return encode() + "\n" + place.encode();
  }

  static Occasion decode(String encoded) {
    List<String> fields = Fields.split(encoded);
    return new Occasion(
        fields.get(0),
        ContractViolation.Fault.valueOf(fields.get(1)),
        fields.get(2),
        fields.get(3),
        fields.get(4),
        Boolean.parseBoolean(fields.get(5)));
  }

  /** The same occasion, at which the clause has turned out to have no value. */
  Occasion undefined() {
    return new Occasion(
        "undefined-spec",
        ContractViolation.Fault.METHOD,
        method,
        subject,
        "this specification is undefined in " + subject,
        afterInitialisation);
  }
}
