package lowdensity.storage;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lowdensity.track.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * One table of a TOML file. A wrong type, a missing key and a misspelt key are all clear errors.
 */
public final class Toml {
  private static final String NAME = "[A-Za-z0-9][A-Za-z0-9._-]*";

  private final String where;
  private final JsonNode node;
  private final Set<String> known = new TreeSet<>();
  private final List<Toml> children = new ArrayList<>();

  private Toml(String where, JsonNode node) {
    this.where = where;
    this.node = node;
  }

  /** Parses a whole file with {@code parse}, and then refuses any key that was not asked for. */
  public static <T> T read(Path file, Function<Toml, T> parse) {
    try {
      String text = Files.readString(file);
      Toml root =
          new Toml(
              file.toString(),
              new TomlMapper().readTree(text.startsWith("\uFEFF") ? text.substring(1) : text));
      FormatVersion.check(file, root.node, FormatVersion.CURRENT);
      root.known.add("format_version");
      T value = parse.apply(root);
      root.refuseUnknownKeys();
      return value;
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw new BadInputException(file + line + ": malformed TOML: " + e.getOriginalMessage(), e);
    } catch (java.nio.charset.CharacterCodingException e) {
      throw new BadInputException(file + ": a TOML file must be saved as UTF-8", e);
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  public static Toml empty() {
    return new Toml("", JsonNodeFactory.instance.objectNode());
  }

  /** This table, with the keys of another in place of any that both have. */
  public Toml with(Toml other) {
    ObjectNode both = JsonNodeFactory.instance.objectNode();
    Stream.of(node, other.node)
        .flatMap(JsonNode::propertyStream)
        .forEach(entry -> both.set(entry.getKey(), entry.getValue()));
    return new Toml(other.where, both);
  }

  /** Tables are equal if their keys and values are, wherever they stand. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Toml table && node.equals(table.node);
  }

  @Override
  public int hashCode() {
    return node.hashCode();
  }

  /** The file's name without {@code .toml}, which also names files and folders of results. */
  public static String nameOf(Path file) {
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.toml$", "");
    if (!name.matches(NAME)) {
      throw new BadInputException(
          file + ": name the file with letters, digits, dots, - and _ only");
    }
    return name;
  }

  private void refuseUnknownKeys() {
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      if (!known.contains(entry.getKey())) {
        throw fault(
            "unknown key " + entry.getKey() + "; the keys here are " + String.join(", ", known));
      }
    }
    children.forEach(Toml::refuseUnknownKeys);
  }

  /** The keys that were looked for so far, present or not. */
  public Set<String> askedFor() {
    return Set.copyOf(known);
  }

  public BadInputException fault(String why) {
    return new BadInputException(where + ": " + why);
  }

  public boolean has(String key) {
    known.add(key);
    return node.has(key);
  }

  private JsonNode get(String key, Predicate<JsonNode> valid, String kind) {
    if (!has(key)) {
      throw fault(key + " must be " + kind + ", and is missing");
    } else if (!valid.test(node.get(key))) {
      throw fault(key + " must be " + kind + ", not " + node.get(key));
    }
    return node.get(key);
  }

  public String text(String key) {
    return get(key, JsonNode::isTextual, "text in quotes").asText().strip();
  }

  public String text(String key, String otherwise) {
    return has(key) ? text(key) : otherwise;
  }

  /** Text that can be part of a file's name. */
  public String name(String key) {
    return get(
            key,
            value -> value.isTextual() && value.asText().matches(NAME),
            "letters, digits, dots, - and _ in quotes")
        .asText();
  }

  public boolean flag(String key, boolean otherwise) {
    return has(key) ? get(key, JsonNode::isBoolean, "true or false").asBoolean() : otherwise;
  }

  public double number(String key, double least, double most) {
    return get(
            key,
            value -> value.isNumber() && value.asDouble() >= least && value.asDouble() <= most,
            "a number from " + Decimals.exact(least) + " to " + Decimals.exact(most))
        .asDouble();
  }

  /** A number that is not negative. */
  public double number(String key, double otherwise) {
    return has(key) ? number(key, 0, 1e15) : otherwise;
  }

  public int whole(String key) {
    return get(
            key,
            value -> value.isIntegralNumber() && value.canConvertToInt() && value.asInt() >= 0,
            "a whole number, 0 or more")
        .asInt();
  }

  public int whole(String key, int otherwise) {
    return has(key) ? whole(key) : otherwise;
  }

  public <E extends Enum<E>> E choice(String key, E otherwise) {
    return has(key) ? choice(key, otherwise.getDeclaringClass()) : otherwise;
  }

  /** A constant of this enum. */
  public <E> E choice(String key, Class<E> type) {
    List<String> names =
        Stream.of(type.getEnumConstants())
            .map(e -> ((Enum<?>) e).name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    if (!names.contains(text(key))) {
      throw fault(key + " must be one of " + String.join(", ", names) + ", not " + text(key));
    }
    return type.getEnumConstants()[names.indexOf(text(key))];
  }

  /** A value of any type that a reading option has; null if it is absent. */
  public @Nullable Object value(String key, Class<?> type) {
    if (!has(key)) {
      return null;
    }
    return switch (type.getSimpleName()) {
      case "String" -> get(key, v -> v.isTextual() || v.isInt(), "a name or a number").asText();
      case "String[]" -> texts(key, List.of()).toArray(String[]::new);
      case "Boolean" -> flag(key, false);
      case "Integer" -> whole(key);
      case "Long" -> (long) number(key, 0);
      case "Double" -> number(key, 0);
      case "Charset" -> encoding(text(key));
      default -> choice(key, type);
    };
  }

  private Charset encoding(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw fault("Java knows no encoding " + name);
    }
  }

  /** A list of texts, or one text for a list of one. */
  public List<String> texts(String key, List<String> otherwise) {
    return words(key, otherwise).stream().distinct().toList();
  }

  /** The same, with repeats kept. */
  public List<String> words(String key, List<String> otherwise) {
    if (!has(key)) {
      return otherwise;
    } else if (node.get(key).isTextual()) {
      return List.of(text(key));
    }
    JsonNode list = get(key, listOf(JsonNode::isTextual), "a list of texts");
    return list.valueStream().map(JsonNode::asText).toList();
  }

  /** An empty list is refused. */
  private static Predicate<JsonNode> listOf(Predicate<JsonNode> valid) {
    return list -> list.isArray() && !list.isEmpty() && list.valueStream().allMatch(valid);
  }

  /** A number, or a list of them. */
  public List<Double> numbers(String key) {
    JsonNode value =
        get(
            key,
            listOf(JsonNode::isNumber).or(JsonNode::isNumber),
            "a number or a list of numbers");
    return (value.isArray() ? value.valueStream() : Stream.of(value))
        .map(JsonNode::asDouble)
        .distinct()
        .toList();
  }

  /** A list of points, as x1, y1, x2, y2 and so on. */
  public List<Double> points(String key) {
    Predicate<JsonNode> isPoint = listOf(JsonNode::isNumber).and(point -> point.size() == 2);
    return get(key, listOf(isPoint), "a list of points, such as [[0, 0], [0.5, 0.25]]")
        .valueStream()
        .flatMap(JsonNode::valueStream)
        .map(JsonNode::asDouble)
        .toList();
  }

  /** A table, which is empty if it is absent. */
  public Toml table(String key) {
    return child(key, has(key) ? get(key, JsonNode::isObject, "a table") : node.path(key));
  }

  public List<Toml> tables(String key) {
    return has(key)
        ? get(
                key,
                list -> list.isArray() && list.valueStream().allMatch(JsonNode::isObject),
                "tables, each under [[" + key + "]]")
            .valueStream()
            .map(table -> child(key, table))
            .toList()
        : List.of();
  }

  private Toml child(String key, JsonNode table) {
    Toml child = new Toml(where + ", [" + key + "]", table);
    children.add(child);
    return child;
  }

  /** The keys and values as written, for the manifest. */
  public Map<String, String> asWritten() {
    Map<String, String> values = new TreeMap<>();
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      JsonNode value = entry.getValue();
      values.put(entry.getKey(), value.isArray() ? value.toString() : value.asText());
    }
    return values;
  }
}
