package lowdensity.catalogue;

import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lowdensity.io.reading.Setting;

/**
 * Words an error of the reading code for an experiment, which takes descriptor keys and no options.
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
    return worded.equals(message) ? message : worded + whereKeysGo(descriptor);
  }

  /** For a message that names options, and gives a value only after "such as". */
  static String bare(String message) {
    String named = message.replaceFirst(", such as.*", "");
    return OPTION.matcher(named).replaceAll(word -> word.group().substring(2).replace('-', '_'));
  }

  public static String whereKeysGo(String descriptor) {
    return " (such keys go under [read] in " + descriptor + ".toml)";
  }

  private static String key(MatchResult option) {
    Setting bare = Setting.named(option.group(1));
    String next = Objects.requireNonNullElse(option.group(2), "");
    if (!ReadKeys.keys().contains(bare.name().replace('-', '_'))) {
      // An option of another program, in a command that converts the file.
      return option.group();
    }
    return bare.isSwitch()
        ? (bare.asKey() + " " + next).strip()
        : new Setting(bare.name(), next).asKey();
  }
}
