package dev.bml.reproduce.run;

import dev.bml.reproduce.input.Choices;
import dev.bml.reproduce.input.Literals;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Holds the inputs, as they really are before the call, against the values of a problem. */
final class Agreement {
  private final Map<String, String> given;
  private final Map<String, @Nullable Object> found = new HashMap<>();

  private Agreement(Map<String, String> given) {
    this.given = given;
  }

  /** An entry that starts at no input is about a local, and is passed over. */
  static boolean holds(Map<String, String> given, Map<String, @Nullable Object> roots)
      throws ReflectiveOperationException {
    Agreement agreement = new Agreement(given);
    agreement.find(roots);
    return given.keySet().stream()
        .filter(path -> agreement.found.keySet().stream().anyMatch(root -> isAtOrBelow(path, root)))
        .allMatch(agreement::agrees);
  }

  private static boolean isAtOrBelow(String path, String root) {
    return path.equals(root) || path.startsWith(root + ".") || path.startsWith(root + "[");
  }

  private void find(Map<String, @Nullable Object> parts) throws ReflectiveOperationException {
    for (Map.Entry<String, @Nullable Object> part : parts.entrySet()) {
      Object value = part.getValue();
      if (given.containsKey(part.getKey()) && !found.containsKey(part.getKey())) {
        found.put(part.getKey(), value);
        if (value != null) {
          find(Parts.of(part.getKey(), value));
        }
      }
    }
  }

  private boolean agrees(String path) {
    String text = Objects.requireNonNull(given.get(path));
    if (!found.containsKey(path)) {
      Object holder = found.get(path.substring(0, Math.max(0, path.lastIndexOf('.'))));
      return holder != null
          && (path.endsWith(Choices.CLASS)
              ? holder.getClass().getTypeName().equals(text)
              : (path.endsWith(Choices.LENGTH) || path.endsWith(Choices.SIZE))
                  && Integer.toString(Parts.size(holder)).equals(text));
    }
    Object value = found.get(path);
    if (text.startsWith(Choices.SAME)) {
      return value != null && value == found.get(text.substring(Choices.SAME.length()));
    } else if (text.equals(Choices.NEW)) {
      return value != null;
    } else if (value instanceof String whole && given.containsKey(path + Choices.LENGTH)) {
      return Parts.text(whole).startsWith(text.substring(0, text.length() - 1));
    }
    // Releases of Java print some doubles differently.
    return Parts.isValue(value)
        && (Parts.text(value).equals(text)
            || (value != null && value.equals(Literals.reread(value, text))));
  }
}
