package dev.bml.attributes.format;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Specification;
import java.nio.ByteBuffer;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.zip.CRC32;

/** What surrounds a body of BML: the version and constant table before it, a checksum after it. */
final class Envelope {
  /** The latest. Each class is written in the lowest version that has all its constructs. */
  static final int VERSION = 2;

  private static final int VERSION_BYTES = 2;

  private Envelope() {}

  /** Closes what was written to the output since it was last taken. */
  static byte[] seal(Output out) {
    byte[] body = out.take();
    out.fixed(out.version(), VERSION_BYTES);
    out.constantTable();
    out.raw(body);
    byte[] content = out.take();
    out.raw(content);
    out.fixed(checksum(content, content.length), Integer.BYTES);
    return out.take();
  }

  /** An input that stands at the start of the body. */
  static Input open(String origin, byte[] bytes) {
    Input in = new Input(origin);
    in.start(bytes, 0, bytes.length);
    long version = in.fixed(VERSION_BYTES);
    if (version > VERSION) {
      throw new BadInputException(
          origin,
          "the specification has BML format version "
              + version
              + ", but this release reads up to version "
              + VERSION
              + "; use a newer release");
    }
    int end = bytes.length - Integer.BYTES;
    if (version == 0
        || end < VERSION_BYTES
        || ByteBuffer.wrap(bytes).getInt(end) != checksum(bytes, end)) {
      throw in.damaged("its checksum is wrong");
    }
    in.version(version);
    in.start(bytes, VERSION_BYTES, end);
    in.constantTable();
    return in;
  }

  static void checkSize(String origin, long size) {
    if (size > Limits.BYTES) {
      throw new BadInputException(
          origin, "the specification is too large: it takes more than " + Limits.BYTES + " bytes");
    }
  }

  static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  /** The methods that have a contract or clauses in their code, in the order they are written. */
  static SortedSet<Signature> members(Specification spec) {
    SortedSet<Signature> members = new TreeSet<>(spec.methods().keySet());
    members.addAll(spec.code().keySet());
    return members;
  }
}
