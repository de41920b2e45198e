package dev.bml.verifier.report;

import java.util.List;

/** Builds a page. Markup comes only from templates in our code; every argument is escaped. */
final class Html {
  private final StringBuilder page = new StringBuilder();

  /** Appends the template, with each {@code @@} replaced by the next argument as text. */
  void add(String template, Object... texts) {
    int from = 0;
    for (Object text : texts) {
      int hole = template.indexOf("@@", from);
      page.append(template, from, hole).append(Words.markup(String.valueOf(text)));
      from = hole + 2;
    }
    page.append(template, from, template.length());
  }

  /** Appends a preformatted block. */
  void block(String style, List<String> lines) {
    add("<pre class=\"@@\">", style);
    lines.forEach(line -> add("@@\n", line));
    add("</pre>\n");
  }

  String text() {
    return page.toString();
  }
}
