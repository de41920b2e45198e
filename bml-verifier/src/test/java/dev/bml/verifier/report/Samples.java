package dev.bml.verifier.report;

import dev.bml.attributes.Span;
import dev.bml.verifier.result.Assumption;
import dev.bml.verifier.result.Basis;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Verdict;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A small project and a report on it. */
final class Samples {
  static final String FILE = "bank/Account.java";
  static final String SOURCE =
      """
      package bank;

      public class Account {
        int balance;

        //@ ensures balance >= 0 && \\result == balance;
        int withdraw(int amount) {
          if (amount < 10) {
            balance -= amount;
          }
          return balance;
        }

        int balance() { return balance; }
      }
      """;

  static final Problem OVERFLOW =
      new Problem(
          ProblemKind.OVERFLOW,
          new Place(FILE, 9, 0, "-", 0),
          "this subtraction can overflow",
          null,
          false,
          values("amount", "-1", "this.balance", "2147483647"),
          List.of(new Problem.Branch(8, "amount < 10 is true")),
          List.of(),
          "state the range in a requires clause,\nor compute in long",
          Basis.RUN);

  static final Problem POSTCONDITION =
      new Problem(
          ProblemKind.POSTCONDITION,
          new Place(FILE, 11, 0, "return", 0),
          "the postcondition may not hold",
          new Problem.ClauseText(new Span(FILE, 6, 15, 12), "ensures this.balance >= 0"),
          true,
          Map.of(),
          List.of(),
          List.of("the budget ended"),
          "");

  static final MethodResult WITHDRAW = method("withdraw", Verdict.FAILED, OVERFLOW, POSTCONDITION);

  static final MethodResult BALANCE =
      new MethodResult(
          "bank.Account",
          "balance",
          "()I",
          FILE,
          14,
          Verdict.VERIFIED,
          List.of(),
          List.of(new Assumption(Assumption.Kind.AXIOM, "axiom true", Place.ofLine(FILE, 4))),
          List.of("assignable \\nothing"),
          3,
          true);

  static final Report REPORT = report(WITHDRAW, BALANCE);

  private Samples() {}

  static Sources sources(Path base) throws IOException {
    return sources(base, SOURCE);
  }

  static Sources sources(Path base, String text) throws IOException {
    Path file = base.resolve("src").resolve(FILE);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    return Sources.of(List.of(base.resolve("src")), StandardCharsets.UTF_8, base);
  }

  static Report report(MethodResult... methods) {
    return new Report(List.of(), List.of(methods));
  }

  static MethodResult method(String name, Verdict verdict, Problem... problems) {
    return new MethodResult(
        "bank.Account",
        name,
        "(I)I",
        FILE,
        8,
        verdict,
        List.of(problems),
        List.of(),
        List.of(),
        12,
        false);
  }

  static Problem overflow(int line, String token, String message) {
    return new Problem(
        ProblemKind.OVERFLOW,
        new Place(FILE, line, 0, token, 0),
        message,
        null,
        false,
        Map.of("s", message),
        List.of(),
        List.of(),
        "");
  }

  private static Map<String, String> values(String... pairs) {
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      values.put(pairs[i], pairs[i + 1]);
    }
    return values;
  }
}
