package lowdensity.io.format.parquet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Optional;
import lowdensity.io.format.Features;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.ReferenceSystem;
import lowdensity.io.reading.ReferenceSystems;
import lowdensity.track.Coordinates;
import org.apache.parquet.format.LogicalType;
import org.jspecify.annotations.Nullable;

/**
 * The column of geometries that a Parquet file declares, in GeoParquet's metadata or by Parquet's
 * own types GEOMETRY and GEOGRAPHY.
 *
 * @param details the column's entry in GeoParquet's metadata
 */
record GeoParquet(ParquetFile file, String column, JsonNode details, Reading reading) {
  /** Empty if there is none, or if the user names other columns for the positions. */
  static Optional<GeoParquet> of(ParquetFile file, Reading reading) throws IOException {
    if (reading.options().columns().x() != null) {
      return Optional.empty();
    }
    String asked = reading.options().selection().geometry();
    Optional<String> metadata = file.metadata("geo");
    if (metadata.isPresent()) {
      try {
        JsonNode geo = new ObjectMapper().readTree(metadata.get());
        String column = asked == null ? geo.path("primary_column").asText() : asked;
        JsonNode details = geo.path("columns").path(column);
        return asked == null || details.isObject()
            ? Optional.of(new GeoParquet(file, column, details, reading))
            : Optional.empty();
      } catch (JsonProcessingException e) {
        throw ParquetFile.damaged("its GeoParquet metadata is no JSON");
      }
    }
    for (ParquetColumn column : file.columns()) {
      LogicalType type = column.element().getLogicalType();
      boolean wanted = asked == null || asked.equals(column.name());
      if (wanted && type != null && (type.isSetGEOMETRY() || type.isSetGEOGRAPHY())) {
        String crs =
            type.isSetGEOMETRY() ? type.getGEOMETRY().getCrs() : type.getGEOGRAPHY().getCrs();
        return Optional.of(new GeoParquet(file, column.name(), details(crs, file), reading));
      }
    }
    return Optional.empty();
  }

  /** A type's system may also be {@code srid:CODE}, or {@code projjson:KEY} in the metadata. */
  private static JsonNode details(@Nullable String crs, ParquetFile file) {
    ObjectNode details = JsonNodeFactory.instance.objectNode().put("encoding", "WKB");
    if (crs == null || crs.isEmpty()) {
      return details;
    } else if (crs.equals("srid:0")) {
      return details.putNull("crs");
    }
    return details.put(
        "crs",
        crs.startsWith("projjson:")
            ? file.metadata(crs.substring("projjson:".length())).orElse(crs)
            : crs.replaceFirst("^srid:", "EPSG:"));
  }

  /** No entry means longitude and latitude, and null means unknown. Before 0.4 it was WKT. */
  ReferenceSystem system() {
    JsonNode crs = details.path("crs");
    if (crs.isMissingNode() || crs.isNull()) {
      return ReferenceSystems.undeclared(
          crs.isNull() ? Coordinates.PLANE : Coordinates.DEGREES, reading);
    }
    return ReferenceSystems.resolve(crs.isTextual() ? crs.asText() : crs.toString(), reading);
  }

  boolean holdsOnlyPoints() throws IOException {
    return details.path("geometry_types").toString().matches("\\[\"Point( Z?M?)?\"]")
        || features().holdOnlyPoints();
  }

  Features features() throws IOException {
    return new ParquetFeatures(file, column, details.path("encoding").asText(), reading);
  }
}
