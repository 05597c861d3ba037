package lowdensity.measure;

/** Told how far a piece of work has come. */
public interface Progress {
  Progress SILENT = (task, done, total) -> {};

  /** The total may be an estimate that changes. */
  void update(String task, long done, long total);
}
