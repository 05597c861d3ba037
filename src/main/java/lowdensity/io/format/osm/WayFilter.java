package lowdensity.io.format.osm;

import java.util.List;
import java.util.stream.Collectors;
import lowdensity.io.reading.Reading;

/** The OpenStreetMap ways to take: those with a tag that matches any of the terms. */
record WayFilter(List<Term> terms) {
  /** A key, with the values that it may have; none means any. */
  record Term(String key, List<String> values) {
    boolean allows(String value) {
      return values.isEmpty() || values.contains(value);
    }

    @Override
    public String toString() {
      return values.isEmpty() ? key : key + "=" + String.join(",", values);
    }
  }

  static WayFilter of(Reading reading) {
    List<String> tags = reading.options().selection().tags();
    return new WayFilter(
        (tags.isEmpty() ? List.of("highway") : tags)
            .stream().map(tag -> term(tag, reading)).toList());
  }

  private static Term term(String tag, Reading reading) {
    String[] parts = tag.strip().split("\\s*+=\\s*+", 2);
    List<String> values =
        parts.length == 1 || parts[1].equals("*")
            ? List.of()
            : List.of(parts[1].split("\\s*+,\\s*+", -1));
    if (!parts[0].matches("[^!~,*]++") || values.contains("")) {
      throw reading.fault("--tag " + Reading.quote(tag) + " is neither KEY nor KEY=VALUE,VALUE");
    }
    return new Term(parts[0], values);
  }

  boolean matches(String key, String value) {
    for (Term term : terms) {
      if (term.key.equals(key) && term.allows(value)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return terms.stream().map(Term::toString).collect(Collectors.joining(" or "));
  }
}
