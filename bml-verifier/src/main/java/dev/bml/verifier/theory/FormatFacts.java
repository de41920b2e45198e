package dev.bml.verifier.theory;

import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Facts about the literals that are used as format strings or regular expressions. */
final class FormatFacts {
  private static final Pattern SPECIFIER =
      Pattern.compile("%(?:[%n]|[-,+ 0(#]{0,3}\\d{0,3}(?:\\.\\d{1,2})?([sSbdxXfe]))");

  private FormatFacts() {}

  static List<Term> about(Set<Term> terms) {
    boolean regex = terms.stream().anyMatch(Symbols.VALID_REGEX::heads);
    boolean format = terms.stream().anyMatch(Symbols.CONVERSIONS::heads);
    List<Term> facts = new ArrayList<>();
    for (Term term : regex || format ? terms : Set.<Term>of()) {
      if (term instanceof Term.Text text) {
        Term key = Symbols.KEY.apply(text);
        if (regex && compiles(text.value())) {
          facts.add(Symbols.VALID_REGEX.apply(key));
        }
        String taken = format ? conversions(text.value()) : null;
        if (taken != null) {
          facts.add(Terms.eq(Symbols.CONVERSIONS.apply(key), Terms.integer(taken.length())));
          for (int i = 0; i < taken.length(); i++) {
            facts.add(
                Terms.eq(
                    Symbols.CONVERSION.apply(key, Terms.integer(i)),
                    Terms.integer(taken.charAt(i))));
          }
        }
      }
    }
    return facts;
  }

  private static boolean compiles(String regex) {
    try {
      return Pattern.compile(regex).pattern().equals(regex);
    } catch (PatternSyntaxException e) {
      return false;
    }
  }

  /**
   * For each argument: s for any value, d for an integer, f for a fraction. Null if not so plain.
   */
  private static @Nullable String conversions(String format) {
    StringBuilder taken = new StringBuilder();
    Matcher specifier = SPECIFIER.matcher(format);
    for (int at = format.indexOf('%'); at >= 0; at = format.indexOf('%', specifier.end())) {
      if (!specifier.region(at, format.length()).lookingAt()) {
        return null;
      } else if (specifier.group(1) != null) {
        char kind = "sssdddff".charAt("sSbdxXfe".indexOf(specifier.group(1)));
        if (!accepts(specifier.group(), kind)) {
          return null;
        }
        taken.append(kind);
      }
    }
    return taken.toString();
  }

  /** Which flags go together is for the JDK to say. */
  private static boolean accepts(String specifier, char kind) {
    List<Object> samples =
        kind == 's'
            ? List.of("")
            : kind == 'd' ? List.of(1, BigInteger.ONE) : List.of(1.0, BigDecimal.ONE);
    try {
      return samples.stream()
          .allMatch(sample -> String.format(Locale.ROOT, specifier, sample) != null);
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
