package thepackage;

/** A text is not accepted. */
public final class ParseException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why not. */
  public enum Kind {
    /** The text is not in the language. */
    SYNTAX,
    /** The text is nested too deeply, which says nothing about its syntax. */
    TOO_DEEP
  }

  private final Kind kind;
  private final int line;
  private final int column;

  ParseException(Kind kind, int line, int column, String reason) {
    super(line + ":" + column + (kind == Kind.SYNTAX ? ": syntax error: " : ": too deep: ") + reason);
    this.kind = kind;
    this.line = line;
    this.column = column;
  }

  public Kind kind() {
    return kind;
  }

  /** From 1. */
  public int line() {
    return line;
  }

  /** From 1, in code points. */
  public int column() {
    return column;
  }
}
