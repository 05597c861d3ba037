package lowdensity.io.format.osm;

import java.io.IOException;
import lowdensity.io.format.Xml;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Shell;
import lowdensity.track.BadInputException;

/** Reads the nodes and ways of OpenStreetMap XML, also as JOSM and Overpass extend it. */
final class OsmXmlParser {
  private final Xml xml;
  private final WayFilter filter;
  private final Reading reading;
  private final OsmNetwork network;

  /** Overpass can give a way's positions without their nodes. Those get ids from here. */
  private long nameless = Long.MIN_VALUE / 2;

  private OsmXmlParser(Xml xml, WayFilter filter, Reading reading, OsmNetwork network) {
    this.xml = xml;
    this.filter = filter;
    this.reading = reading;
    this.network = network;
  }

  static void read(Xml xml, WayFilter filter, Reading reading) throws IOException {
    try (OsmNetwork network = new OsmNetwork(reading, Double::longBitsToDouble)) {
      new OsmXmlParser(xml, filter, reading, network).document();
      network.finish("XML", filter);
    }
  }

  private void document() throws IOException {
    if (!xml.next() || !xml.name().startsWith("osm")) {
      throw reading.fault("this is not OpenStreetMap XML, whose root is <osm>");
    } else if (!xml.name().equals("osm")) {
      throw changes();
    }
    while (xml.next()) {
      if (xml.depth() == 2 && xml.isStart()) {
        switch (xml.name()) {
          case "node" -> node(id("id"), isDeleted());
          case "way" -> way();
          case "action", "create", "modify", "delete" -> throw changes();
          default -> {}
        }
      } else if (xml.depth() == 2 && xml.name().equals("remark") && xml.text().contains("error")) {
        throw reading.fault(
            xml.line(),
            "the server did not finish this answer: " + Reading.quote(xml.text().strip()));
      }
    }
  }

  private BadInputException changes() {
    return reading.fault(
        "this file lists changes, and is no map; apply them to an extract with: osmium"
            + " apply-changes EXTRACT "
            + Shell.quote(reading.source().name())
            + " -o latest.osm.pbf");
  }

  private boolean isDeleted() {
    return "false".equals(xml.attribute("visible")) || "delete".equals(xml.attribute("action"));
  }

  private void node(long id, boolean deleted) throws IOException {
    String longitude = xml.attribute("lon");
    String latitude = xml.attribute("lat");
    if (deleted) {
      network.node(id, OsmNetwork.NOWHERE, OsmNetwork.NOWHERE);
    } else if (longitude != null && latitude != null) {
      network.node(id, coordinate("lon", longitude), coordinate("lat", latitude));
    }
  }

  private void way() throws IOException {
    long id = id("id");
    boolean deleted = isDeleted();
    // Overpass repeats ways as skeletons, which say nothing about their tags.
    boolean described = deleted || xml.attribute("version") != null;
    boolean wanted = false;
    while (xml.next() && xml.depth() > 2) {
      if (xml.isStart() && xml.name().equals("nd")) {
        long node = xml.attribute("ref") == null ? nameless++ : id("ref");
        network.reference(node);
        if (!deleted) {
          node(node, false);
        }
      } else if (xml.isStart() && xml.name().equals("tag")) {
        described = true;
        wanted |= filter.matches(required("k"), required("v"));
      }
    }
    if (wanted && !deleted) {
      network.takeWay(id);
    } else if (described) {
      network.leaveWay(id);
    } else {
      network.forgetWay();
    }
  }

  private String required(String attribute) {
    String value = xml.attribute(attribute);
    if (value == null) {
      throw reading.fault(xml.line(), "<" + xml.name() + "> lacks its attribute " + attribute);
    }
    return value;
  }

  private long id(String attribute) {
    String value = required(attribute);
    try {
      return Long.parseLong(value.strip());
    } catch (NumberFormatException e) {
      throw reading.fault(xml.line(), attribute, value, "is not a whole number");
    }
  }

  /** Adding zero keeps −0 from looking like {@link OsmNetwork#NOWHERE}. */
  private long coordinate(String attribute, String value) {
    try {
      return Double.doubleToRawLongBits(Numbers.plain(value.strip()) + 0.0);
    } catch (NumberFormatException e) {
      throw reading.fault(xml.line(), attribute, value, "is not a number");
    }
  }
}
