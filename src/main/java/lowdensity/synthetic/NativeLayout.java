package lowdensity.synthetic;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import lowdensity.storage.Decimals;

/** Writes synthetic fixes in the layouts of the paper's own files, for the real readers to read. */
public enum NativeLayout {
  VESSEL_M,
  VESSEL_Y,
  TRUCKS,
  BUSES,
  TDRIVE,
  GEOLIFE,
  MOVEBANK;

  private static final DateTimeFormatter DAY_FIRST =
      DateTimeFormatter.ofPattern("dd/MM/yyyy", Locale.ROOT);
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss.SSS", Locale.ROOT);

  /** The file that a curve goes in. */
  String file(int curve) {
    return switch (this) {
      case VESSEL_M -> "synthetic-Mississippi/" + curve + ".txt";
      case VESSEL_Y -> "synthetic-Yangtze/" + curve + ".txt";
      case TRUCKS -> "synthetic/Trucks.txt";
      case BUSES -> "synthetic/Buses.txt";
      case TDRIVE -> "synthetic/" + curve + ".txt";
      case GEOLIFE -> "Data/synthetic/Trajectory/" + curve + ".plt";
      case MOVEBANK -> "synthetic.csv";
    };
  }

  String header() {
    return switch (this) {
      case GEOLIFE ->
"""
Geolife trajectory
WGS 84
Altitude is in Feet
Reserved 3
0,2,255,synthetic,0,0,2,0
0
""";
      case MOVEBANK ->
          "event-id,visible,timestamp,location-long,location-lat,tag-local-identifier,individual-local-identifier,study-name\n";
      default -> "";
    };
  }

  /** One row, without its line end. */
  String row(int curve, int fix, LocalDateTime time, double longitude, double latitude) {
    int places = this == TDRIVE ? 5 : this == MOVEBANK ? 8 : 6;
    String lon = Decimals.fixed(longitude, places);
    String lat = Decimals.fixed(latitude, places);
    String date = time.toLocalDate().toString();
    return switch (this) {
      case VESSEL_M -> fix + " " + lon + " " + lat;
      case VESSEL_Y -> lon + " " + lat + " " + fix;
      case TRUCKS, BUSES ->
          String.join(
              ";",
              String.valueOf(curve),
              "1",
              DAY_FIRST.format(time),
              CLOCK.format(time),
              this == TRUCKS ? lon + ";" + lat : lat + ";" + lon,
              // Roughly the Greek Grid, which the reader uses only to tell the latitude from the
              // longitude.
              Decimals.fixed(500_000 + (longitude - 24) * 87_800, 2),
              Decimals.fixed(latitude * 110_700, 2));
      case TDRIVE ->
          String.join(",", String.valueOf(curve), date + " " + CLOCK.format(time), lon, lat);
      case GEOLIFE ->
          String.join(
              ",",
              lat,
              lon,
              "0",
              "0",
              Decimals.fixed(25_569 + (double) time.toEpochSecond(ZoneOffset.UTC) / 86_400, 8),
              date,
              CLOCK.format(time));
      case MOVEBANK ->
          String.join(
              ",",
              curve + "0" + fix,
              "true",
              STAMP.format(time),
              lon,
              lat,
              "tag-" + curve,
              "synthetic-" + curve,
              "synthetic");
    };
  }
}
