package dev.bml.jdk;

import java.util.List;
import java.util.Properties;

/** Changes what a JVM holds for all its code, which a pure method must not depend on. */
final class Settings implements AutoCloseable {
  private final Properties properties = System.getProperties();

  /** Each string among the arguments becomes the name of a property. */
  Settings(List<Object> arguments) {
    Properties changed = new Properties(properties);
    arguments.stream().filter(String.class::isInstance).forEach(name -> changed.put(name, "7"));
    System.setProperties(changed);
  }

  @Override
  public void close() {
    System.setProperties(properties);
  }
}
