package lowdensity.io.reading;

import java.util.Locale;
import java.util.stream.Stream;

/**
 * One reading option with its value, as advice. A command words it as an option, and an experiment
 * as a descriptor's key.
 *
 * @param name the option without its dashes
 * @param value empty for a switch, or if only the user can know it
 */
public record Setting(String name, String value) {
  public static Setting of(ReadOptions.Rule rule) {
    return named(rule.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  public static Setting of(String name, Object value) {
    return new Setting(name, value.toString().toLowerCase(Locale.ROOT));
  }

  public static Setting named(String name) {
    return new Setting(name, "");
  }

  public boolean isSwitch() {
    return Stream.of(ReadOptions.Rule.values()).anyMatch(rule -> of(rule).name.equals(name));
  }

  public String asOption() {
    return "--" + name + (value.isEmpty() ? "" : " " + value);
  }

  public String asKey() {
    String key = name.replace('-', '_');
    if (value.isEmpty()) {
      return isSwitch() ? key + " = true" : key;
    } else if (name.equals("ends")) {
      return key + " = [\"" + value.replace(",", "\", \"") + "\"]";
    }
    return key
        + " = "
        + (value.matches("\\d+") && !name.equals("layer") ? value : '"' + value + '"');
  }
}
