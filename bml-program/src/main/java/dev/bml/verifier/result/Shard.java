package dev.bml.verifier.result;

import dev.bml.attributes.Diagnostic;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One of {@code count} parts of the methods, counted from 1. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern WRITTEN = Pattern.compile("(\\d{1,4})/(\\d{1,4})");
  private static final Pattern NOTICE =
      Pattern.compile("this is shard (\\d{1,4})/(\\d{1,4}) of (\\d+) methods;.*");

  public Shard {
    if (index < 1 || index > count) {
      throw malformed(index + "/" + count);
    }
  }

  /** Reads {@code i/n}, or throws {@link IllegalArgumentException} with a message for the user. */
  public static Shard parse(String text) {
    Matcher written = WRITTEN.matcher(text.strip());
    if (!written.matches()) {
      throw malformed(text);
    }
    return new Shard(Integer.parseInt(written.group(1)), Integer.parseInt(written.group(2)));
  }

  private static IllegalArgumentException malformed(String text) {
    return new IllegalArgumentException(
        "a shard is i/n with i from 1 to n, such as 2/4, not '" + text + "'");
  }

  /**
   * A method's name decides, so it stays in its shard, and in that job's cache, as others change.
   */
  public boolean holds(String method) {
    long mixed = (method.hashCode() * 0x9E3779B97F4A7C15L) >>> 32;
    return (mixed * count) >>> 32 == index - 1;
  }

  /** The warning that keeps a shard's report from being taken for the whole. */
  public Diagnostic notice(int methods) {
    String message =
        "this is shard "
            + index
            + "/"
            + count
            + " of "
            + methods
            + " methods; 'bml merge' joins the reports";
    return new Diagnostic(Diagnostic.Severity.WARNING, "", 0, 0, 0, message);
  }

  public static boolean isNotice(Diagnostic diagnostic) {
    return NOTICE.matcher(diagnostic.message()).matches();
  }

  /**
   * The diagnostics of merged reports, with an error for each absent shard instead of the notices.
   */
  public static List<Diagnostic> join(Collection<Diagnostic> diagnostics) {
    Set<Diagnostic> joined = new LinkedHashSet<>();
    Set<String> messages =
        diagnostics.stream().map(Diagnostic::message).collect(Collectors.toSet());
    for (Diagnostic diagnostic : diagnostics) {
      Matcher notice = NOTICE.matcher(diagnostic.message());
      if (!notice.matches()) {
        joined.add(diagnostic);
        continue;
      }
      int count = Integer.parseInt(notice.group(2));
      for (int index = 1; index <= count; index++) {
        String wanted = diagnostic.message().replaceFirst("\\d+", Integer.toString(index));
        if (!messages.contains(wanted)) {
          joined.add(
              Diagnostic.error(
                  "",
                  "the report of shard "
                      + index
                      + "/"
                      + count
                      + " of "
                      + notice.group(3)
                      + " methods is missing"));
        }
      }
    }
    return List.copyOf(joined);
  }
}
