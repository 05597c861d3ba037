package lowdensity.experiment;

import java.util.List;
import java.util.stream.Stream;
import lowdensity.catalogue.Dataset;
import lowdensity.catalogue.LocalData;

/**
 * One row of an experiment's tables, and the files that it is read from.
 *
 * @param dataset the descriptor itself, or one cut of it
 */
public record Job(Dataset descriptor, Dataset dataset, LocalData local) {
  public List<String> notices() {
    return Stream.of(
            descriptor.replacementNotice().stream(),
            dataset().readKeys().warnings().stream(),
            local.notices().stream())
        .flatMap(some -> some)
        .toList();
  }
}
