package lowdensity.catalogue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lowdensity.storage.Toml;

/**
 * Known files that together are one copy of a set. In one descriptor, those are the files with the
 * same origin, credit and {@code edition} key.
 *
 * @param read the reading options that these files need, on top of the set's
 */
public record Edition(Origin origin, Provenance provenance, Toml read, List<KnownFile> files) {
  private record Key(Origin origin, Provenance provenance, Toml read, String label) {
    Edition with(List<KnownFile> files) {
      return new Edition(origin, provenance, read, List.copyOf(files));
    }
  }

  static List<Edition> of(List<Toml> tables, Provenance ofSet, Path descriptor) {
    Map<Key, List<KnownFile>> files = new LinkedHashMap<>();
    // Leave to draw is given file by file, since a file may have a licence of its own.
    Provenance usual =
        new Provenance(ofSet.description(), ofSet.credit(), ofSet.licence(), false, "");
    for (Toml table : tables) {
      Toml read = table.table("read");
      // So that a fault in it shows now, also if the file is absent.
      ReadKeys.of(read);
      Key key =
          new Key(
              table.choice("origin", Origin.class),
              Provenance.of(table, usual),
              read,
              table.text("edition", ""));
      files.computeIfAbsent(key, absent -> new ArrayList<>()).add(KnownFile.of(table, descriptor));
    }
    return files.entrySet().stream().map(same -> same.getKey().with(same.getValue())).toList();
  }

  public boolean hasAddresses() {
    return files.stream().noneMatch(file -> file.url().isEmpty());
  }

  public boolean nonCommercial() {
    return files.stream().anyMatch(KnownFile::nonCommercial);
  }

  public boolean isUnseen() {
    return files.stream().anyMatch(KnownFile::unseen);
  }
}
