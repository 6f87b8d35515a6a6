package org.epifold.language.internal.syntax;

/** The kinds of token, each with its plain spelling or the name of its terminal in the grammar. */
public enum Kind {
    NAME("RULE_ID"),
    NUMBER("RULE_NUMBER"),
    SUPERSCRIPT("RULE_SUPERSCRIPT"),
    STRING("RULE_STRING"),
    COMMENT("RULE_COMMENT"),
    /** A character with no meaning, or a string, comment or backquote that is not closed. */
    STRAY("RULE_STRAY"),
    EQUATION_START("RULE_EQUATION_START"),
    SETTING_START("RULE_SETTING_START"),
    DAMAGED("RULE_DAMAGED"),

    PERIOD("period"),
    EVERY("every"),
    SCENARIO("scenario"),
    MODEL("model"),
    TIME("time"),
    PARAMETER("parameter"),
    COMPARTMENT("compartment"),
    INFECTED("infected"),
    LET("let"),
    FUNCTION("function"),
    INDEX("index"),
    FLOW("flow"),
    INFECTION("infection"),
    CONTROL("control"),
    DISEASE_FREE("disease-free"),
    FOR("for"),
    WHEN("when"),
    AGE("age"),

    IN("in"),
    AND("and"),
    OR("or"),
    NOT("not"),
    UNIT("unit"),
    STRUCTURE("structure"),
    UP("up"),
    TO("to"),
    SUM("sum"),
    CSV("csv"),
    COLUMN("column"),
    ROW("row"),

    D("d"),
    DT("dt"),

    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    OVER("/"),
    POWER("^"),
    LESS("<"),
    LESS_EQUAL("<="),
    GREATER(">"),
    GREATER_EQUAL(">="),
    EQUAL("=="),
    NOT_EQUAL("!="),
    ARROW("->"),
    IS("="),
    COLON(":"),
    RANGE(".."),
    COMMA(","),
    SEMICOLON(";"),
    PRIME("'"),
    OPEN_ROUND("("),
    CLOSE_ROUND(")"),
    OPEN_SQUARE("["),
    CLOSE_SQUARE("]"),
    OPEN_CURLY("{"),
    CLOSE_CURLY("}");

    private final String spelling;

    Kind(String spelling) {
        this.spelling = spelling;
    }

    public String spelling() {
        return spelling;
    }

    /** Whether it is the first word of a statement. */
    public boolean isFirstWord() {
        return between(PERIOD, AGE);
    }

    /** Whether it is a word that is never a name. */
    public boolean isReserved() {
        return between(MODEL, NOT);
    }

    public boolean isKeyword() {
        return between(PERIOD, DT);
    }

    /** Whether a declared name follows it. */
    public boolean declares() {
        return between(PARAMETER, INDEX) && this != INFECTED;
    }

    /** Whether it is a sign that stands between two operands. */
    public boolean isOperator() {
        return between(PLUS, NOT_EQUAL);
    }

    /** Whether it opens an equation or a setting, which have no first word. */
    public boolean isHead() {
        return this == EQUATION_START || this == SETTING_START || this == D;
    }

    public boolean endsOperand() {
        return this == NAME || this == NUMBER || this == SUPERSCRIPT || this == CLOSE_ROUND || this == CLOSE_SQUARE;
    }

    public boolean startsOperand() {
        return this == NAME || this == NUMBER || this == OPEN_ROUND || this == SUM;
    }

    /** Whether a statement can begin after it. */
    public boolean precedesStatement() {
        return endsOperand() || this == STRING || this == SEMICOLON || this == OPEN_CURLY || this == CLOSE_CURLY;
    }

    /** How it changes the depth of round and square brackets. */
    public int nesting() {
        if (this == OPEN_ROUND || this == OPEN_SQUARE) {
            return 1;
        }
        return this == CLOSE_ROUND || this == CLOSE_SQUARE ? -1 : 0;
    }

    private boolean between(Kind first, Kind last) {
        return compareTo(first) >= 0 && compareTo(last) <= 0;
    }
}
