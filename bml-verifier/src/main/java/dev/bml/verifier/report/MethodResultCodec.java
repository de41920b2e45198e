package dev.bml.verifier.report;

import dev.bml.attributes.BadInputException;
import dev.bml.verifier.json.Json;
import dev.bml.verifier.json.ResultCodec;
import dev.bml.verifier.result.MethodResult;
import java.nio.charset.StandardCharsets;

/** A method's result as JSON, losing nothing: an entry of the report's {@code methods}. */
public final class MethodResultCodec {
  private MethodResultCodec() {}

  public static byte[] encode(MethodResult result) {
    return ResultCodec.toJson(result, problem -> false).text().getBytes(StandardCharsets.UTF_8);
  }

  /** Throws {@link BadInputException} if the bytes are not such an entry. */
  public static MethodResult decode(String origin, byte[] bytes) {
    try {
      return ResultCodec.fromJson(Json.parse(bytes));
    } catch (Json.MalformedException e) {
      throw new BadInputException(origin, "not a method's result: " + e.getMessage());
    }
  }
}
