package lowdensity.io.format;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Shell;
import lowdensity.io.source.Source;
import lowdensity.track.BadInputException;

/**
 * The formats that are known and not read, each with the way to convert it. In that advice a
 * command follows "with: ", and {} stands for the file.
 */
public final class ForeignFormats {
  public static final String BY_GDAL = "convert it with: ogr2ogr converted.gpkg {}";
  private static final String BY_OSMIUM = "convert it with: osmium cat {} -o converted.osm.pbf";
  private static final String UNPACK = "unpack it with: 7z x {}";
  private static final String EXPORT = "export its table as CSV or Parquet";
  private static final String FIXES = "convert it with: jq -r '\"time,lon,lat\", (%s | @csv)' {}";
  private static final String TO_CSV = " > converted.csv";

  /** Just before a sentence. A log may begin in the middle of one. */
  private static final String NMEA = "([^\\r\\n]*+[\\r\\n]++){0,3}(?=\\$(G[ABLNP]|BD|II)[A-Z]{3},)";

  private record Foreign(String what, Pattern sign, String advice) {
    Foreign(String what, String sign, String advice) {
      this(what, Pattern.compile(sign, Pattern.DOTALL), advice);
    }
  }

  private static final List<Foreign> BY_NAME =
      List.of(
          new Foreign(
              "a spreadsheet",
              ".*\\.(xls[xm]?|ods)$",
              "save it as CSV, or convert it with: ogr2ogr converted.csv {}"),
          new Foreign("a spreadsheet", ".*\\.numbers$", "save it as CSV"),
          new Foreign("KMZ", ".*\\.kmz$", BY_GDAL),
          new Foreign("an ESRI file geodatabase", ".*\\.gdb\\.zip$", BY_GDAL),
          new Foreign("a MapInfo or DXF file", ".*\\.(mif|dxf)$", BY_GDAL),
          new Foreign("OpenStreetMap as OPL or O5M", ".*\\.(opl|o5m)$", BY_OSMIUM),
          new Foreign("a part of a Shapefile", ".*\\.(dbf|prj|cpg)$", "name its .shp file"),
          new Foreign("NumPy or pickled data", ".*\\.(np[yz]|pkl|pickle)$", EXPORT));

  private static final List<Foreign> BY_BYTES =
      List.of(
          new Foreign("a Garmin FIT file", "[\\x0c\\x0e].{7}\\.FIT", byGpsBabel("garmin_fit", "")),
          new Foreign("a 7z archive", "7z\\xbc\\xaf", UNPACK),
          new Foreign("a RAR archive", "Rar!\\x1a\\x07", "unpack it with: unrar x {}"),
          new Foreign(
              "packed in a way that its name does not show",
              "PK\\x03\\x04|\\x1f[\\x8b\\x9d]|.{257}ustar[\\x00 ]",
              UNPACK),
          new Foreign("FlatGeobuf", "fgb\\x03", BY_GDAL),
          new Foreign(
              "an RDS file of R",
              "X\\n\\x00\\x00\\x00[\\x02\\x03]",
              "convert its table with: Rscript -e 'write.csv(readRDS(commandArgs(TRUE)),"
                  + " row.names = FALSE)' {}"
                  + TO_CSV),
          new Foreign("a workspace of R", "RD[XA][23]\\n", EXPORT),
          new Foreign("Arrow or Feather", "ARROW1\\x00|FEA1\\x00", EXPORT),
          new Foreign("HDF5 or NetCDF", "\\x89HDF|CDF[\\x01\\x02\\x05]", EXPORT),
          new Foreign("a MATLAB file", "MATLAB \\d\\.\\d MAT-file", EXPORT));

  private static final List<Foreign> BY_XML_ROOT =
      List.of(
          new Foreign("KML", "kml$", BY_GDAL),
          new Foreign("GML", "FeatureCollection$", BY_GDAL),
          new Foreign("a Garmin TCX file", "TrainingCenterDatabase$", byGpsBabel("gtrnctr", "")));

