package lowdensity.io.reading;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lowdensity.track.Coordinates;

/**
 * Tells whether a declared reference system is geographic, for every format alike. A declaration is
 * a code, URN or URL, well-known text of either version, PROJJSON or a PROJ string.
 *
 * <p>The order of axes is not taken from it: all the formats that are read put east before north.
 */
public final class ReferenceSystems {
  private static final Pattern OGC =
      Pattern.compile("(?i)(.*[:/])?(CRS:?(84h?|83|27)|WGS[ _]?(19)?84)");

  /** The first code, which in a compound system is the horizontal one. */
  private static final Pattern CODE =
      Pattern.compile(
          "(?i)(?:^|\\b(?:EPSG|ESRI)(?:\\.xml#|:[\\d.]*+:|/[\\d.]++/(?=\\d)|[:/"
              + " ]))(\\d{1,9}+)(?![\\w.])");

  private static final Pattern PROJ = Pattern.compile("(?:^|\\s)\\+?proj=(\\w++)");

  private ReferenceSystems() {}

  /**
   * What the numbers of a source that declares this system mean. The user's {@code --coordinates}
   * wins. A system that is not known is taken as plane, with a warning.
   */
  public static ReferenceSystem resolve(String declaration, Reading reading) {
    Coordinates stated = reading.options().coordinates();
    if (stated != null) {
      return new ReferenceSystem(stated, 1);
    }
    Optional<ReferenceSystem> known = find(declaration);
    if (known.isPresent()) {
      reading.declareCoordinates();
      reading.declare(
          identify(
              declaration.strip(),
              reading.source().name(),
              known.get().coordinates().isGeographic()));
    } else {
      reading.warn(
          Warning.of(
                  Warning.Kind.COORDINATES,
                  "its reference system "
                      + Reading.quote(declaration.strip())
                      + " is not known as geographic or projected, and is taken as plane")
              .when("", Setting.of("coordinates", Coordinates.DEGREES))
              .when("", Setting.of("coordinates", Coordinates.PLANE)));
    }
    return known.orElse(ReferenceSystem.PLANE);
  }

  private static DeclaredSystem identify(String text, String source, boolean geographic) {
    if (text.startsWith("{")) {
      JsonNode crs = json(text);
      return DeclaredSystem.named(
          source,
          crs.path("id").path("authority").asText().equals("EPSG")
              ? crs.path("id").path("code").asText()
              : "",
          crs.path("name").asText(),
          text,
          geographic);
    } else if (CrsText.looksLike(text)) {
      return DeclaredSystem.ofText(source, text, geographic);
    }
    Matcher code = CODE.matcher(text);
    return OGC.matcher(text).matches() || !code.find()
        ? new DeclaredSystem(source, "", text, geographic)
        : new DeclaredSystem(source, code.group(1), "", geographic);
  }

  /** Malformed text has no member. */
  private static JsonNode json(String text) {
    try {
      return new ObjectMapper().readTree(text);
    } catch (JsonProcessingException e) {
      return MissingNode.getInstance();
    }
  }

  /** For a source that declares nothing: what its format prescribes, unless the user says. */
  public static ReferenceSystem undeclared(Coordinates usual, Reading reading) {
    return new ReferenceSystem(reading.options().coordinatesOr(usual), 1);
  }

  /** Empty if the system is unknown, or is neither geographic nor plane, as a geocentric one. */
  public static Optional<ReferenceSystem> find(String declaration) {
    String text = declaration.strip();
    // The commonest by far, which is not worth loading the registry for.
    if (text.equalsIgnoreCase("EPSG:4326")) {
      return Optional.of(ReferenceSystem.DEGREES);
    } else if (text.startsWith("{")) {
      return ofProjJson(json(text));
    } else if (CrsText.looksLike(text)) {
      return CrsText.classify(text);
    }
    Matcher match = PROJ.matcher(text);
    if (match.find()) {
      return ofProjection(match.group(1));
    } else if (OGC.matcher(text).matches()) {
      return Optional.of(ReferenceSystem.DEGREES);
    } else if (!match.reset().usePattern(CODE).find()) {
      return Optional.empty();
    }
    int code = Integer.parseInt(match.group(1));
    return code == 4326 ? Optional.of(ReferenceSystem.DEGREES) : EpsgRegistry.find(code);
  }

  /** By the value of {@code +proj}. */
  static Optional<ReferenceSystem> ofProjection(String name) {
    return switch (name) {
      case "longlat", "latlong", "lonlat", "latlon" -> Optional.of(ReferenceSystem.DEGREES);
      case "geocent", "cart", "ob_tran", "pipeline" -> Optional.empty();
      default -> Optional.of(ReferenceSystem.PLANE);
    };
  }

  private static Optional<ReferenceSystem> ofProjJson(JsonNode crs) {
    JsonNode axes = crs.path("coordinate_system");
    if (crs.has("components")) {
      return ofProjJson(crs.path("components").path(0));
    } else if (crs.has("source_crs")) {
      return ofProjJson(crs.path("source_crs"));
    } else if (crs.path("type").asText().matches(".*(Projected|Engineering)CRS")) {
      return Optional.of(ReferenceSystem.PLANE);
    } else if (axes.path("subtype").asText().equals("ellipsoidal")
        || crs.path("type").asText().endsWith("GeographicCRS")) {
      double radians = axes.path("axis").path(0).path("unit").path("conversion_factor").asDouble();
      return Optional.of(radians > 0 ? ReferenceSystem.angles(radians) : ReferenceSystem.DEGREES);
    }
    JsonNode id = crs.path("id");
    return id.has("code")
        ? find(id.path("authority").asText() + ":" + id.path("code").asText())
        : Optional.empty();
  }
}
