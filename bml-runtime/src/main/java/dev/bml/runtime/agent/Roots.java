package dev.bml.runtime.agent;

import dev.bml.attributes.classfile.SpecIndex;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.Enumeration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The jars and folders that classes come from. */
final class Roots {
  private final Map<String, Set<String>> specified = new ConcurrentHashMap<>();

  /**
   * Whether the root lists the class as having BML. If it then has none, a tool has stripped it.
   */
  boolean listsAsSpecified(@Nullable ProtectionDomain domain, String name) {
    CodeSource source = domain == null ? null : domain.getCodeSource();
    URL root = source == null ? null : source.getLocation();
    if (root == null) {
      return false;
    }
    Set<String> listed = specified.get(root.toString());
    if (listed == null) {
      listed = read(fileOf(root));
      specified.put(root.toString(), listed);
    }
    return listed.contains(name + ".class");
  }

  /** Only a root that has such a list is read with care. */
  private static Set<String> read(@Nullable Path root) {
    return root != null && mayHaveIndex(root) ? SpecIndex.read(root) : Set.of();
  }

  private static boolean mayHaveIndex(Path root) {
    if (!Files.isRegularFile(root)) {
      return Files.isDirectory(root.resolve(SpecIndex.FOLDER));
    }
    try (ZipFile jar = new ZipFile(root.toFile())) {
      for (Enumeration<? extends ZipEntry> entries = jar.entries(); entries.hasMoreElements(); ) {
        if (entries.nextElement().getName().startsWith(SpecIndex.FOLDER)) {
          return true;
        }
      }
      return false;
    } catch (IOException noJar) {
      return false;
    }
  }

  /** The file that a URL names or, for an entry of a jar, the jar. Null if it is no local file. */
  static @Nullable Path fileOf(URL url) {
    String text = url.toString();
    if (text.startsWith("jar:") && text.contains("!/")) {
      text = text.substring("jar:".length(), text.indexOf("!/"));
    }
    try {
      return text.startsWith("file:")
          ? new File(URI.create(text.replace(" ", "%20"))).getCanonicalFile().toPath()
          : null;
    } catch (IllegalArgumentException | IOException e) {
      return null;
    }
  }
}
