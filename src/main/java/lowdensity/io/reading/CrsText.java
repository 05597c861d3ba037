package lowdensity.io.reading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The well-known text of a reference system: version 1, ESRI's form of it in {@code .prj} files,
 * and version 2. Only the kind of system and its angular unit are taken from it.
 */
final class CrsText {
  private static final Pattern START =
      Pattern.compile("\\w++\\s*+[\\[(]\\s*+(\"|\\w++\\s*+[\\[(])");
  private static final Pattern TOKEN =
      Pattern.compile("(\\w++)\\s*+[\\[(]|([\\])])|\"[^\"]*+\"|[^\\s,\\[\\]()\"]++");

  /** Real systems nest less than ten deep. */
  private static final int DEEPEST = 32;

  private record Node(String keyword, List<String> values, List<Node> children) {
    Node(String keyword) {
      this(keyword, new ArrayList<>(), new ArrayList<>());
    }

    Optional<Node> child(String keywords) {
      return children.stream().filter(child -> child.keyword.matches(keywords)).findFirst();
    }
  }

  private CrsText() {}

  static boolean looksLike(String text) {
    return START.matcher(text).lookingAt();
  }

  static Optional<ReferenceSystem> classify(String text) {
    Deque<Node> open = new ArrayDeque<>();
    Matcher token = TOKEN.matcher(text);
    while (token.find() && open.size() < DEEPEST) {
      if (token.group(1) != null) {
        open.push(new Node(token.group(1).toUpperCase(Locale.ROOT)));
      } else if (open.isEmpty()) {
        break;
      } else if (token.group(2) == null) {
        open.element().values().add(token.group());
      } else {
        Node closed = open.pop();
        if (open.isEmpty()) {
          return classify(closed);
        }
        open.element().children().add(closed);
      }
    }
    return Optional.empty();
  }

  private static Optional<ReferenceSystem> classify(Node crs) {
    return switch (crs.keyword()) {
      case "PROJCS", "PROJCRS", "PROJECTEDCRS", "DERIVEDPROJCRS" ->
          Optional.of(ReferenceSystem.PLANE);
      case "LOCAL_CS", "ENGCRS", "ENGINEERINGCRS" -> Optional.of(ReferenceSystem.PLANE);
      case "GEOGCS", "GEOGCRS", "GEOGRAPHICCRS" -> angles(crs);
      case "GEODCRS", "GEODETICCRS" ->
          crs.child("CS")
              .filter(cs -> cs.values().stream().anyMatch("ellipsoidal"::equalsIgnoreCase))
              .flatMap(cs -> angles(crs));
      case "COMPD_CS", "COMPOUNDCRS", "BOUNDCRS", "SOURCECRS", "COORDINATEMETADATA" ->
          crs.child(".*").flatMap(CrsText::classify);
      default -> Optional.empty();
    };
  }

  /** The unit stands in the system itself, or in each axis. */
  private static Optional<ReferenceSystem> angles(Node crs) {
    List<String> unit =
        crs.child("(ANGLE)?UNIT")
            .or(() -> crs.child("AXIS").flatMap(axis -> axis.child("(ANGLE)?UNIT")))
            .map(Node::values)
            .orElse(List.of());
    // Degrees, minutes and seconds are a way to print an angle: files hold decimal degrees.
    if (unit.size() < 2 || unit.get(0).equals("\"DMS\"")) {
      return Optional.of(ReferenceSystem.DEGREES);
    }
    try {
      double radians = Double.parseDouble(unit.get(1));
      return radians > 0 && radians <= 1
          ? Optional.of(ReferenceSystem.angles(radians))
          : Optional.empty();
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }
}
