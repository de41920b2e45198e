package dev.bml.attributes.classfile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * A JDK's classes with the supertypes that they had in an earlier release. An ExecutorService is
 * AutoCloseable from Java 19 on, and a class for Java 17 can test for that.
 *
 * <p>The supertypes come from ct.sym. That holds only the API, so all else stays as the JDK has it.
 */
final class EarlierJdk {
  private static final String SIGNATURE = ".sig";

  private final Jdk jdk;
  private final int release;
  private final ZipFile signatures;
  private final Map<String, ZipEntry> entries = new HashMap<>();
  private final Map<String, ClassFile> read = new HashMap<>();

  private EarlierJdk(Jdk jdk, int release, ZipFile signatures) {
    this.jdk = jdk;
    this.release = release;
    this.signatures = signatures;
    // An entry is RELEASES/MODULE/CLASS.sig, with one digit in base 36 for each release.
    String digit = Integer.toString(release, Character.MAX_RADIX).toUpperCase(Locale.ROOT);
    signatures.stream()
        .forEach(
            entry -> {
              String[] parts = entry.getName().split("/", 3);
              if (parts.length == 3 && parts[0].contains(digit) && parts[2].endsWith(SIGNATURE)) {
                entries.put(parts[2].substring(0, parts[2].length() - SIGNATURE.length()), entry);
              }
            });
  }

  /** Empty if the release is not an earlier one, or the JDK has no ct.sym. */
  static Optional<EarlierJdk> open(Jdk jdk, int release) {
    Path file = jdk.home().signatures();
    if (release >= jdk.home().release() || !Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      return Optional.of(new EarlierJdk(jdk, release, new ZipFile(file.toFile())));
    } catch (IOException e) {
      throw Storage.failure(file.toString(), "read", e);
    }
  }

  int release() {
    return release;
  }

  /** Whether the class has gained or lost a supertype that code can name in both releases. */
  boolean differs(String name) {
    return isInBoth(name) && !supertypes(name, jdk::find).equals(supertypes(name, this::signature));
  }

  Optional<ClassFile> find(String name) {
    return jdk.find(name)
        .map(now -> differs(name) ? withSupertypes(now, signature(name).orElseThrow()) : now);
  }

  void close() {
    try {
      signatures.close();
    } catch (IOException e) {
      throw Storage.failure(signatures.getName(), "closed", e);
    }
  }

  private boolean isInBoth(String name) {
    return entries.containsKey(name) && jdk.find(name).isPresent();
  }

  private boolean isPublicInBoth(String name) {
    return isInBoth(name)
        && (signature(name).orElseThrow().header().access() & Opcodes.ACC_PUBLIC) != 0;
  }

  private Set<String> supertypes(String name, Function<String, Optional<ClassFile>> classes) {
    Set<String> found = new TreeSet<>();
    classes.apply(name).stream()
        .map(ClassFile::header)
        .flatMap(
            type -> Stream.concat(Stream.ofNullable(type.superName()), type.interfaces().stream()))
        .forEach(
            above -> {
              if (isPublicInBoth(above)) {
                found.add(above);
              }
              found.addAll(supertypes(above, classes));
            });
    return found;
  }

  private ClassFile withSupertypes(ClassFile now, ClassFile then) {
    ClassNode type = new ClassNode();
    new ClassReader(now.bytes()).accept(type, 0);
    ClassNode earlier = then.node();
    type.interfaces = earlier.interfaces.stream().filter(this::isInBoth).toList();
    if (earlier.superName != null && isInBoth(earlier.superName)) {
      type.superName = earlier.superName;
    }
    type.signature = earlier.signature;
    ClassWriter writer = new ClassWriter(0);
    type.accept(writer);
    return ClassFile.read(now.origin(), writer.toByteArray());
  }

  private synchronized Optional<ClassFile> signature(String name) {
    return Optional.ofNullable(entries.get(name))
        .map(entry -> read.computeIfAbsent(name, unused -> parse(entry)));
  }

  private ClassFile parse(ZipEntry entry) {
    String origin = signatures.getName() + "!/" + entry.getName();
    try {
      return ClassFile.read(
          origin, Storage.read(origin, signatures.getInputStream(entry), ClassFile.MAX_BYTES));
    } catch (IOException e) {
      throw Storage.failure(origin, "read", e);
    }
  }
}
