package dev.bml.compiler.outline;

import static dev.bml.compiler.syntax.Keyword.CALLS_BACK;
import static dev.bml.compiler.syntax.Keyword.CHECKS;
import static dev.bml.compiler.syntax.Keyword.GHOST;
import static dev.bml.compiler.syntax.Keyword.HELPER;
import static dev.bml.compiler.syntax.Keyword.MODEL;
import static dev.bml.compiler.syntax.Keyword.NON_NULL;
import static dev.bml.compiler.syntax.Keyword.NULLABLE;
import static dev.bml.compiler.syntax.Keyword.SPEC_PROTECTED;
import static dev.bml.compiler.syntax.Keyword.SPEC_PUBLIC;
import static dev.bml.compiler.syntax.Keyword.UNPREDICTABLE;

import dev.bml.compiler.diag.Log;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.source.SourceFile;
import dev.bml.compiler.syntax.Header;
import dev.bml.compiler.syntax.Keyword;
import dev.bml.compiler.syntax.Word;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which JML may stand in front of which declaration. */
enum Placement {
  CLASS("on a class"),
  METHOD("on a Java method"),
  MODEL_METHOD("on a model method"),
  FIELD("on a Java field"),
  SPECIFICATION_FIELD("on a ghost or model field"),
  PARAMETER("on a parameter"),
  NOTHING("here, where no declaration follows");

  private static final List<Set<Keyword>> EXCLUSIVE =
      List.of(
          EnumSet.of(GHOST, MODEL),
          EnumSet.range(Keyword.NULLABLE_BY_DEFAULT, Keyword.NON_NULL_BY_DEFAULT),
          EnumSet.range(Keyword.CODE_JAVA_MATH, Keyword.CODE_BIGINT_MATH),
          EnumSet.range(Keyword.SPEC_JAVA_MATH, Keyword.SPEC_BIGINT_MATH));

  private final String where;

  Placement(String where) {
    this.where = where;
  }

  void check(Header header, SourceFile file, boolean isLibrary, Log log) {
    if (this != METHOD && this != MODEL_METHOD && !header.cases().isEmpty()) {
      log.report(file, header.cases().get(0).at(), Message.CASE_WITHOUT_METHOD);
    }
    Map<Keyword, Word> words = header.modifiers().words();
    words.forEach(
        (keyword, word) -> {
          if (!isLibrary && Set.of(CALLS_BACK, UNPREDICTABLE, CHECKS).contains(keyword)) {
            log.report(file, word.at(), Message.NOT_SUPPORTED, word.text());
          } else if (!allows(keyword)) {
            log.report(file, word.at(), Message.MISPLACED, word.text(), where);
          }
        });
    for (Set<Keyword> group : EXCLUSIVE) {
      List<Word> found = List.copyOf(header.modifiers().only(group::contains).words().values());
      if (found.size() > 1) {
        log.report(
            file, found.get(1).at(), Message.CONFLICT, found.get(0).text(), found.get(1).text());
      }
    }
  }

  private boolean allows(Keyword keyword) {
    boolean isNullness = keyword == NULLABLE || keyword == NON_NULL;
    boolean declares = keyword == GHOST || keyword == MODEL;
    boolean isJava = keyword.group() == Keyword.Group.JAVA_MODIFIER;
    boolean isUniverse = keyword == Keyword.REP || keyword == Keyword.OTHER_UNIVERSE;
    boolean isOfCases =
        keyword == Keyword.BEHAVIORS_COMPLETE || keyword == Keyword.BEHAVIORS_DISJOINT;
    boolean onField =
        isNullness
            || isUniverse
            || Set.of(SPEC_PUBLIC, SPEC_PROTECTED, Keyword.INSTANCE, HELPER).contains(keyword);
    return switch (this) {
      case CLASS ->
          !isNullness && !isUniverse && !isOfCases && !declares && keyword != Keyword.INSTANCE;
      case METHOD -> !declares && keyword != Keyword.IMMUTABLE;
      case MODEL_METHOD -> keyword != GHOST;
      case FIELD -> onField || isJava;
      case SPECIFICATION_FIELD -> onField || isJava || declares;
      case PARAMETER -> isNullness || isUniverse || keyword == Keyword.FINAL;
      case NOTHING -> false;
    };
  }
}
