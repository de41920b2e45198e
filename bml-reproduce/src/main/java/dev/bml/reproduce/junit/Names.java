package dev.bml.reproduce.junit;

import dev.bml.reproduce.input.Target;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The names of the classes and variables in one test's source. */
final class Names {
  private static final Set<String> TAKEN =
      Set.of(
          ("abstract assert boolean break byte case catch char class const continue default do double else enum extends false final"
                  + " finally float for goto if implements import instanceof int interface long native new null package private"
                  + " protected public return short static strictfp super switch synchronized this throw throws transient true try"
                  + " void volatile while yield _ java org saved thrown calls")
              .split(" ", -1));

  private final Target target;
  private final Map<String, String> imported = new HashMap<>();
  private final Set<String> imports = new TreeSet<>();
  private final Set<String> used = new HashSet<>(TAKEN);

  Names(Target target) {
    this.target = target;
  }

  Set<String> imports() {
    return imports;
  }

  String of(Class<?> type) {
    if (type.isArray()) {
      return of(type.getComponentType()) + "[]";
    } else if (type.isPrimitive()) {
      return type.getName();
    }
    return type.isMemberClass()
        ? of(type.getEnclosingClass()) + "." + type.getSimpleName()
        : of(type.getName());
  }

  /** A class that is not nested. It gets its simple name unless another class has that. */
  String of(String qualified) {
    int dot = qualified.lastIndexOf('.');
    String simple = qualified.substring(dot + 1);
    String home = qualified.substring(0, Math.max(0, dot));
    String here = target.type().getPackageName();
    if (home.equals(here)) {
      return simple;
    }
    boolean shadowed =
        target
            .loader()
            .classes()
            .program()
            .hierarchy()
            .find((here.isEmpty() ? "" : here.replace('.', '/') + "/") + simple)
            .isPresent();
    if (shadowed || !imported.computeIfAbsent(simple, unused -> qualified).equals(qualified)) {
      return qualified;
    } else if (!home.equals("java.lang")) {
      imports.add(qualified);
    }
    return simple;
  }

  /** A new variable, named after the last step of its path or else after its class. */
  String variable(String path, Class<?> type) {
    String last = path.substring(path.lastIndexOf('.') + 1);
    String stem =
        path.equals("\\result")
            ? "result"
            : last.matches("[a-z][a-zA-Z0-9]*") && !TAKEN.contains(last) ? last : stemOf(type);
    String name = stem;
    for (int number = 2; !used.add(name); number++) {
      name = stem + number;
    }
    return name;
  }

  private static String stemOf(Class<?> type) {
    String simple = type.isArray() ? "array" : type.getSimpleName().replaceAll("[^a-zA-Z0-9]", "");
    return simple.isEmpty() || Character.isDigit(simple.charAt(0))
        ? "object"
        : Character.toLowerCase(simple.charAt(0)) + simple.substring(1);
  }
}
