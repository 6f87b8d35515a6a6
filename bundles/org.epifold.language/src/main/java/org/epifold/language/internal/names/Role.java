package org.epifold.language.internal.names;

import org.eclipse.emf.ecore.EObject;
import org.epifold.language.internal.tree.CompartmentDeclaration;
import org.epifold.language.internal.tree.Dimension;
import org.epifold.language.internal.tree.Domain;
import org.epifold.language.internal.tree.FunctionDeclaration;
import org.epifold.language.internal.tree.IndexDeclaration;
import org.epifold.language.internal.tree.LetDeclaration;
import org.epifold.language.internal.tree.Name;
import org.epifold.language.internal.tree.ParameterDeclaration;
import org.epifold.language.internal.tree.Unfinished;

/** What a declaring name stands for. */
public enum Role {
    PARAMETER("a parameter"),
    COMPARTMENT("a compartment"),
    LET("a let"),
    FUNCTION("a function"),
    INDEX("an index"),
    MEMBER("a member of an index"),
    /** Of a loop, a sum, or the subscripts of a declaration. */
    VARIABLE("a subscript variable"),
    /** Of a function, or of an entry of the age structure. */
    ARGUMENT("an argument"),
    UNFINISHED("a declaration with a syntax error");

    private final String words;

    Role(String words) {
        this.words = words;
    }

    public static Role of(Name declared) {
        EObject owner = declared.eContainer();
        if (owner instanceof ParameterDeclaration) {
            return PARAMETER;
        } else if (owner instanceof CompartmentDeclaration) {
            return COMPARTMENT;
        } else if (owner instanceof LetDeclaration) {
            return LET;
        } else if (owner instanceof FunctionDeclaration function) {
            return function.getName() == declared ? FUNCTION : ARGUMENT;
        } else if (owner instanceof IndexDeclaration) {
            return INDEX;
        } else if (owner instanceof Dimension) {
            return VARIABLE;
        } else if (owner instanceof Unfinished) {
            return UNFINISHED;
        }
        return owner.eContainer() instanceof Domain ? MEMBER : ARGUMENT;
    }

    /** With its article: "a parameter". */
    public String words() {
        return words;
    }
}
