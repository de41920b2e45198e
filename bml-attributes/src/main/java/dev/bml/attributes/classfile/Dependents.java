package dev.bml.attributes.classfile;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.check.Mentions;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;

/**
 * Finds the classes whose verdicts may rest on the contract of a given class: those that name it
 * anywhere, those that name one of these, and so on. That takes in inlined code and inferred
 * frames.
 */
public final class Dependents {
  private static final int UTF8_TAG = 1;
  private static final int CLASS_TAG = 7;

  /** A class type, after the start of a descriptor or of a type in it (JVMS 4.3, 4.7.9.1). */
  private static final Pattern TYPE =
      Pattern.compile("(?<![^()\\[;<>:+*^-])[BCDFIJSZ]*+L([^;<(\\[]++)(?=[;<])");

  private Dependents() {}

  /**
   * The input classes, in any of their releases, that are or depend on one of the given ones.
   * Sorted.
   */
  public static Set<String> of(Set<String> classes, ClassPath base) {
    List<ClassPath> paths = new ArrayList<>(List.of(base));
    base.releases().forEach(release -> paths.add(base.forRelease(release)));
    Set<String> found = new TreeSet<>();
    for (ClassPath path : paths) {
      Set<String> reached = new HashSet<>(classes);
      Map<String, List<String>> users = users(path, reached);
      close(reached, name -> users.getOrDefault(name, List.of()));
      path.inputClasses().stream().filter(reached::contains).forEach(found::add);
    }
    return found;
  }

  /** Who names each class. A class that cannot be read may name any, so it joins the doubtful. */
  private static Map<String, List<String>> users(ClassPath path, Set<String> doubtful) {
    Map<String, List<String>> users = new HashMap<>();
    close(
        new HashSet<>(path.inputClasses()),
        user -> {
          try {
            List<String> used = List.copyOf(namedBy(user, path));
            used.forEach(
                name -> users.computeIfAbsent(name, unused -> new ArrayList<>()).add(user));
            return used;
          } catch (BadInputException e) {
            doubtful.add(user);
            return List.of();
          }
        });
    return users;
  }

  private static void close(Set<String> names, Function<String, List<String>> next) {
    Deque<String> open = new ArrayDeque<>(names);
    while (!open.isEmpty()) {
      next.apply(open.remove()).stream().filter(names::add).forEach(open::add);
    }
  }

  private static Set<String> namedBy(String name, ClassPath path) {
    Set<String> names = new HashSet<>();
    Optional<ClassFile> file = path.find(name);
    if (file.isEmpty()) {
      return names;
    }
    Stream.concat(file.get().specification().stream(), path.librarySpec(name).stream())
        .forEach(specification -> names.addAll(new Mentions(specification).classes()));
    if (path.isJdk(name)) {
      // The verifier reads no code of the JDK, but contracts are inherited.
      names.addAll(file.get().header().interfaces());
      Stream.ofNullable(file.get().header().superName()).forEach(names::add);
    } else {
      addConstants(file.get(), names);
    }
    return names;
  }

  /** JVMS 4.4: a class is named by a class constant, or inside a descriptor or signature. */
  private static void addConstants(ClassFile file, Set<String> names) {
    byte[] bytes = file.bytes();
    ClassReader reader = new ClassReader(bytes);
    for (int index = 1; index < reader.getItemCount(); index++) {
      int at = reader.getItem(index);
      if (at > 0 && bytes[at - 1] == CLASS_TAG) {
        names.add(text(bytes, reader.getItem(reader.readUnsignedShort(at)), file));
      } else if (at > 0 && bytes[at - 1] == UTF8_TAG) {
        Matcher type = TYPE.matcher(text(bytes, at, file));
        while (type.find()) {
          names.add(type.group(1));
        }
      }
    }
  }

  private static String text(byte[] bytes, int at, ClassFile file) {
    try {
      return new DataInputStream(new ByteArrayInputStream(bytes, at, bytes.length - at)).readUTF();
    } catch (IOException e) {
      throw Storage.failure(file.origin(), "read", e);
    }
  }
}
