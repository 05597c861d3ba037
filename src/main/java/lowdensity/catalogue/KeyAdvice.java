package lowdensity.catalogue;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lowdensity.io.reading.ReadOptions;

/**
 * Words a message of the reading code for an experiment, which takes descriptor keys and no
 * options.
 */
public final class KeyAdvice {
  /** An option, and the word after it if that may be its value. */
  private static final Pattern OPTION =
      Pattern.compile(
          "(?<![\\w-])--([a-z][a-z-]*+)(?:"
              + " (?!--|\\(|(?:and|or|if|to)\\b)(\\d+,\\d+|[^\\s,;)]*[^\\s,;).:]))?");

  private KeyAdvice() {}

  /** The message itself if it names no option. */
  public static String of(String message, String descriptor) {
    String worded =
        OPTION.matcher(message).replaceAll(option -> Matcher.quoteReplacement(key(option)));
    return worded.equals(message)
        ? message
        : worded + " (such keys go under [read] in " + descriptor + ".toml)";
  }

  private static String key(MatchResult option) {
    String key = option.group(1).replace('-', '_');
    String value = option.group(2);
    if (Stream.of(ReadOptions.Rule.values()).anyMatch(rule -> rule.name().equalsIgnoreCase(key))) {
      return key + " = true" + (value == null ? "" : " " + value);
    } else if (!ReadKeys.keys().contains(key)) {
      // An option of another program, in a command that converts the file.
      return option.group();
    } else if (value == null) {
      return key;
    }
    return key
        + " = "
        + (key.equals("ends")
            ? "[\"" + value.replace(",", "\", \"") + "\"]"
            : value.matches("\\d+") && !key.equals("layer") ? value : "\"" + value + "\"");
  }
}
