package dev.bml.attributes.format;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Specification;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The bytes of a specification that is kept apart from its class. */
public final class StandaloneFormat {
  private static final int MAGIC = 0x424D4C53; // "BMLS"

  private StandaloneFormat() {}

  public static byte[] encode(Specification spec) {
    String origin = spec.type().span().file();
    Output out = new Output(origin);
    SpecWriter writer = new SpecWriter(out);
    out.string(spec.className());
    writer.type(spec.type());
    out.list(
        Envelope.members(spec),
        member -> {
          out.signature(member);
          writer.member(spec, member);
        });
    writer.additions(spec.type());
    byte[] sealed = Envelope.seal(out);
    byte[] bytes =
        ByteBuffer.allocate(Integer.BYTES + sealed.length).putInt(MAGIC).put(sealed).array();
    decode(origin, bytes); // Nothing is written that could not be read.
    return bytes;
  }

  /** The result is not yet checked to be well formed. */
  public static Specification decode(String origin, byte[] bytes) {
    if (bytes.length < Integer.BYTES || ByteBuffer.wrap(bytes).getInt() != MAGIC) {
      throw new BadInputException(origin, "not a BML specification file");
    }
    Envelope.checkSize(origin, bytes.length);
    Input in = Envelope.open(origin, Arrays.copyOfRange(bytes, Integer.BYTES, bytes.length));
    SpecReader reader = new SpecReader(in);
    String className = in.className();
    ClassSpec type = reader.type();
    for (int left = in.count(); left > 0; left--) {
      reader.member(in.signature());
    }
    ClassSpec whole = reader.withAdditions(type);
    in.end();
    return reader.specification(className, whole);
  }
}
