package lowdensity.io;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import lowdensity.io.format.Input;
import lowdensity.io.format.delimited.DelimitedReader;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Warning;
import lowdensity.io.table.TableReader;
import lowdensity.track.BadInputException;
import lowdensity.track.Coordinates;
import lowdensity.track.Drop;

/**
 * Follows a table whose rows arrive one by one. How it is read depends on its header and first row
 * alone, and so not on how fast it arrives. What later rows show can only be a warning.
 */
final class LiveSource implements TableReader.Follower {
  private final Reading reading;
  private final Loader.FixListener listener;
  private final Consumer<Reading> audit;
  private final Set<Warning> told = new HashSet<>();

  /** The audit adds its warnings to the reading. */
  LiveSource(Reading reading, Loader.FixListener listener, Consumer<Reading> audit) {
    this.reading = reading;
    this.listener = listener;
    this.audit = audit;
  }

  void follow() {
    try (Input input = new Input(reading, List.of(), true)) {
      if (input.isBlank()) {
        reading.drops().add(Drop.EMPTY_FILE, 1);
      } else if (Readers.of(input, reading) instanceof DelimitedReader tables) {
        tables.follow(input, reading, this);
      } else {
        throw DelimitedReader.notLive(reading);
      }
    } catch (IOException e) {
      throw BadInputException.of(reading.source().name(), e);
    }
  }

  @Override
  public void start(Coordinates coordinates) {
    listener.start(reading.description(), coordinates);
    review();
  }

  @Override
  public void fix(String id, double x, double y, String time) {
    boolean swapped = reading.options().has(Rule.SWAP_AXES);
    listener.fix(id, swapped ? y : x, swapped ? x : y, time);
  }

  @Override
  public void review() {
    audit.accept(reading);
    for (Warning warning : reading.warnings()) {
      if (told.add(warning)) {
        listener.doubt(reading.source().name() + ": " + warning.in(Warning.Wording.OPTIONS));
      }
    }
  }
}