  private static final List<Foreign> BY_HEAD =
      List.of(
          new Foreign(
              "a web page, as a failed download leaves",
              "(?i)<!doctype html|<html\\b",
              "download the data again"),
          new Foreign(
              "a Git LFS pointer in place of the data",
              "version https://git-lfs\\.",
              "download the data again"),
          // GPSBabel 1.8 takes the position of the fix before when it reads both kinds of sentence.
          new Foreign("an NMEA log", NMEA + ".*\\$..RMC,", byGpsBabel("nmea,gpgga=0", "")),
          new Foreign(
              "an NMEA log without dates", NMEA, byGpsBabel("nmea,gprmc=0,date=20000101", "")),
          new Foreign(
              "raw AIS in NMEA sentences",
              "[^\\r\\n]*?![A-Z]{2}VD[MO],\\d,\\d,",
              "decode it into CSV with the columns mmsi, time, lon and lat"),
          // GPSBabel makes the same track once for each of the two altitudes.
          new Foreign(
              "an IGC flight log",
              "A\\w{3}[^\\r\\n]*+[\\r\\n]++H[FOP](DTE|FXA|PLT|GTY)",
              byGpsBabel("igc", " -x track,name=GNSSALTTRK")));

  private static final List<Foreign> BY_JSON =
      List.of(
          new Foreign(
              "Google location history from Takeout",
              "\\{\\s*+\"locations\"\\s*+:.*\"latitudeE7\"",
              FIXES.formatted(
                      ".locations[] | select(.latitudeE7) | [.timestamp // .timestampMs,"
                          + " .longitudeE7 / 1e7, .latitudeE7 / 1e7]")
                  + TO_CSV),
          new Foreign(
              "Google location history from a phone",
              ".*\"(semanticSegments|timelinePath)\"\\s*+:",
              FIXES.formatted(
                      ".semanticSegments[].timelinePath[]? | [.time] + (.point"
                          + " | [scan(\"-?[0-9.]+\") | tonumber] | reverse)")
                  + TO_CSV),
          new Foreign(
              "a summary of Google location history",
              "\\{\\s*+\"timelineObjects\"",
              "the fixes are in Records.json of the same Takeout"),
          new Foreign("TopoJSON", ".*(\"Topology\"|\"arcs\"\\s*+:)", BY_GDAL),
          new Foreign("ESRI JSON", ".*\"esriGeometry", BY_GDAL),
          new Foreign(
              "a JSON array of records",
              "\\[\\s*+\\{(?!.*\"coordinates\"\\s*+:)",
              "convert it with: jq -r '(.[0] | keys_unsorted) as $k | $k, (.[] | [.[$k[]]]) | @csv'"
                  + " {}"
                  + TO_CSV),
          new Foreign(
              "an answer of the Overpass API in JSON",
              ".*\"osm3s\"\\s*+:",
              "ask for it with [out:xml]"));

  private ForeignFormats() {}

  private static String byGpsBabel(String format, String filter) {
    return "convert it with: gpsbabel -t -i %s -f {}%s -o gpx -F converted.gpx"
        .formatted(format, filter);
  }

  /** Refuses what is known by its first bytes or its name. Nothing is decoded as text. */
  public static void refuseBinary(Input input, Reading reading) {
    refuse(BY_NAME, input.source().fileName(), input, reading);
    refuse(BY_BYTES, input.start(), input, reading);
  }

  /** Refuses what is known by the beginning of its text. */
  public static void refuseText(Input input, Reading reading) throws IOException {
    refuse(BY_XML_ROOT, Xml.root(input), input, reading);
    refuse(BY_HEAD, input.head(), input, reading);
  }

  /** For JSON that has turned out to be no GeoJSON, whose properties may hold any words. */
  public static void refuseJson(Input input, Reading reading) throws IOException {
    refuse(BY_JSON, input.head(), input, reading);
  }

  private static void refuse(List<Foreign> formats, String seen, Input input, Reading reading) {
    for (Foreign format : formats) {
      if (format.sign().matcher(seen).lookingAt()) {
        throw refusal(format.what(), format.advice(), input, reading);
      }
    }
  }

  /** Other programs cannot look into our archives and pipes. */
  public static BadInputException refusal(
      String what, String advice, Input input, Reading reading) {
    Source source = input.source();
    boolean direct = source.isFileAsNamed() || !advice.contains("{}");
    return reading.fault(
        "this is "
            + what
            + ", which cannot be read; "
            + (direct ? "" : "save it unpacked as " + source.fileName() + ", and ")
            + advice.replace("{}", Shell.quote(direct ? source.name() : source.fileName())));
  }
}
