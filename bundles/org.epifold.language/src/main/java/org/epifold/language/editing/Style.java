package org.epifold.language.editing;

import java.util.Locale;
import org.epifold.language.internal.names.Role;
import org.epifold.language.internal.tree.CompartmentDeclaration;
import org.epifold.language.internal.tree.Name;
import org.epifold.language.internal.tree.Unfinished;

/** What a piece of text is, for its colour or icon. */
public enum Style {
    KEYWORD,
    COMMENT,
    STRING,
    NUMBER,
    OPERATOR,
    PARAMETER,
    COMPARTMENT,
    INFECTED,
    LET,
    FUNCTION,
    INDEX,
    MEMBER,
    /** A subscript variable or an argument. */
    VARIABLE,
    /** In the outline: a flow or an equation. */
    FLOW,
    /** In the outline: a flow of new infections. */
    INFECTION,
    PLAIN;

    /** The style of all uses of a declaring name. */
    static Style of(Name declared) {
        if (declared.eContainer() instanceof CompartmentDeclaration compartment && compartment.isInfected()) {
            return INFECTED;
        } else if (declared.eContainer() instanceof Unfinished unfinished) {
            return valueOf(unfinished.getKeyword().toUpperCase(Locale.ROOT));
        }
        Role role = Role.of(declared);
        return role == Role.ARGUMENT ? VARIABLE : valueOf(role.name());
    }
}
