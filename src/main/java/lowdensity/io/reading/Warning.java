package lowdensity.io.reading;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A sign that a file may have been misread.
 *
 * @param seen what was seen, without a full stop
 * @param remedies the settings that would settle it, one way or the other
 */
public record Warning(Kind kind, String seen, List<Remedy> remedies) {
  /** Which part of the reading is in question. */
  public enum Kind {
    /** Which rows make one curve. */
    ID,
    ORDER,
    /** Which values are the positions. */
    POSITION,
    /** What those values mean. */
    COORDINATES,
    /** Which rows or features are data. */
    CONTENT,
    /** Whether lines, or files, belong together. */
    EXTENT
  }

  /** Settings to give together, and the case in which to give them; empty for any. */
  public record Remedy(String when, List<Setting> settings) {}

  /** How settings are put into words. */
  public enum Wording {
    OPTIONS,
    KEYS;

    private String of(List<Setting> settings) {
      boolean complete = settings.stream().allMatch(s -> s.isSwitch() || !s.value().isEmpty());
      return settings.stream()
          .map(this == OPTIONS ? Setting::asOption : Setting::asKey)
          .collect(Collectors.joining(this == OPTIONS && complete ? " " : " and "));
    }
  }

  public static Warning of(Kind kind, String seen) {
    return new Warning(kind, seen, List.of());
  }

  /** The same with one more remedy. */
  public Warning when(String when, List<Setting> settings) {
    return new Warning(
        kind,
        seen,
        Stream.concat(remedies.stream(), Stream.of(new Remedy(when, settings))).toList());
  }

  public Warning when(String when, Setting... settings) {
    return when(when, List.of(settings));
  }

  public Warning when(String when, ReadOptions.Rule rule) {
    return when(when, Setting.of(rule));
  }

  /** In one line. */
  public String in(Wording wording) {
    StringBuilder text = new StringBuilder(seen);
    for (Remedy remedy : remedies) {
      String when = remedy.when;
      if (text.length() > seen.length()) {
        text.append(when.isEmpty() ? ", or " : "; " + when + ", ");
      } else {
        text.append(
            when.isEmpty()
                ? ". Give "
                : ". " + Character.toUpperCase(when.charAt(0)) + when.substring(1) + ", give ");
      }
      text.append(wording.of(remedy.settings));
    }
    return text.toString();
  }
}
