package dev.bml.attributes.classfile;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Specification;
import dev.bml.attributes.format.AttributeFormat;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The bytes of a class, parsed no further than is asked for. Safe to share between threads. */
public final class ClassFile {
  static final int MAX_BYTES = 8 << 20;
  private static final int MAGIC = 0xCAFEBABE;
  static final int NEWEST_JAVA = 25;
  private static final int MAJOR_OF_JAVA_0 = 44;

  private final String origin;
  private final byte[] bytes;
  private final ClassHeader header;
  private final int bmlBytes;
  private final boolean hasBml;
  private final boolean hasProofs;
  private final boolean mustHaveBml;
  private @Nullable ClassNode node;
  private @Nullable Specification specification;
  private @Nullable BadInputException refusal;

  private ClassFile(String origin, byte[] bytes, boolean mustHaveBml) {
    this.origin = origin;
    this.bytes = bytes;
    this.mustHaveBml = mustHaveBml;
    Layout layout = parsing(origin, () -> new Layout(origin, bytes));
    header = layout.header();
    bmlBytes = layout.bmlBytes();
    hasBml = layout.isSpecified();
    hasProofs = !layout.proofs().isEmpty();
  }

  /**
   * Checks the outline of a class file. The caller leaves the array alone from now on.
   *
   * @param origin the file's name in messages
   * @throws BadInputException if it is no class file, or truncated, too large or too new
   */
  public static ClassFile read(String origin, byte[] bytes) {
    return read(origin, bytes, false);
  }

  static ClassFile read(String origin, byte[] bytes, boolean mustHaveBml) {
    ByteBuffer start = ByteBuffer.wrap(bytes);
    if (bytes.length >= 4 && start.getInt(0) != MAGIC) {
      throw new BadInputException(origin, "not a class file");
    }
    if (bytes.length > MAX_BYTES) {
      throw Storage.tooLarge(origin, MAX_BYTES);
    }
    int java = bytes.length < 8 ? 0 : start.getChar(6) - MAJOR_OF_JAVA_0;
    if (java > NEWEST_JAVA) {
      throw new BadInputException(
          origin,
          "the class file is for Java "
              + java
              + ", but this release reads up to Java "
              + NEWEST_JAVA
              + "; compile with --release "
              + NEWEST_JAVA
              + " or lower");
    }
    return new ClassFile(origin, bytes, mustHaveBml);
  }

  /** Replaces or creates a file atomically. A file that already has these bytes is not touched. */
  public static void replace(Path file, byte[] bytes) {
    Storage.replace(file, bytes);
  }

  public String origin() {
    return origin;
  }

  /** A copy of the file's bytes. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** The oldest Java that loads the class, such as 17. */
  int release() {
    return ByteBuffer.wrap(bytes).getChar(6) - MAJOR_OF_JAVA_0;
  }

  /** The name, access flags and supertypes. Parses no code. */
  public ClassHeader header() {
    return header;
  }

  /** Whether there is any attribute of a specification, usable or not. Parses no code. */
  public boolean hasBml() {
    return hasBml;
  }

  /** Whether there is anything for {@link EmbeddedProofs} to read. */
  public boolean hasProofs() {
    return hasProofs;
  }

  void chargeTo(MemoryBudget budget) {
    budget.spend(bytes.length, bmlBytes);
  }

  /** The class with code and debug tables but no frames. It is shared: do not change it. */
  public synchronized ClassNode node() {
    if (node == null) {
      node = parse();
    }
    return node;
  }

  /**
   * The embedded specification, which is well formed and was written for this very code.
   *
   * @throws BadInputException if it is damaged, stale, stripped, ill formed or of a newer format
   */
  public synchronized Optional<Specification> specification() {
    if (!hasBml() && mustHaveBml) {
      throw SpecIndex.stripped(origin);
    }
    if (hasBml() && specification == null && refusal == null) {
      try {
        specification = decode();
      } catch (BadInputException e) {
        refusal = e;
      }
    }
    if (refusal != null) {
      throw refusal;
    }
    return Optional.ofNullable(specification);
  }

  /**
   * The bytes of this class with that specification in place of all its BML, or with none. The
   * result does not depend on the BML that was there. Well-formedness is the caller's to check.
   */
  public byte[] with(@Nullable Specification spec) {
    Layout layout = new Layout(origin, bytes);
    if (spec == null) {
      return Splicer.splice(origin, bytes, layout, List.of(), Map.of());
    }
    return EmbeddedSpec.write(
        origin, bytes, layout, AttributeFormat.encode(origin, spec, digests(passingNode())));
  }

  AttributeFormat.Digests digests(ClassNode parsed) {
    return parsing(origin, () -> CodeDigest.of(parsed));
  }

  /** A tree is many times the size of the bytes, so it is kept only if {@link #node} is called. */
  synchronized ClassNode passingNode() {
    return node != null ? node : parse();
  }

  private Specification decode() {
    ClassNode parsed = passingNode();
    return SpecFile.wellFormed(
        origin, EmbeddedSpec.read(origin, new Layout(origin, bytes), digests(parsed)), parsed);
  }

  /** Visits the class without its code. */
  void acceptOutline(ClassNode visitor) {
    parsing(
        origin,
        () -> {
          new BoundedReader(bytes).accept(visitor, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
          return visitor;
        });
  }

  private ClassNode parse() {
    return parsing(
        origin,
        () -> {
          ClassNode parsed = new ClassNode();
          new BoundedReader(bytes).accept(parsed, ClassReader.SKIP_FRAMES);
          for (MethodNode method : parsed.methods) {
            if (method.instructions.size() > 0) {
              // ASM builds its index on first use, which threads must not race to do.
              method.instructions.get(0);
            }
          }
          return parsed;
        });
  }

  /** ASM trusts its input, and fails on a broken one in any of these ways. */
  private static <T> T parsing(String origin, Supplier<T> parser) {
    try {
      return parser.get();
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      throw new BadInputException(origin, "the class file is truncated or damaged");
    }
  }
}
