public final class Cell {
  public int intField;
  public long longField;
  public byte byteField;
  public Cell next;
}
