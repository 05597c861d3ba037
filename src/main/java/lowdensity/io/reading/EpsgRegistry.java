package lowdensity.io.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The kind of each EPSG and ESRI code, from the files of proj4j-epsg. Loaded on first use. */
final class EpsgRegistry {
  private static final Pattern PROJ = Pattern.compile("<(\\d++)> \\+proj=(\\w++)");
  private static final Pattern WKT = Pattern.compile("(\\d++)=(.*+)");
  private static final Map<Integer, ReferenceSystem> SYSTEMS = load();

  private EpsgRegistry() {}

  static Optional<ReferenceSystem> find(int code) {
    return Optional.ofNullable(SYSTEMS.get(code));
  }

  /**
   * The first definition counts. Well-known text has the angular units and the systems of three
   * dimensions; the PROJ strings have the later codes.
   */
  private static Map<Integer, ReferenceSystem> load() {
    Map<Integer, ReferenceSystem> systems = new HashMap<>();
    read(
        "wkt/epsg.properties",
        WKT,
        text ->
            text.startsWith("PROJCS") ? Optional.of(ReferenceSystem.PLANE) : CrsText.classify(text),
        systems);
    read("nad/epsg", PROJ, ReferenceSystems::ofProjection, systems);
    read("nad/esri", PROJ, ReferenceSystems::ofProjection, systems);
    return Map.copyOf(systems);
  }

  private static void read(
      String file,
      Pattern entry,
      Function<String, Optional<ReferenceSystem>> kind,
      Map<Integer, ReferenceSystem> systems) {
    try (BufferedReader in =
        new BufferedReader(
            new InputStreamReader(
                Objects.requireNonNull(EpsgRegistry.class.getResourceAsStream("/proj4/" + file)),
                ISO_8859_1))) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        Matcher match = entry.matcher(line);
        if (match.lookingAt()) {
          kind.apply(match.group(2))
              .ifPresent(system -> systems.putIfAbsent(Integer.valueOf(match.group(1)), system));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
