package lowdensity.results;

import java.util.HashMap;
import java.util.Map;

/** Makes the names of curves fit to be keys: a file may well give two tracks one name. */
public final class UniqueNames {
  private final Map<String, Integer> uses = new HashMap<>();

  /** The name itself at first, then {@code name (2)} and so on. */
  public String next(String name) {
    int use = uses.merge(name, 1, Integer::sum);
    return use == 1 ? name : next(name + " (" + use + ")");
  }
}
