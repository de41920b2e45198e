package dev.bml.compiler.diag;

import dev.bml.attributes.Diagnostic.Severity;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;

/** Every error and warning of the compiler. Each {@code {}} stands for an argument. */
public enum Message {
  // Files
  NO_SUCH_SOURCE("no such file or folder"),
  NOT_A_SOURCE("not a .java or .jml file"),
  NO_CLASSES("no such folder of class files; compile the sources first"),
  NO_SOURCE(
      Severity.WARNING,
      "the source of {} is not found, so JML in it is not compiled: {}; add the missing source root"),
  CANNOT_READ("cannot be read: {}"),
  CANNOT_WRITE("cannot be changed: {}"),
  NO_JDK("compiling JML needs a JDK, and this Java runtime has no compiler"),
  JAVA_SYNTAX("not valid Java {}: {}"),
  NO_CLASS_FILE("there is no class file for {} in {}; compile the source first"),
  MISSING_CLASS("cannot find class {}; add it to the class path"),
  NO_DEBUG_TABLES("class {} was compiled without debug information; compile it with javac -g"),
  OUT_OF_DATE("class {} is older than its source: {}; compile it again"),
  MAYBE_OUT_OF_DATE(
      Severity.WARNING,
      "the class file of {} is older than its source; compile it again if the code has changed"),
  DECLARED_TWICE("class {} is also declared in {}"),
  NOT_LINKED("{}"),

  // Comments and tokens
  DISABLED_COMMENT(
      Severity.WARNING,
      "this comment reads as JML but is ignored, because of the space before its @; remove the"
          + " space, or use --accept-spaced-comments (in Maven, acceptSpacedComments)"),
  NEARLY_JML(Severity.WARNING, "this reads as JML but is ignored, because {}; {}"),
  MARKED_REMARK(
      Severity.WARNING,
      "this opens as JML but holds no clause, so it is ignored; if it is a remark, remove the @"),
  LINE_NOT_READ(
      Severity.WARNING,
      "this line may go on with the JML above it, but has no @ and is ignored; start it with //@"
          + " if it is JML, or put an empty line above it"),
  LINE_READ(
      Severity.WARNING,
      "this line has no @, but is read as JML that a formatter has wrapped; start it with //@ if"
          + " that is right, or put an empty line above it"),
  CLAUSE_IN_REMARK(
      Severity.WARNING,
      "a formatter may have joined JML to this remark, where it is ignored; start each line of JML"
          + " with @"),
  NEARLY_JML_FILE(
      Severity.WARNING, "this file is ignored, because its name does not end in .jml; name it {}"),
  BROKEN_LINK(
      Severity.WARNING, "this link is ignored, because {} cannot be reached; mend or remove it"),
  NOT_A_FILE(Severity.WARNING, "this is ignored, because it is not an ordinary file"),
  AS_LEXED("{}"),
  BAD_CHARACTER("the character {} has no meaning in JML"),
  WRONG_ENCODING("these bytes are not text in the source encoding; name the file's encoding"),
  UNCLOSED_LITERAL("this literal is not closed"),
  BAD_LITERAL("{} is not a valid literal"),
  ANNOTATION_TEXT("the text of a JML annotation must be a string literal"),

  // Syntax
  EXPECTED("expected {}, found {}"),
  MISSING_SEMICOLON(Severity.WARNING, "the ';' at the end of this clause is missing"),
  UNKNOWN_KEYWORD("{} is not a JML keyword{}"),
  NOT_SUPPORTED("not supported: {}"),
  MISPLACED("{} cannot stand {}"),
  CONFLICT("{} and {} exclude each other"),
  SIDE_EFFECT("a specification cannot change a variable with {}{}"),
  ARGUMENT_COUNT("{} does not take {} arguments"),
  NO_VALUE_HERE("{} cannot have an initialiser"),
  VALUE_NEEDED("{} needs an initialiser"),
  TOO_DEEP("this nests more than {} levels deep; split it up"),
  TOO_LARGE("this {} has more than {} {}"),
  MODEL_STATEMENT("not supported: this statement in a model method"),
  MISSING_RETURN("not every path through this gives a value"),
  CASE_WITHOUT_METHOD("this contract does not stand in front of a method"),
  NO_FIELD_BEFORE("{} must follow the declaration of a field"),
  NO_STATEMENT_AFTER("this contract does not stand in front of a block or another statement"),
  UNKNOWN_LABEL("there is no label {} before this clause"),
  NO_LOOP_AFTER("{} must stand directly in front of a loop"),

