package lowdensity.io.format;

import java.io.IOException;
import java.time.DateTimeException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Times;
import lowdensity.io.source.Text;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import lowdensity.track.Points;

/**
 * Reads GPX 1.0 and 1.1. Each track and each route is a curve, in file order, with no segment
 * between two track segments. Waypoints are counted and left out; all else is ignored.
 */
final class GpxParser {
  private final Reading reading;
  private final XMLStreamReader xml;
  private final int lineOffset;
  private final Coordinates coordinates;
  private final Times times = new Times(null, false);

  /** The open elements. Going by the whole path keeps a name inside an extension from counting. */
  private final Deque<String> paths = new ArrayDeque<>(List.of(""));

  private final StringBuilder content = new StringBuilder();
  private Points points = new Points();
  private String name = "";
  private int curves;
  private double longitude;
  private double latitude;
  private double time;

  private GpxParser(Reading reading, XMLStreamReader xml, int lineOffset) {
    this.reading = reading;
    this.xml = xml;
    this.lineOffset = lineOffset;
    this.coordinates = reading.options().coordinatesOr(Coordinates.DEGREES);
  }

  static void read(Text text, Reading reading) {
    reading.describe("gpx");
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Devices often use prefixes in their extensions without declaring them.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    int lineOffset = text.skipLeadingSpace();
    try {
      new GpxParser(reading, factory.createXMLStreamReader(text), lineOffset).readAll(text);
    } catch (XMLStreamException e) {
      int line = lineOffset + (e.getLocation() == null ? 1 : e.getLocation().getLineNumber());
      if (e.getNestedException() instanceof IOException cause) {
        throw reading.fault(line, cause);
      }
      String column =
          e.getLocation() == null ? "" : " at column " + e.getLocation().getColumnNumber();
      throw reading.fault(
          line,
          "malformed XML"
              + column
              + ": "
              + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }
  }

  private void readAll(Text text) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      text.progress();
      switch (event) {
        case XMLStreamConstants.START_ELEMENT -> start();
        case XMLStreamConstants.END_ELEMENT -> end();
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
          if (content.length() + xml.getTextLength() > reading.limits().field()) {
            throw reading.fault(line(), reading.limits().fieldExceeded());
          }
          content.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        }
        case XMLStreamConstants.DTD -> {
          if (xml.getText().contains("<!ENTITY")) {
            throw reading.fault(line(), "the file declares XML entities, which are never resolved");
          }
        }
        default -> {}
      }
    }
  }

  private void start() {
    String element = xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
    if (paths.size() == 1 && !element.equals("gpx")) {
      throw reading.fault(
          line(),
          "this is XML with the root "
              + Reading.quote(element)
              + ", and the only XML that can be read is GPX");
    }
    if (paths.size() > reading.limits().nesting()) {
      throw reading.fault(line(), reading.limits().nestingExceeded());
    }
    paths.push(paths.element() + "/" + element);
    content.setLength(0);
    switch (paths.element()) {
      case "/gpx/wpt" -> reading.drop(Drop.NOT_A_LINE, line());
      case "/gpx/trk/trkseg" -> points.breakLine();
      case "/gpx/trk/trkseg/trkpt", "/gpx/trk/trkpt", "/gpx/rte/rtept" -> {
        longitude = attribute("lon");
        latitude = attribute("lat");
        time = Double.NaN;
      }
      default -> {}
    }
  }

  private void end() {
    switch (paths.pop()) {
      case "/gpx/trk/name", "/gpx/rte/name" -> name = content.toString().strip();
      case "/gpx/trk/trkseg/trkpt/time", "/gpx/trk/trkpt/time", "/gpx/rte/rtept/time" ->
          time = reading.options().splitting().needsTimes() ? time() : Double.NaN;
      case "/gpx/trk/trkseg/trkpt", "/gpx/trk/trkpt", "/gpx/rte/rtept" -> {
        if (reading.accepts(longitude, latitude, coordinates, line())) {
          reading.checkRoom(points, line());
          points.add(longitude, latitude, time);
        }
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
    content.setLength(0);
  }

  private double attribute(String attribute) {
    String value = xml.getAttributeValue(null, attribute);
    return Numbers.plainOrMissing(value == null ? "" : value, attribute, reading, line());
  }

  private double time() {
    try {
      return times.parse(content.toString().strip()).dayFirst();
    } catch (DateTimeException e) {
      throw reading.fault(line(), "time", content.toString(), "is not a date and time");
    }
  }

  private long line() {
    return (long) lineOffset + xml.getLocation().getLineNumber();
  }
}
