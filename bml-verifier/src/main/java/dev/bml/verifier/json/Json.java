package dev.bml.verifier.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A JSON object of strings, integers, booleans, lists and further objects, in insertion order. */
public final class Json {
  // ASCII output reads the same whatever encoding a shell or pipe applies.
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private final Map<String, Object> members = new LinkedHashMap<>();

  /** The text is not JSON, or not of the shape that its reader asked for. */
  public static final class MalformedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public MalformedException(String message) {
      super(message);
    }
  }

  public static Json of(String key, Object value) {
    return new Json().with(key, value);
  }

  public Json with(String key, Object value) {
    members.put(key, value);
    return this;
  }

  public Json withIf(boolean condition, String key, Object value) {
    return condition ? with(key, value) : this;
  }

  public Set<String> keys() {
    return members.keySet();
  }

  public boolean has(String key) {
    return members.containsKey(key);
  }

  public String string(String key) {
    return cast(key, members.get(key), String.class);
  }

  public String stringOrEmpty(String key) {
    return has(key) ? string(key) : "";
  }

  /** An absent number is 0. */
  public long number(String key) {
    return has(key) ? cast(key, members.get(key), Long.class) : 0;
  }

  public int integer(String key) {
    return (int) number(key);
  }

  public boolean flag(String key) {
    return has(key) && cast(key, members.get(key), Boolean.class);
  }

  public Json object(String key) {
    return has(key) ? cast(key, members.get(key), Json.class) : new Json();
  }

  public <T> List<T> list(String key, Class<T> type) {
    List<?> items = has(key) ? cast(key, members.get(key), List.class) : List.of();
    return items.stream().map(item -> cast(key, item, type)).toList();
  }

  public <E> E constant(String key, E[] constants, Function<E, String> name) {
    String text = string(key);
    return Arrays.stream(constants)
        .filter(constant -> name.apply(constant).equals(text))
        .findFirst()
        .orElseThrow(() -> new MalformedException("unknown " + key + " \"" + text + "\""));
  }

  private static <T> T cast(String key, @Nullable Object value, Class<T> type) {
    if (value == null || !type.isInstance(value)) {
      throw new MalformedException("\"" + key + "\" is missing or has the wrong type");
    }
    return type.cast(value);
  }

  public String text() {
    StringWriter text = new StringWriter();
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      out.setPrettyPrinter(
          new DefaultPrettyPrinter(separators)
              .withArrayIndenter(indenter)
              .withObjectIndenter(indenter));
      write(out, this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void write(JsonGenerator out, Object value) throws IOException {
    if (value instanceof Json object) {
      out.writeStartObject();
      for (Map.Entry<String, Object> member : object.members.entrySet()) {
        out.writeFieldName(member.getKey());
        write(out, member.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof List<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(out, item);
      }
      out.writeEndArray();
    } else {
      out.writeObject(value);
    }
  }

  public static Json parse(byte[] bytes) {
    try (JsonParser in = FACTORY.createParser(bytes)) {
      if (in.nextToken() != JsonToken.START_OBJECT) {
        throw new MalformedException("it does not start with a JSON object");
      }
      Json object = (Json) read(in);
      if (in.nextToken() != null) {
        throw new MalformedException("text follows the JSON object");
      }
      return object;
    } catch (JsonProcessingException e) {
      String place = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
      throw new MalformedException("the JSON is damaged or cut short" + place);
    } catch (IOException e) {
      throw new MalformedException("it is not JSON text");
    }
  }

  private static Object read(JsonParser in) throws IOException {
    switch (in.currentToken()) {
      case START_OBJECT -> {
        Json object = new Json();
        while (in.nextToken() != JsonToken.END_OBJECT) {
          String key = in.currentName();
          if (in.nextToken() != JsonToken.VALUE_NULL) {
            object.with(key, read(in));
          }
        }
        return object;
      }
      case START_ARRAY -> {
        List<Object> items = new ArrayList<>();
        while (in.nextToken() != JsonToken.END_ARRAY) {
          items.add(read(in));
        }
        return items;
      }
      case VALUE_NUMBER_INT -> {
        return in.getLongValue();
      }
      case VALUE_TRUE, VALUE_FALSE -> {
        return in.getBooleanValue();
      }
      default -> {
        return in.getText();
      }
    }
  }
}
