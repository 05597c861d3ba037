package lowdensity.experiment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lowdensity.density.BallFamily;
import lowdensity.measure.DensityMeter;
import lowdensity.results.FamilyMethod;
import lowdensity.results.OutsideMethod;
import lowdensity.storage.Bundled;
import lowdensity.storage.Decimals;
import lowdensity.storage.Toml;

/** The methods that the {@code [[method]]} tables of an experiment file define. */
final class MethodTables {
  /** Names that mean something else in results. */
  private static final Set<String> TAKEN = Set.of("discs", "squares", "paper", "published");

  private enum Lattice {
    SQUARE,
    TRIANGULAR
  }

  /** The methods that each table stands for: itself, or the lattices of its sweep. */
  private final Map<String, List<String>> members = new LinkedHashMap<>();

  private final Set<String> names = new HashSet<>();

  /** Lazy, so that no proof is begun before every definition has been checked. */
  private final Map<String, Supplier<FamilyMethod>> described = new LinkedHashMap<>();

  final Map<String, BallFamily> families = new LinkedHashMap<>();
  final List<OutsideMethod> outside = new ArrayList<>();

  MethodTables(Toml file) {
    for (Toml table : file.tables("method")) {
      String name = table.name("name");
      claim(table, name);
      if (Stream.of("lattice", "centres", "results", "command").filter(table::has).count() != 1) {
        throw table.fault(name + " needs exactly one of lattice, centres, results and command");
      }
      try {
        members.put(name, define(table, name));
      } catch (IllegalArgumentException e) {
        throw table.fault(name + ": " + e.getMessage());
      }
    }
  }

  private void claim(Toml table, String name) {
    if (DensityMeter.builtIn(name).isPresent() || TAKEN.contains(name.toLowerCase(Locale.ROOT))) {
      throw table.fault("the name " + name + " is built in; choose another");
    } else if (!names.add(name.toLowerCase(Locale.ROOT))) {
      throw table.fault("two methods are called " + name);
    }
  }

  /** Returns the methods that the table stands for. */
  private List<String> define(Toml table, String name) {
    if (table.has("results") || table.has("command")) {
      List<String> command = table.words("command", List.of());
      outside.add(
          new OutsideMethod(
              name,
              table.text("results", ""),
              table.has("factor") ? table.number("factor", 1, 1e9) : 0,
              command,
              !command.isEmpty() && table.has("timeout")
                  ? table.number("timeout", 0.001, 1e9)
                  : 0));
    } else if (table.has("centres")) {
      List<Double> centres = table.points("centres");
      add(
          table,
          name,
          BallFamily.of(centres.stream().mapToDouble(Double::doubleValue).toArray()),
          "",
          0,
          centres);
    } else {
      Lattice lattice = table.choice("lattice", Lattice.class);
      double reach = table.number("reach", 0, 10);
      List<Double> pitches = table.numbers("pitch");
      List<String> sweep = new ArrayList<>();
      for (double pitch : pitches) {
        BallFamily family =
            lattice == Lattice.SQUARE
                ? BallFamily.squareLattice(pitch, reach)
                : BallFamily.triangularLattice(pitch, reach);
        String member = pitches.size() == 1 ? name : name + "-" + Decimals.exact(pitch);
        if (pitches.size() > 1) {
          claim(table, member);
        }
        sweep.add(member);
        add(table, member, family, table.text("lattice"), pitch, List.of());
      }
      return sweep;
    }
    return List.of(name);
  }

  private void add(
      Toml table,
      String name,
      BallFamily fixed,
      String lattice,
      double pitch,
      List<Double> centres) {
    boolean turning = table.flag("turning", false);
    BallFamily family = turning ? fixed.turning() : fixed;
    families.put(name, family);
    described.put(
        name,
        () ->
            new FamilyMethod(
                name,
                table.text("name", name),
                lattice,
                pitch,
                lattice.isEmpty() ? 0 : table.number("reach", 0),
                centres,
                turning,
                family.size(),
                family.factor().orElse(0),
                family.uncovered().map(ball -> List.of(ball.x(), ball.y())).orElse(List.of())));
  }

  /** The names of the tables. */
  List<String> tables() {
    return List.copyOf(members.keySet());
  }

  /**
   * The methods that a name stands for, built-in ones too; none if it is unknown. A shipped family
   * is read when it is first named, unless the file has its own of that name.
   */
  List<String> named(String name) {
    if (List.of("turn12", "turn24").contains(name) && names.add(name)) {
      Toml.read(Bundled.path("experiments/families/" + name + ".toml"), file -> define(file, name));
    }
    return families.containsKey(name)
        ? List.of(name)
        : DensityMeter.builtIn(name)
            .map(method -> List.of(method.toString()))
            .orElse(members.getOrDefault(name, List.of()));
  }

  /** The families among these methods, each with its proof. */
  List<FamilyMethod> proved(List<String> methods) {
    return methods.stream()
        .map(described::get)
        .filter(Objects::nonNull)
        .map(Supplier::get)
        .toList();
  }
}
