package lowdensity.io.format.markup;

import java.time.DateTimeException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lowdensity.io.format.Xml;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Times;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import lowdensity.track.Points;

/**
 * Reads GPX 1.0 and 1.1. Each track and each route is a curve, in file order, with no segment
 * between two track segments. A route follows the shape points of Garmin's extension. Waypoints are
 * counted and left out; all else is ignored.
 */
final class GpxParser {
  private final Reading reading;
  private final Xml xml;
  private final Coordinates coordinates;
  private final Times times = new Times(null, false);

  /** The open elements. Going by the whole path keeps a name inside an extension from counting. */
  private final Deque<String> paths = new ArrayDeque<>(List.of(""));

  /** The points that lead from the present point of a route to the next. */
  private final List<double[]> shape = new ArrayList<>();

  private String rootNamespace = "";
  private Points points = new Points();
  private String name = "";
  private int curves;
  private double longitude;
  private double latitude;
  private double time;

  GpxParser(Xml xml, Reading reading) {
    this.reading = reading;
    this.xml = xml;
    this.coordinates = reading.options().coordinatesOr(Coordinates.DEGREES);
  }

  void read() {
    while (xml.next()) {
      if (xml.isStart()) {
        start();
      } else {
        end();
      }
    }
  }

  private void start() {
    if (xml.depth() == 1) {
      if (!xml.name().equals("gpx")) {
        throw reading.fault(
            xml.line(),
            "this is XML with the root "
                + Reading.quote(xml.name())
                + ", and the XML that can be read is GPX, OpenStreetMap and GraphML");
      }
      rootNamespace = xml.namespace();
    }
    if (xml.name().equals("rpt") && paths.element().startsWith("/gpx/rte/rtept/extensions/")) {
      shape.add(new double[] {attribute("lon"), attribute("lat")});
    }
    paths.push(paths.element() + "/" + (isPrivate() ? "*" : xml.name()));
    switch (paths.element()) {
      case "/gpx/wpt" -> reading.drop(Drop.NOT_A_LINE, xml.line());
      case "/gpx/trk/trkseg" -> points.breakLine();
      case "/gpx/trk/trkseg/trkpt", "/gpx/trk/trkpt", "/gpx/rte/rtept" -> {
        longitude = attribute("lon");
        latitude = attribute("lat");
        time = Double.NaN;
      }
      default -> {}
    }
  }

  /**
   * GPX 1.0 allows elements of other namespaces beside its own. Programs that patch a file often
   * leave theirs in no namespace, or in that of the other version.
   */
  private boolean isPrivate() {
    String namespace = xml.namespace();
    return !namespace.equals(rootNamespace)
        && !namespace.isEmpty()
        && !namespace.matches("https?://www\\.topografix\\.com/GPX/1/[01]/?");
  }

  private void end() {
    switch (paths.pop()) {
      case "/gpx/trk/name", "/gpx/rte/name" -> name = xml.text().strip();
      case "/gpx/trk/trkseg/trkpt/time", "/gpx/trk/trkpt/time", "/gpx/rte/rtept/time" ->
          time = time();
      case "/gpx/trk/trkseg/trkpt", "/gpx/trk/trkpt", "/gpx/rte/rtept" -> {
        add(longitude, latitude, time);
        shape.forEach(point -> add(point[0], point[1], Double.NaN));
        shape.clear();
      }
      case "/gpx/trk", "/gpx/rte" -> {
        curves++;
        reading.drops().add(Drop.NOT_A_LINE, points.size() == 0 ? 1 : 0);
        reading.add(name.isEmpty() ? String.valueOf(curves) : name, coordinates, points);
        points = new Points();
        name = "";
      }
      default -> {}
    }
  }

  private void add(double x, double y, double seconds) {
    if (reading.accepts(x, y, coordinates, xml.line())) {
      reading.checkRoom(points, xml.line());
      points.add(x, y, seconds);
    }
  }

  private double attribute(String attribute) {
    String value = xml.attribute(attribute);
    return Numbers.plainOrMissing(value == null ? "" : value, attribute, reading, xml.line());
  }

  /** A time that cannot be read is a fault only where the result depends on it. */
  private double time() {
    try {
      Times.Moment moment = times.parse(xml.text().strip());
      return moment.dayFirst() / (moment.isCount() ? times.countsPerSecond() : 1);
    } catch (DateTimeException e) {
      if (reading.options().splitting().needsTimes()) {
        throw reading.fault(xml.line(), "time", xml.text(), "is not a date and time");
      }
      return Double.NaN;
    }
  }
}
