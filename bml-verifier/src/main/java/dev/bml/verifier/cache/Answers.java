package dev.bml.verifier.cache;

import dev.bml.attributes.cache.Fingerprint;
import dev.bml.attributes.cache.Shelf;
import dev.bml.verifier.solver.Solver.Answer;
import dev.bml.verifier.solver.Wire;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The solver's answers by their queries' keys. A run reads all files, and adds a file of its own
 * every few seconds, so that a kill loses little. Many files are packed into one.
 */
final class Answers {
  private static final long SAVE_NANOS = TimeUnit.SECONDS.toNanos(10);
  private static final int MAX_FILES = 16;

  /** How many answers are kept beyond those that the packing run used, the newest first. */
  private static final int MAX_UNUSED = 100_000;

  private final Shelf shelf;
  private final List<String> files = new ArrayList<>();
  private final Map<String, Answer> earlier = new LinkedHashMap<>();
  private final Map<String, Answer> used = new HashMap<>();
  private final Map<String, Answer> unsaved = new HashMap<>();
  private long saved = System.nanoTime();

  Answers(Shelf shelf) {
    this.shelf = shelf;
    for (String file : shelf.keys()) {
      files.add(file);
      shelf.get(file).ifPresent(this::read);
    }
  }

  private void read(byte[] bytes) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
      for (int left = in.readInt(); left > 0; left--) {
        earlier.putIfAbsent(in.readUTF(), Wire.readAnswer(in));
      }
    } catch (IOException | RuntimeException e) {
      // Another version wrote the file, under keys that this one never asks for.
      return;
    }
  }

  /** Whether an earlier run left the answer. */
  boolean isEarlier(String key) {
    return earlier.containsKey(key);
  }

  synchronized @Nullable Answer get(String key) {
    return used.computeIfAbsent(key, earlier::get);
  }

  /**
   * Returns the first answer to the query, so that a later run takes the same steps as this one.
   */
  synchronized Answer put(String key, Answer answer) {
    Answer first = used.putIfAbsent(key, answer);
    if (first != null) {
      return first;
    }
    unsaved.put(key, answer);
    return answer;
  }

  synchronized void saveIfDue() {
    if (System.nanoTime() - saved > SAVE_NANOS) {
      saved = System.nanoTime();
      save();
    }
  }

  synchronized void save() {
    if (files.size() >= MAX_FILES) {
      Map<String, Answer> kept = new LinkedHashMap<>(used);
      earlier.entrySet().stream()
          .filter(entry -> !used.containsKey(entry.getKey()))
          .limit(MAX_UNUSED)
          .forEach(entry -> kept.put(entry.getKey(), entry.getValue()));
      String packed = write(kept);
      files.stream().filter(file -> !file.equals(packed)).forEach(shelf::remove);
      files.clear();
      files.add(packed);
    } else if (!unsaved.isEmpty()) {
      files.add(write(unsaved));
    }
    unsaved.clear();
  }

  private String write(Map<String, Answer> answers) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(answers.size());
      for (Map.Entry<String, Answer> entry : answers.entrySet()) {
        out.writeUTF(entry.getKey());
        Wire.write(out, entry.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String file = new Fingerprint().add(bytes.toByteArray()).finish();
    shelf.put(file, bytes.toByteArray());
    return file;
  }
}
