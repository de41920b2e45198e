package dev.bml.attributes.cache;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the jars and folders that this tool runs from. */
public final class Homes {
  private Homes() {}

  /** The distinct holders of resources such as {@code p/A.class}. An absent one is passed over. */
  public static List<Path> of(List<String> resources) throws IOException {
    Set<Path> homes = new LinkedHashSet<>();
    for (String resource : resources) {
      URL url = Homes.class.getResource("/" + resource);
      if (url != null) {
        homes.add(home(url.toString(), resource));
      }
    }
    return List.copyOf(homes);
  }

  private static Path home(String url, String resource) throws IOException {
    try {
      if (url.startsWith("jar:file:")) {
        return Path.of(new URI(url.substring("jar:".length(), url.lastIndexOf("!/"))));
      } else if (url.startsWith("file:")) {
        return Path.of(new URI(url.substring(0, url.length() - resource.length())));
      }
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new IOException("cannot locate " + url, e);
    }
    throw new IOException(url + " is in no jar or folder");
  }
}
