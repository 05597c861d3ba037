package lowdensity.measure;

/** What is measured. */
public enum Quantity {
  DENSITY("lambda", "λ"),
  PACKEDNESS("c", "c");

  private final String key;
  private final String symbol;

  Quantity(String key, String symbol) {
    this.key = key;
    this.symbol = symbol;
  }

  /** Its name as a column or a JSON key. */
  public String key() {
    return key;
  }

  public String symbol() {
    return symbol;
  }

  /** A value as files hold it: λ is a whole number. */
  public Number number(double value) {
    return this == DENSITY ? (Number) (int) value : (Number) value;
  }
}
