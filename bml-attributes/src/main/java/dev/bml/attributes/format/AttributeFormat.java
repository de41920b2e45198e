package dev.bml.attributes.format;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Specification;
import java.util.Map;
import java.util.TreeMap;

/** The contents of the attributes of one class, and their tie to the code they were written for. */
public final class AttributeFormat {
  public static final String PREFIX = "dev.bml.";
  public static final String CLASS = PREFIX + "Class";
  public static final String METHOD = PREFIX + "Method";
  public static final String PROOF = PREFIX + "Proof";

  private AttributeFormat() {}

  /** The content of the class attribute, and that of each method attribute. */
  @SuppressWarnings("ArrayRecordComponent") // Only handed over, never compared.
  public record Contents(byte[] type, Map<Signature, byte[]> methods) {}

  /** A class as it is now: its name, its digest, and the digest of each of its methods. */
  public record Digests(String className, long type, Map<Signature, Long> methods) {}

  public static Contents encode(String origin, Specification spec, Digests digests) {
    if (!spec.className().equals(digests.className())) {
      throw new BadInputException(
          origin, "the specification is of another class, " + dotted(spec.className()));
    }
    Output out = new Output(origin);
    SpecWriter writer = new SpecWriter(out);
    Map<Signature, byte[]> methods = new TreeMap<>();
    for (Signature member : Envelope.members(spec)) {
      Long digest = digests.methods().get(member);
      if (digest == null) {
        throw new BadInputException(origin, "the class has no method " + name(member));
      }
      out.fixed(digest, Long.BYTES);
      writer.member(spec, member);
      methods.put(member, out.take());
    }
    out.string(spec.className());
    out.fixed(digests.type(), Long.BYTES);
    writer.type(spec.type());
    out.list(
        methods.entrySet(),
        method -> {
          out.signature(method.getKey());
          out.fixed(Envelope.checksum(method.getValue(), method.getValue().length), Integer.BYTES);
        });
    writer.additions(spec.type());
    Contents contents = new Contents(Envelope.seal(out), methods);
    decode(origin, contents, digests); // Nothing is written that could not be read.
    return contents;
  }

  /** Refuses what is damaged, stale or partly stripped. Does not check that it is well formed. */
  public static Specification decode(String origin, Contents contents, Digests digests) {
    checkSize(origin, contents);
    Input in = Envelope.open(origin, contents.type());
    SpecReader reader = new SpecReader(in);
    String className = in.className();
    if (!className.equals(digests.className())) {
      throw stale(
          origin,
          "the class was renamed from " + dotted(className) + " to " + dotted(digests.className()));
    }
    long typeDigest = in.fixed(Long.BYTES);
    ClassSpec type = reader.type();
    Map<Signature, Integer> checksums = new TreeMap<>();
    for (int left = in.count(); left > 0; left--) {
      checksums.put(in.signature(), (int) in.fixed(Integer.BYTES));
    }
    ClassSpec whole = reader.withAdditions(type);
    in.end();
    checksums.forEach(
        (member, checksum) -> {
          Long digest = digests.methods().get(member);
          if (digest == null) {
            throw stale(
                origin,
                "the method " + name(member) + " was removed, renamed or given other types");
          }
          byte[] content = contents.methods().get(member);
          if (content == null) {
            throw stripped(
                origin, "the method " + name(member) + " has lost its attribute " + METHOD);
          }
          if (Envelope.checksum(content, content.length) != checksum) {
            throw in.damaged("the checksum of the method " + name(member) + " is wrong");
          }
          in.start(content, 0, content.length);
          if (in.fixed(Long.BYTES) != digest) {
            throw stale(origin, "the code of " + name(member) + " was changed");
          }
          reader.member(member);
          in.end();
        });
    for (Signature member : contents.methods().keySet()) {
      if (!checksums.containsKey(member)) {
        throw stale(origin, "the method " + name(member) + " was given the attribute of another");
      }
    }
    if (typeDigest != digests.type()) {
      throw stale(origin, "the class's supertypes, fields or methods were changed");
    }
    return reader.specification(className, whole);
  }

  /** Refuses a class attribute of a newer version or with a wrong checksum. */
  public static void checkVersion(String origin, byte[] classAttribute) {
    Envelope.checkSize(origin, classAttribute.length);
    Envelope.open(origin, classAttribute);
  }

  public static BadInputException stripped(String origin, String cause) {
    return new BadInputException(
        origin,
        "the specification was stripped: "
            + cause
            + "; compile the specifications again, and have tools that rewrite classes keep the attributes "
            + PREFIX
            + "*");
  }

  private static BadInputException stale(String origin, String cause) {
    return new BadInputException(
        origin,
        "the specification is stale: "
            + cause
            + " after it was compiled; verify the class as it was before a tool rewrote it, or compile the class and its specification again");
  }

  private static void checkSize(String origin, Contents contents) {
    long size = contents.type().length;
    for (byte[] method : contents.methods().values()) {
      size += method.length;
    }
    Envelope.checkSize(origin, size);
  }

  private static String name(Signature signature) {
    return signature.name() + signature.descriptor();
  }

  private static String dotted(String internalName) {
    return internalName.replace('/', '.');
  }
}
