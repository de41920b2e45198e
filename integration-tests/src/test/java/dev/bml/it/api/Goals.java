package dev.bml.it.api;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/**
 * The Maven goals with their phases and parameters, from the descriptor that Maven reads. Defaults
 * are left out, since those that a goal computes are not in it.
 */
final class Goals {
  private Goals() {}

  static List<String> lines() throws IOException, ParserConfigurationException, SAXException {
    for (URL url :
        Collections.list(Goals.class.getClassLoader().getResources("META-INF/maven/plugin.xml"))) {
      try (InputStream in = url.openStream()) {
        Element plugin =
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(in)
                .getDocumentElement();
        if (text(plugin, "artifactId").equals("bml-maven-plugin")) {
          List<String> lines = new ArrayList<>();
          for (Element mojo : grandchildren(plugin, "mojos", "mojo")) {
            goal(text(plugin, "goalPrefix") + ":" + text(mojo, "goal"), mojo, lines);
          }
          return lines;
        }
      }
    }
    throw new IOException("the descriptor of bml-maven-plugin is not on the class path");
  }

  private static void goal(String goal, Element mojo, List<String> lines) {
    lines.add(goal);
    addIfGiven(goal + " phase ", text(mojo, "phase"), lines);
    for (Element parameter : grandchildren(mojo, "parameters", "parameter")) {
      // The others are what Maven injects, such as the project.
      if (text(parameter, "editable").equals("true")) {
        String name = text(parameter, "name");
        String prefix = goal + " <" + name + "> ";
        boolean required = text(parameter, "required").equals("true");
        lines.add(prefix + "is " + text(parameter, "type") + (required ? ", required" : ""));
        addIfGiven(prefix + "alias ", text(parameter, "alias"), lines);
        for (Element setting : grandchildren(mojo, "configuration", name)) {
          addIfGiven(prefix + "property ", setting.getTextContent(), lines);
        }
      }
    }
  }

  private static void addIfGiven(String prefix, String value, List<String> lines) {
    if (!value.isEmpty()) {
      lines.add(prefix + value);
    }
  }

  private static String text(Element parent, String tag) {
    return children(parent, tag).stream().map(Element::getTextContent).findFirst().orElse("");
  }

  private static List<Element> grandchildren(Element parent, String group, String tag) {
    return children(parent, group).stream()
        .flatMap(child -> children(child, tag).stream())
        .toList();
  }

  private static List<Element> children(Element parent, String tag) {
    List<Element> children = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child && child.getTagName().equals(tag)) {
        children.add(child);
      }
    }
    return children;
  }
}
