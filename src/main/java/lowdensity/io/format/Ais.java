package lowdensity.io.format;

import java.util.List;
import lowdensity.io.reading.ReadOptions.DateOrder;
import lowdensity.io.table.Dialect;
import lowdensity.io.table.Header;

/** The AIS tables of the Danish Maritime Authority, whose dates start with the day. */
final class Ais implements Dialect {
  static boolean wrote(Header header) {
    return header.find(List.of("typeofmobile")) >= 0;
  }

  @Override
  public DateOrder dates() {
    return DateOrder.DMY;
  }
}
