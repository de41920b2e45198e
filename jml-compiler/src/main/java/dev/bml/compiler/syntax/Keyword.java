package dev.bml.compiler.syntax;

import dev.bml.compiler.diag.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words that open a clause or modify a declaration, each with its synonyms. */
public enum Keyword {
  REQUIRES(Group.METHOD, "requires pre"),
  ENSURES(Group.METHOD, "ensures post"),
  SIGNALS(Group.METHOD, "signals exsures"),
  SIGNALS_ONLY(Group.METHOD, "signals_only"),
  ASSIGNABLE(Group.METHOD, "assignable modifies modifiable assigns writes"),
  ACCESSIBLE(Group.METHOD, "accessible reads"),
  OLD(Group.METHOD, "old"),
  MEASURED_BY(Group.METHOD, "measured_by"),
  DIVERGES(Group.METHOD, "diverges"),

  ALSO(Group.CASE, "also"),
  BEHAVIOR(Group.CASE, "behavior behaviour"),
  NORMAL_BEHAVIOR(Group.CASE, "normal_behavior normal_behaviour model_behavior model_behaviour"),
  EXCEPTIONAL_BEHAVIOR(Group.CASE, "exceptional_behavior exceptional_behaviour"),

  INVARIANT(Group.TYPE, "invariant"),
  CONSTRAINT(Group.TYPE, "constraint"),
  INITIALLY(Group.TYPE, "initially"),
  AXIOM(Group.TYPE, "axiom"),
  REPRESENTS(Group.TYPE, "represents"),
  IN(Group.TYPE, "in"),
  MAPS(Group.TYPE, "maps"),

  ASSERT(Group.STATEMENT, "assert"),
  ASSUME(Group.STATEMENT, "assume"),
  UNREACHABLE(Group.STATEMENT, "unreachable"),
  SET(Group.STATEMENT, "set"),
  CHECK(Group.WEAK, "check"),
  SHOW(Group.WEAK, "show"),
  USE(Group.WEAK, "use"),
  HAVOC(Group.WEAK, "havoc"),
  HALT(Group.WEAK, "halt"),
  REACHABLE(Group.WEAK, "reachable"),
  SPLIT(Group.WEAK, "split"),
  MERGE_POINT(Group.WEAK, "merge_point"),
  REFINING(Group.WEAK, "refining"),
  BEHAVIORS(Group.WEAK, "behaviors"),
  LOOP_INVARIANT(Group.STATEMENT, "loop_invariant maintaining maintains"),
  DECREASES(Group.STATEMENT, "decreases decreasing loop_decreases"),
  LOOP_MODIFIES(Group.STATEMENT, "loop_modifies loop_writes loop_assigns loop_assignable"),

  PUBLIC(Group.JAVA_MODIFIER, "public"),
  PROTECTED(Group.JAVA_MODIFIER, "protected"),
  PRIVATE(Group.JAVA_MODIFIER, "private"),
  STATIC(Group.JAVA_MODIFIER, "static"),
  FINAL(Group.JAVA_MODIFIER, "final"),
  OTHER_JAVA_MODIFIER(
      Group.JAVA_MODIFIER, "abstract default native synchronized transient volatile strictfp"),

