package lowdensity.io.reading;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import lowdensity.track.BadInputException;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/**
 * Well-known binary, in the forms of ISO and of PostGIS. JTS builds the geometry, after a walk over
 * the bytes has checked every count and the depth, which JTS would trust.
 */
public final class Wkb {
  private static final int HAS_Z = 0x80000000;
  private static final int HAS_M = 0x40000000;
  private static final int HAS_SRID = 0x20000000;
  private static final int CODE = 0x1fffffff;
  private static final int COLLECTION = 7;
  private static final int FIRST_CURVED = 8;
  static final List<String> CURVED =
      List.of("CIRCULARSTRING", "COMPOUNDCURVE", "CURVEPOLYGON", "MULTICURVE", "MULTISURFACE");

  private final ByteBuffer bytes;
  private final Reading reading;
  private final long line;
  private long points;

  private Wkb(byte[] bytes, Reading reading, long line) {
    this.bytes = ByteBuffer.wrap(bytes);
    this.reading = reading;
    this.line = line;
  }

  /** The geometry, whose SRID is 0 unless the bytes state one. */
  public static Geometry parse(byte[] bytes, Reading reading, long line) {
    Wkb wkb = new Wkb(bytes.clone(), reading, line);
    try {
      wkb.geometry(1);
      if (wkb.bytes.hasRemaining()) {
        throw wkb.malformed("bytes follow its end");
      }
      return new WKBReader().read(wkb.bytes.array());
    } catch (BufferUnderflowException e) {
      throw wkb.malformed("it is cut short");
    } catch (ParseException | IllegalArgumentException e) {
      throw wkb.malformed(String.valueOf(e.getMessage()));
    }
  }

  /** Whether this is a geometry's type, with any flags for further ordinates. */
  static boolean isType(int type) {
    int code = type & CODE;
    return code < 4000 && code % 1000 >= 1 && code % 1000 < FIRST_CURVED + CURVED.size();
  }

  private void geometry(int depth) {
    if (depth > reading.limits().nesting()) {
      throw reading.fault(line, reading.limits().nestingExceeded());
    }
    byte order = bytes.get();
    int type = bytes.order(order == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN).getInt();
    if ((order & ~1) != 0 || !isType(type)) {
      throw malformed("type " + (type & CODE) + " is no point, line or polygon");
    }
    int kind = (type & CODE) % 1000;
    int thousands = (type & CODE) / 1000;
    int ordinates =
        2
            + ((type & HAS_Z) != 0 || thousands % 2 == 1 ? 1 : 0)
            + ((type & HAS_M) != 0 || thousands >= 2 ? 1 : 0);
    // The other curved kinds only hold parts, which may all be straight. JTS knows them as
    // collections.
    if (kind > FIRST_CURVED) {
      bytes.putInt(bytes.position() - Integer.BYTES, type - kind + COLLECTION);
      kind = COLLECTION;
    }
    if ((type & HAS_SRID) != 0) {
      bytes.getInt();
    }
    switch (kind) {
      case 1 -> positions(1, ordinates);
      case 2 -> positions(count(), ordinates);
      case 3 -> {
        for (long rings = count(); rings > 0; rings--) {
          positions(count(), ordinates);
        }
      }
      case 4, 5, 6, 7 -> {
        for (long parts = count(); parts > 0; parts--) {
          geometry(depth + 1);
        }
      }
      default -> throw Geometries.arcs(CURVED.get(kind - FIRST_CURVED), reading, line);
    }
  }

  private long count() {
    return Integer.toUnsignedLong(bytes.getInt());
  }

  private void positions(long count, int ordinates) {
    long length = count * ordinates * Double.BYTES;
    if (length > bytes.remaining()) {
      throw new BufferUnderflowException();
    }
    points += count;
    if (points > reading.limits().points()) {
      throw reading.fault(line, reading.limits().pointsExceeded());
    }
    bytes.position(bytes.position() + (int) length);
  }

  private BadInputException malformed(String why) {
    return reading.fault(line, "malformed WKB geometry: " + why);
  }
}
