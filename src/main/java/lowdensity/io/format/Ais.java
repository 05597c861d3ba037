package lowdensity.io.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lowdensity.io.reading.ReadOptions.DateOrder;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Warning;
import lowdensity.io.table.Dialect;
import lowdensity.io.table.Header;
import lowdensity.io.table.Row;
import lowdensity.track.Drop;
import org.jspecify.annotations.Nullable;

/** AIS, which base stations and buoys send as well as ships. */
final class Ais implements Dialect {
  /** By ITU-R M.585: coast stations, whose two zeros may be lost, and aids to navigation. */
  private static final Pattern STATION = Pattern.compile("(00)?[2-7]\\d{6}|99[2-7]\\d{6}");

  private final Reading reading;
  private final int mmsi;

  /** The Danish Maritime Authority's column, whose tables also start their dates with the day. */
  private final int type;

  /**
   * Where each station was first seen. One that never moves has no segment, and changes nothing.
   */
  private final Map<String, List<Double>> stations = new HashMap<>();

  Ais(Header header, Reading reading) {
    this.reading = reading;
    mmsi = header.find(List.of("mmsi"));
    type = header.find(List.of("typeofmobile"));
  }

  static boolean wrote(Header header) {
    return header.find(List.of("mmsi", "typeofmobile")) >= 0;
  }

  @Override
  public @Nullable DateOrder dates() {
    return type >= 0 ? DateOrder.DMY : null;
  }

  @Override
  public @Nullable Drop screen(Row row, double x, double y) {
    if (!isStation(row) || reading.options().has(Rule.KEEP_STATIONS)) {
      return null;
    } else if (reading.options().has(Rule.DROP_STATIONS)) {
      return Drop.STATION;
    }
    List<Double> position = List.of(x, y);
    if (Math.abs(y) <= 90
        && !stations
            .computeIfAbsent(row.text(Math.max(0, mmsi)), id -> position)
            .equals(position)) {
      reading.warn(
          Warning.of(
                  Warning.Kind.CONTENT,
                  "some AIS curves are not ships but base stations or buoys, whose jitter can"
                      + " outrank every ship")
              .when("", Rule.DROP_STATIONS)
              .when("", Rule.KEEP_STATIONS));
    }
    return null;
  }

  /** Rescue aircraft and beacons do travel, so they are curves like any ship's. */
  private boolean isStation(Row row) {
    if (type >= 0 && !row.isEmpty(type)) {
      return row.is(type, "Base Station") || row.is(type, "AtoN");
    } else if (mmsi < 0) {
      return false;
    }
    int from = row.from(mmsi);
    boolean ship = row.to(mmsi) - from == 9 && row.chars()[from] >= '2' && row.chars()[from] <= '7';
    return !ship && STATION.matcher(row.text(mmsi)).matches();
  }
}
