package lowdensity.catalogue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lowdensity.storage.Toml;

/**
 * Known files that together are one copy of a set. In one descriptor, those are the files with the
 * same origin, credit and {@code edition} key.
 */
public record Edition(Origin origin, Provenance provenance, List<KnownFile> files) {
  private record Key(Origin origin, Provenance provenance, String label) {}

  static List<Edition> of(List<Toml> tables, Provenance ofSet) {
    Map<Key, List<KnownFile>> files = new LinkedHashMap<>();
    // Leave to draw is given file by file, since a file may have a licence of its own.
    Provenance usual =
        new Provenance(ofSet.description(), ofSet.credit(), ofSet.licence(), false, "");
    for (Toml table : tables) {
      Key key =
          new Key(
              table.choice("origin", Origin.class),
              Provenance.of(table, usual),
              table.text("edition", ""));
      files.computeIfAbsent(key, absent -> new ArrayList<>()).add(KnownFile.of(table));
    }
    return files.entrySet().stream()
        .map(e -> new Edition(e.getKey().origin, e.getKey().provenance, List.copyOf(e.getValue())))
        .toList();
  }

  public boolean hasAddresses() {
    return files.stream().noneMatch(file -> file.url().isEmpty());
  }

  public boolean nonCommercial() {
    return files.stream().anyMatch(KnownFile::nonCommercial);
  }
}
