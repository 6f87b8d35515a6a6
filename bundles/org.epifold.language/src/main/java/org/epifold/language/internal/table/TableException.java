package org.epifold.language.internal.table;

/** Why a table cannot be read. The message follows the table's name in a sentence. */
public final class TableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String code;

    TableException(String code, String message) {
        super(message, null, false, false);
        this.code = code;
    }

    /** The code of the diagnostic. */
    public String code() {
        return code;
    }
}
