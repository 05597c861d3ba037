package lowdensity.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lowdensity.io.reading.Format;
import lowdensity.testing.Archives;
import lowdensity.testing.Folders;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GtfsTest {
  private static final String SHAPES =
      "shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence\nA,3,2,10\nA,1,0,9\nB,5,4,1\nB,7,6,2\n";
  private static final String STOPS = "stop_id,stop_lat,stop_lon\n1,9,9\n2,8,8\n";
  private static final String CURVES = "A: 0 1, 2 3; B: 4 5, 6 7";

  @TempDir Path folder;

  @Test
  void onlyTheShapesOfAFeedAreCurves() throws IOException {
    byte[] zip =
        Archives.zip("agency.txt", "agency_name\nBus\n", "shapes.txt", SHAPES, "stops.txt", STOPS);
    Read read = Read.bytes(Read.with(), zip);
    assertThat(read.shape()).isEqualTo(CURVES);
    assertThat(read.coordinates()).isEqualTo(Coordinates.DEGREES);
    assertThat(read.drops().count(Drop.DOCUMENT)).isEqualTo(2);
    assertThat(Read.bytes(Read.with(Format.GTFS), zip).shape()).isEqualTo(CURVES);
  }

  @Test
  void aFeedInAFolderLeavesItsNeighboursAlone() throws IOException {
    Path shapes = Folders.write(folder, "feed/shapes.txt", SHAPES);
    Folders.write(folder, "feed/stop_times.txt", "trip_id,stop_id\n1,1\n");
    Folders.write(folder, "feed/stops.txt", STOPS);
    Folders.write(folder, "walks/trips.txt", "8 8\n9 9\n");
    assertThat(Read.files(folder).shape()).isEqualTo(CURVES + "; 8 8, 9 9");
    Files.delete(shapes);
    assertThat(Read.files(folder.resolve("feed")).fault()).contains("GTFS feed has no shapes.txt");
  }
}
