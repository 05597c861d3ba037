package lowdensity.io.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lowdensity.io.reading.ReadOptions.DateOrder;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Reading;
import lowdensity.io.table.Dialect;
import lowdensity.io.table.Header;
import lowdensity.io.table.Row;
import lowdensity.track.Drop;
import org.jspecify.annotations.Nullable;

/** AIS, which base stations, buoys and aircraft send as well as ships. */
final class Ais implements Dialect {
  /**
   * By ITU-R M.585: coast stations, whose two zeros may be lost; aircraft; beacons; aids to
   * navigation.
   */
  private static final Pattern NO_SHIP =
      Pattern.compile("(00)?[2-7]\\d{6}|111[2-7]\\d{5}|97[024]\\d{6}|99[2-7]\\d{6}");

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
    if (isShip(row) || reading.options().has(Rule.KEEP_STATIONS)) {
      return null;
    } else if (reading.options().has(Rule.SHIPS_ONLY)) {
      return Drop.NOT_A_SHIP;
    }
    List<Double> position = List.of(x, y);
    if (Math.abs(y) <= 90
        && !stations
            .computeIfAbsent(row.text(Math.max(0, mmsi)), id -> position)
            .equals(position)) {
      reading.warn(
          "some AIS curves are not ships but base stations, buoys or aircraft, whose jitter can"
              + " outrank every ship. Give --ships-only, or --keep-stations");
    }
    return null;
  }

  private boolean isShip(Row row) {
    if (type >= 0 && !row.isEmpty(type)) {
      return row.is(type, "Class A") || row.is(type, "Class B") || row.is(type, "Undefined");
    } else if (mmsi < 0) {
      return true;
    }
    int from = row.from(mmsi);
    boolean usual =
        row.to(mmsi) - from == 9 && row.chars()[from] >= '2' && row.chars()[from] <= '7';
    return usual || !NO_SHIP.matcher(row.text(mmsi)).matches();
  }
}
