package lowdensity.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * Result folders of format 2, which know only built-in methods, and no checksums of their files.
 */
final class FormatTwo {
  private FormatTwo() {}

  /** Gives a manifest with the keys of format 2 those of format 3. */
  static void migrate(ObjectNode manifest) {
    if (manifest.path("format_version").asInt() > 2) {
      return;
    }
    manifest.put("build", "").putArray("unmatched");
    manifest.putObject("checksums");
    if (manifest.path("settings") instanceof ObjectNode settings) {
      settings.put("scaling", settings.path("timing").asBoolean());
      settings.putArray("families");
      settings.putArray("outside");
    }
    for (JsonNode set : manifest.path("datasets")) {
      if (set.path("provenance") instanceof ObjectNode provenance) {
        provenance.put("reservation", "");
      }
    }
  }
}
