package lowdensity.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;

/**
 * A method whose values another program computes.
 *
 * @param results the file of its values, as the experiment file names it; empty if it has a command
 * @param factor what its author claims; 0 if nothing
 * @param timeout the seconds that its command may take for one set; 0 for any
 */
public record OutsideMethod(
    String name,
    String results,
    double factor,
    @JsonSetter(nulls = Nulls.AS_EMPTY) @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<String> command,
    @JsonSetter(nulls = Nulls.AS_EMPTY) @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        double timeout) {
  /**
   * A curve that is listed more than once, or else that the run does not have.
   *
   * @param failure if not empty, why the command gave no values for the whole set
   */
  public record Unmatched(
      String method,
      String dataset,
      String curve,
      boolean repeated,
      @JsonSetter(nulls = Nulls.AS_EMPTY) @JsonInclude(JsonInclude.Include.NON_EMPTY)
          String failure) {}

  public boolean runsHere() {
    return !command.isEmpty();
  }
}
