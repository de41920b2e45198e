package dev.bml.maven;

import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** What the project tells the compiler plugin, so that it need not be said twice. */
final class JavacSettings {
  private JavacSettings() {}

  static @Nullable String encoding(MavenProject project) {
    Plugin compiler = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
    if (compiler != null && compiler.getConfiguration() instanceof Xpp3Dom configuration) {
      Xpp3Dom encoding = configuration.getChild("encoding");
      if (encoding != null
          && encoding.getValue() != null
          && !encoding.getValue().startsWith("${")) {
        return encoding.getValue();
      }
    }
    return project.getProperties().getProperty("project.build.sourceEncoding");
  }
}
