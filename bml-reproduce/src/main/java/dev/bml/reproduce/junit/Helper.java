package dev.bml.reproduce.junit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** A method that a test may need. Its text is a resource, with {@code ${NAME}} for each class. */
enum Helper {
  REQUIRE_CHECKS,
  REQUIRE_ASSERTIONS,
  BLANK,
  GET,
  SET,
  REMEMBER,
  CALL,
  CONSTRUCT,
  TYPE,
  BML;

  private static final Pattern CLASS = Pattern.compile("\\$\\{([\\w.]+)}");

  String source(Names names) {
    String file = name().toLowerCase(Locale.ROOT).replace('_', '-') + ".txt";
    try (InputStream in = Objects.requireNonNull(Helper.class.getResourceAsStream(file), file)) {
      return withNames(
          new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", ""), names);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A name with no package is one of {@code java.lang}. */
  static String withNames(String template, Names names) {
    return CLASS
        .matcher(template)
        .replaceAll(
            name -> names.of((name.group(1).contains(".") ? "" : "java.lang.") + name.group(1)));
  }
}
