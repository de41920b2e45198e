package dev.bml.verifier.solver;

import dev.bml.verifier.smt.Script;
import dev.bml.verifier.solver.Solver.Answer;
import dev.bml.verifier.solver.Solver.Outcome;
import dev.bml.verifier.solver.Solver.Query;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Queries and answers as bytes, for the pipes to a solver's process and for the cache. */
public final class Wire {
  /** Comes before each reply, so that stray output is never taken for one. */
  static final long MARK = 0x626d6c2d7a33_0001L;

  private Wire() {}

  public static void write(DataOutput out, Query query) throws IOException {
    out.writeUTF(query.mode().name());
    out.writeLong(query.steps());
    write(out, query.script().text().getBytes(StandardCharsets.UTF_8));
    out.writeBoolean(query.script().exact());
    out.writeInt(query.script().probes().size());
    for (Script.Probe probe : query.script().probes()) {
      out.writeUTF(probe.name());
      out.writeUTF(probe.kind().name());
      out.writeInt(probe.width());
    }
  }

  static Query readQuery(DataInput in) throws IOException {
    Solver.Mode mode = Solver.Mode.valueOf(in.readUTF());
    long steps = in.readLong();
    String text = new String(readBytes(in), StandardCharsets.UTF_8);
    boolean exact = in.readBoolean();
    List<Script.Probe> probes = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      probes.add(new Script.Probe(in.readUTF(), Script.Kind.valueOf(in.readUTF()), in.readInt()));
    }
    return new Query(new Script(text, probes, exact), steps, mode);
  }

  public static void write(DataOutput out, Answer answer) throws IOException {
    out.writeUTF(answer.outcome().name());
    out.writeInt(answer.values().size());
    for (BigInteger value : answer.values()) {
      write(out, value.toByteArray());
    }
  }

  public static Answer readAnswer(DataInput in) throws IOException {
    Outcome outcome = Outcome.valueOf(in.readUTF());
    List<BigInteger> values = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      values.add(new BigInteger(readBytes(in)));
    }
    return new Answer(outcome, List.copyOf(values));
  }

  private static void write(DataOutput out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static byte[] readBytes(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return bytes;
  }
}
