package lowdensity.storage;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import lowdensity.track.BadInputException;

/** Records to JSON and back, with keys in snake case and the same bytes on every system. */
public final class Json {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING)
          .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .defaultPrettyPrinter(
              new DefaultPrettyPrinter(
                      Separators.createDefaultInstance()
                          .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                  .withObjectIndenter(new DefaultIndenter("  ", "\n")))
          .enable(SerializationFeature.INDENT_OUTPUT)
          .build();

  private Json() {}

  public static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value) + "\n";
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  public static JsonNode tree(Object value) {
    return MAPPER.valueToTree(value);
  }

  /**
   * Reads a file that has a format version.
   *
   * @throws BadInputException if it is unreadable, malformed or too new
   */
  public static <T> T read(Path file, Class<T> type) {
    return read(file, type, FormatVersion.CURRENT, content -> {});
  }

  /**
   * The same for a kind of file with several versions, which {@code migration} brings up to date.
   */
  public static <T> T read(Path file, Class<T> type, int newest, Consumer<ObjectNode> migration) {
    try (InputStream in = Files.newInputStream(file)) {
      JsonNode content = MAPPER.readTree(in);
      FormatVersion.check(file, content, newest);
      migration.accept((ObjectNode) content);
      return MAPPER.treeToValue(content, type);
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          file + ": not as this program writes it: " + e.getOriginalMessage(), e);
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }
}
