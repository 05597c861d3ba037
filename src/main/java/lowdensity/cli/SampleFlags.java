package lowdensity.cli;

import lowdensity.results.Experiment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change an experiment's sample and seed. */
final class SampleFlags {
  @Option(
      names = "--sample",
      paramLabel = "N",
      converter = Values.Count.class,
      description = "Measure a seeded sample of N curves of each set.")
  private @Nullable Integer sample;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "For the sample and the synthetic data.")
  private @Nullable Integer seed;

  Experiment appliedTo(Experiment written) {
    return written.withSample(
        sample == null ? written.sample() : sample, seed == null ? written.seed() : seed);
  }
}
