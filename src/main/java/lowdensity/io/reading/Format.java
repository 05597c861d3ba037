package lowdensity.io.reading;

import java.util.Locale;

/** The formats that can be read. */
public enum Format {
  /** Decide by the content. */
  AUTO,
  /** Delimited text with a header. */
  CSV,
  /** No header: {@code x y [t]}. */
  XY,
  /** No header: {@code id,x,y [,t]}. */
  IDXY,
  /** No header: {@code x1,y1,x2,y2}. */
  SEGMENTS,
  GEOLIFE,
  TDRIVE,
  ATHENS,
  VESSEL_M,
  VESSEL_Y,
  GPX,
  GEOJSON,
  WKT,
  /** A vertex file with an edge file, DIMACS included. */
  GRAPH,
  OSM,
  GRAPHML,
  TNTP,
  GTFS,
  SHAPEFILE,
  GEOPACKAGE,
  PARQUET;

  /** Whether it is a table in delimited text. Those are listed first. */
  public boolean isDelimited() {
    return this != AUTO && this != GEOLIFE && compareTo(VESSEL_Y) <= 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