  // Names
  UNKNOWN_VARIABLE("cannot find {}{}"),
  UNKNOWN_TYPE("cannot find class {}{}"),
  UNKNOWN_FIELD("{} has no field {}{}"),
  UNKNOWN_METHOD("{} has no method {}{}"),
  NO_OVERLOAD("{} cannot take ({}); there is {}"),
  AMBIGUOUS_CALL("this call fits both {} and {}"),
  TYPE_AS_VALUE("{} is a type, but a value is needed"),
  STATIC_CONTEXT("{} needs an object, but is used in a static context"),
  NOT_CONSTRUCTED("{} cannot be used at a constructor's entry, where the object has no state yet"),
  NOT_ENCLOSING("there is no enclosing instance of {}"),
  NO_OUTER("{} needs the enclosing instance, which this class does not keep; use it in the code"),
  NOT_CAPTURED("the local variable {} is not kept by this code, which never uses it"),
  THIS_NOT_CAPTURED("{} needs this, which the lambda does not keep, since its code never uses it"),
  UNKNOWN_LOCAL_TYPE("the class file does not record the type of {}; declare it without var"),
  GHOST_OUT_OF_REACH("the ghost variable {} belongs to the code around this lambda"),
  DUPLICATE("{} is declared twice"),
  NO_SUCH_MEMBER("class {} declares no {}{}"),

  // Types
  WRONG_TYPE("expected {}, found {}"),
  WRONG_KIND_OF_TYPE("expected {}, found {}"),
  BAD_OPERAND("{} cannot be applied to {}"),
  BAD_OPERANDS("{} cannot be applied to {} and {}"),
  BAD_CAST("{} cannot be cast to {}"),
  UNBOUNDED_BITS("a \\bigint has no fixed width; cast it to int or long for a bit operation"),
  VOID_CALL("{} returns nothing, so it cannot be called in a specification"),
  NO_RESULT("there is no \\result, since nothing is returned"),
  NO_TARGET_TYPE("the type of this expression cannot be told here"),
  LOCATION_AS_VALUE("this names locations, which only a frame can do"),
  NOT_A_LOCATION("expected a field, an array element, a range, \\nothing or \\everything"),
  NOT_GHOST("set can change only ghost variables and the elements of arrays that they hold"),
  NOT_A_LOCAL("a model method can assign only to its own local variables"),
  NOT_A_LEMMA("expected the call of a model method"),
  FINAL_GHOST("{} is final"),
  NOT_MODEL("{} is not a model field"),

  // What is accepted, but means less than it seems to
  UNMODELLED(Severity.WARNING, "nothing is known in a proof about {}"),
  DIVERGES_UNCHECKED(
      Severity.WARNING,
      "diverges is not checked; termination is proved where decreases or measured_by is written"),
  INFORMAL(Severity.WARNING, "an informal description counts as true"),
  NON_NULL_UNCHECKED(
      Severity.WARNING, "non_null is not checked on local variables and type arguments"),
  PARAMETER_IN_FRAME(Severity.WARNING, "{} is a parameter, which a frame has no need to name"),
  ASSUME_IN_MODEL(Severity.WARNING, "a model method is defined without this assumption"),
  PURE_FRAME(Severity.WARNING, "a pure method assigns nothing, whatever this clause allows"),
  NEVER_APPLIES(Severity.WARNING, "{} never applies in {}"),
  DEAD_CLAUSE(Severity.WARNING, "no run reaches this {}, so it is not checked"),
  ALREADY_SPECIFIED(
      Severity.WARNING, "the bundled specification of {} is used instead of this one");

  private final Severity severity;
  private final String text;

  Message(String text) {
    this(Severity.ERROR, text);
  }

  Message(Severity severity, String text) {
    this.severity = severity;
    this.text = text;
  }

  Severity severity() {
    return severity;
  }

  public String format(Object... arguments) {
    String[] parts = text.split("\\{}", -1);
    StringBuilder message = new StringBuilder(parts[0]);
    for (int i = 1; i < parts.length; i++) {
      message.append(arguments[i - 1]).append(parts[i]);
    }
    return message.toString();
  }

  /** Why a file operation failed, in words. */
  public static String cause(Exception failure) {
    Throwable cause = failure instanceof UncheckedIOException e ? e.getCause() : failure;
    String detail = cause == null ? "" : String.valueOf(cause.getMessage());
    if (cause instanceof AccessDeniedException) {
      return "no permission for " + detail;
    } else if (cause instanceof FileSystemLoopException) {
      return "the link " + detail + " leads in a circle";
    }
    return cause instanceof NoSuchFileException ? detail + " does not exist" : detail;
  }
}
