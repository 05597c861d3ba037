package lowdensity.io.format.osm;

import static lowdensity.io.format.osm.ProtoMessage.require;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import lowdensity.io.format.osm.ProtoMessage.Repeated;
import lowdensity.io.reading.Reading;

/** Reads the nodes and ways of an OpenStreetMap PBF file. */
final class PbfParser {
  private static final Set<String> FEATURES =
      Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

  /** What libosmium writes, in nanodegrees, for a coordinate that it does not know. */
  private static final long UNDEFINED = 100L * Integer.MAX_VALUE;

  private static final int USUAL_GRANULARITY = 100;

  // The numbers of the fields of a header, and of a block with its strings and groups.
  private static final int REQUIRED_FEATURES = 4;
  private static final int STRINGS = 1;
  private static final int GROUP = 2;
  private static final int GRANULARITY = 17;
  private static final int LAT_OFFSET = 19;
  private static final int LON_OFFSET = 20;
  private static final int STRING = 1;
  private static final int NODES = 1;
  private static final int DENSE = 2;
  private static final int WAYS = 3;

  // Those of nodes and ways.
  private static final int ID = 1;
  private static final int NODE_LAT = 8;
  private static final int NODE_LON = 9;
  private static final int KEYS = 2;
  private static final int VALS = 3;
  private static final int REFS = 8;
  private static final int WAY_LAT = 9;
  private static final int WAY_LON = 10;

  /** The strings of a block that fit one term of the filter, as its key and as its value. */
  private record Fit(WayFilter.Term term, BitSet keys, BitSet values) {}

  private final Reading reading;
  private final WayFilter filter;
  private final OsmNetwork network;
  private final List<Fit> fits = new ArrayList<>();
  private int strings;
  private long granularity;
  private long latitudeOffset;
  private long longitudeOffset;

  private PbfParser(Reading reading, WayFilter filter, OsmNetwork network) {
    this.reading = reading;
    this.filter = filter;
    this.network = network;
  }

  static void read(InputStream in, WayFilter filter, Reading reading) throws IOException {
    PbfBlocks blocks = new PbfBlocks(in, reading);
    // Dividing gives the double nearest to the decimal, as reading the same node from XML does.
    try (OsmNetwork network = new OsmNetwork(reading, nanodegrees -> nanodegrees / 1e9)) {
      PbfParser parser = new PbfParser(reading, filter, network);
      boolean headed = false;
      while (blocks.next()) {
        if (blocks.type().equals("OSMHeader")) {
          parser.header(blocks.unpack());
          headed = true;
        } else if (!headed) {
          throw blocks.damaged("it is not the header that the file must start with");
        } else if (blocks.type().equals("OSMData")) {
          parser.block(blocks.unpack());
        } else if (blocks.type().matches("(?s)OSM.{4}|.{3}Data")) {
          // Blocks of other programs are to be skipped, but no checksum guards a block's type.
          throw blocks.damaged("its type is " + Reading.quote(blocks.type()));
        }
      }
      network.finish("PBF", filter);
    } catch (ProtoMessage.Malformed e) {
      throw blocks.damaged("its fields are malformed");
    }
  }

  private void header(ProtoMessage header) throws IOException {
    while (header.find(REQUIRED_FEATURES)) {
      String feature = header.text();
      if (feature.equals("HistoricalInformation")) {
        throw reading.fault("this is a history file; " + OsmNetwork.historyAdvice(reading));
      } else if (!FEATURES.contains(feature)) {
        throw reading.fault("the PBF file requires the unknown feature " + Reading.quote(feature));
      }
    }
  }

  /** The scale and the strings may stand after the groups that use them. */
  private void block(ProtoMessage block) throws IOException {
    granularity = USUAL_GRANULARITY;
    latitudeOffset = 0;
    longitudeOffset = 0;
    strings = 0;
    fits.clear();
    filter.terms().forEach(term -> fits.add(new Fit(term, new BitSet(), new BitSet())));
    for (int field = block.next(); field != 0; field = block.next()) {
      switch (field) {
        case STRINGS -> strings(block.message());
        case GRANULARITY -> granularity = block.number();
        case LAT_OFFSET -> latitudeOffset = block.number();
        case LON_OFFSET -> longitudeOffset = block.number();
        default -> {}
      }
    }
    require(granularity > 0);
    for (ProtoMessage groups = block.again(); groups.find(GROUP); ) {
      group(groups.message());
    }
  }

  private void strings(ProtoMessage table) throws IOException {
    while (table.find(STRING)) {
      String text = table.text();
      for (Fit fit : fits) {
        fit.keys.set(strings, fit.term.key().equals(text));
        fit.values.set(strings, fit.term.allows(text));
      }
      strings++;
    }
  }

  private void group(ProtoMessage group) throws IOException {
    for (int field = group.next(); field != 0; field = group.next()) {
      switch (field) {
        // A plain node is coded as lists of one value would be.
        case NODES, DENSE -> nodes(group.message(), ID, NODE_LON, NODE_LAT);
        case WAYS -> way(group.message());
        default -> {}
      }
    }
  }

  private void nodes(ProtoMessage message, int idField, int longitudeField, int latitudeField)
      throws IOException {
    Repeated ids = message.repeated(idField);
    Repeated longitudes = message.repeated(longitudeField);
    Repeated latitudes = message.repeated(latitudeField);
    while (ids.hasNext()) {
      long x = longitudeOffset + granularity * longitudes.nextSum();
      long y = latitudeOffset + granularity * latitudes.nextSum();
      boolean known = x != UNDEFINED && y != UNDEFINED;
      network.node(ids.nextSum(), known ? x : OsmNetwork.NOWHERE, known ? y : OsmNetwork.NOWHERE);
    }
    require(!longitudes.hasNext() && !latitudes.hasNext());
  }

  private void way(ProtoMessage way) throws IOException {
    long id = way.repeated(ID).next();
    if (!isWanted(way)) {
      network.leaveWay(id);
      return;
    }
    for (Repeated nodes = way.repeated(REFS); nodes.hasNext(); ) {
      network.reference(nodes.nextSum());
    }
    network.takeWay(id);
    if (way.repeated(WAY_LAT).hasNext()) {
      nodes(way, REFS, WAY_LON, WAY_LAT);
    }
  }

  private boolean isWanted(ProtoMessage way) throws IOException {
    Repeated values = way.repeated(VALS);
    for (Repeated keys = way.repeated(KEYS); keys.hasNext(); ) {
      long key = keys.next();
      long value = values.next();
      require(key >= 0 && key < strings && value >= 0 && value < strings);
      for (Fit fit : fits) {
        if (fit.keys.get((int) key) && fit.values.get((int) value)) {
          return true;
        }
      }
    }
    return false;
  }
}