  GHOST(Group.MODIFIER, "ghost"),
  MODEL(Group.MODIFIER, "model"),
  INSTANCE(Group.MODIFIER, "instance"),
  PURE(Group.MODIFIER, "pure spec_pure strictly_pure"),
  FUNCTION(Group.MODIFIER, "function no_state heap_free"),
  HELPER(Group.MODIFIER, "helper"),
  SPEC_PUBLIC(Group.MODIFIER, "spec_public"),
  SPEC_PROTECTED(Group.MODIFIER, "spec_protected"),
  NULLABLE(Group.MODIFIER, "nullable"),
  NON_NULL(Group.MODIFIER, "non_null"),
  NULLABLE_BY_DEFAULT(Group.MODIFIER, "nullable_by_default"),
  NON_NULL_BY_DEFAULT(Group.MODIFIER, "non_null_by_default"),
  CODE_JAVA_MATH(Group.MODIFIER, "code_java_math"),
  CODE_SAFE_MATH(Group.MODIFIER, "code_safe_math"),
  CODE_BIGINT_MATH(Group.MODIFIER, "code_bigint_math"),
  SPEC_JAVA_MATH(Group.MODIFIER, "spec_java_math"),
  SPEC_SAFE_MATH(Group.MODIFIER, "spec_safe_math"),
  SPEC_BIGINT_MATH(Group.MODIFIER, "spec_bigint_math"),
  SKIPESC(Group.MODIFIER, "skipesc skip_esc"),
  SKIPRAC(Group.MODIFIER, "skiprac skip_rac"),
  CALLS_BACK(Group.MODIFIER, "calls_back"),
  UNPREDICTABLE(Group.MODIFIER, "unpredictable"),
  CHECKS(Group.MODIFIER, "checks"),
  IMMUTABLE(Group.MODIFIER, "immutable"),
  REP(Group.MODIFIER, "rep \\rep"),
  OTHER_UNIVERSE(Group.MODIFIER, "peer readonly \\peer \\readonly"),
  BEHAVIORS_COMPLETE(Group.MODIFIER, "behaviors_complete"),
  BEHAVIORS_DISJOINT(Group.MODIFIER, "behaviors_disjoint"),

  UNSUPPORTED(
      Group.OTHER,
      "begin breaks callable captures choose choose_if code comment continues datatype debug"
          + " duration end example exceptional_example extract feasible_behavior for_example forall"
          + " hence_by implies_that inline inlined_loop model_program"
          + " monitored monitors_for normal_example nowarn options query readable"
          + " recommends refine refines returns secret"
          + " static_initializer initializer two_state uninitialized when working_space"
          + " writable invariants determines separates respects break_behavior continue_behavior"
          + " return_behavior loop_contract requires_free ensures_free assignable_free");

  private static final String REDUNDANTLY = "_redundantly";
  private static final Map<String, Keyword> BY_SPELLING = bySpelling();

  private final Group group;
  private final String spellings;

  Keyword(Group group, String spellings) {
    this.group = group;
    this.spellings = spellings;
  }

  private static Map<String, Keyword> bySpelling() {
    Map<String, Keyword> all = new HashMap<>();
    for (Keyword keyword : values()) {
      for (String spelling : keyword.spellings.split(" ", -1)) {
        all.put(spelling, keyword);
        if (!keyword.isModifier() && keyword.group != Group.CASE) {
          all.put(spelling + REDUNDANTLY, keyword);
        }
      }
    }
    return Map.copyOf(all);
  }

  public static @Nullable Keyword of(String word) {
    return BY_SPELLING.get(word);
  }

  /** The spellings of the keywords that are supported, and no usual words. */
  public static List<String> supported() {
    return BY_SPELLING.keySet().stream()
        .filter(word -> !Objects.requireNonNull(of(word)).isWeak())
        .toList();
  }

  /** Whether the word may be a misspelt keyword. */
  public static boolean isNear(String word) {
    return !Spelling.hint(word, supported()).isEmpty();
  }

  public Group group() {
    return group;
  }

  /** Whether the word alone is no sign of JML. */
  public boolean isWeak() {
    return group == Group.WEAK
        || Set.of(UNSUPPORTED, IMMUTABLE, REP, OTHER_UNIVERSE).contains(this);
  }

  public boolean isModifier() {
    return group == Group.MODIFIER || group == Group.JAVA_MODIFIER;
  }

  /** Where a keyword may stand. */
  public enum Group {
    METHOD,
    CASE,
    TYPE,
    STATEMENT,
    /**
     * Among statements or after a contract, where the word is also a usual name or usual English.
     */
    WEAK,
    JAVA_MODIFIER,
    MODIFIER,
    OTHER
  }
}
