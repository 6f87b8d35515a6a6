package org.epifold.language.internal.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.epifold.analysis.Diagnostic;
import org.epifold.language.internal.Limits;
import org.epifold.language.internal.syntax.SyntaxTree;
import org.epifold.language.internal.tree.AgeBlock;
import org.epifold.language.internal.tree.Compound;
import org.epifold.language.internal.tree.ControlStatement;
import org.epifold.language.internal.tree.Declaration;
import org.epifold.language.internal.tree.Loop;
import org.epifold.language.internal.tree.Period;
import org.epifold.language.internal.tree.Quantity;
import org.epifold.language.internal.tree.ScenarioBlock;
import org.epifold.language.internal.tree.Setting;
import org.epifold.language.internal.tree.Statement;
import org.epifold.language.internal.tree.TimeUnit;
import org.epifold.language.internal.tree.Title;
import org.epifold.language.internal.tree.When;
import org.jspecify.annotations.Nullable;

/** Whether each statement stands in a block that can hold it, and those that are single are there once. */
final class Placement {
    private final SyntaxTree tree;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final Map<String, Statement> singles = new HashMap<>();

    Placement(SyntaxTree tree) {
        this.tree = tree;
    }

    List<Diagnostic> check() {
        // After a syntax error, statements may have dropped out of their blocks.
        if (tree.errors().isEmpty()) {
            tree.root().getStatements().forEach(this::check);
        }
        return errors;
    }

    /** Whether it stands among the new values of an event or a scenario. */
    static boolean isAmongValues(Statement statement) {
        return block(statement) instanceof When || block(statement) instanceof ScenarioBlock;
    }

    /** What holds it, apart from loops. */
    static EObject block(Statement statement) {
        EObject owner = statement.eContainer();
        while (owner instanceof Loop) {
            owner = owner.eContainer();
        }
        return owner;
    }

    private void check(Statement statement) {
        EObject owner = statement.eContainer();
        if (statement instanceof Setting setting) {
            if (!isAmongValues(setting) && !(owner instanceof AgeBlock)) {
                String name = tree.text(setting.getTarget());
                error(
                        "syntax",
                        "Say what " + name
                                + " is: start the line with parameter, compartment or let. An equation is written "
                                + name + "' = ...",
                        setting.getTarget(),
                        "parameter " + name,
                        "let " + name);
            }
        } else if (owner instanceof AgeBlock) {
            error(
                    "syntax",
                    "An age structure holds only its entries: births, mortality, removal, transmission and contacts.",
                    statement);
        } else if (isAmongValues(statement) && !(statement instanceof Loop)) {
            String what = block(statement) instanceof When ? "An event" : "A scenario";
            error("syntax", what + " holds only new values, such as beta = 0.1. Move this out of it.", statement);
        } else if (owner instanceof Loop && (statement instanceof Declaration || single(statement) != null)) {
            String advice = statement instanceof Quantity ? ", and give it subscripts, as in N[i in Group]" : "";
            error(
                    "syntax",
                    "A loop repeats only flows, equations and events. Move this out of it" + advice + ".",
                    statement);
        } else {
            once(statement);
            if (statement instanceof Compound compound) {
                compound.getStatements().forEach(this::check);
            }
        }
    }

    private void once(Statement statement) {
        String words = single(statement);
        Statement earlier = words == null ? null : singles.putIfAbsent(words, statement);
        if (earlier != null) {
            error(
                    "duplicate-name",
                    "The " + words + " is already given on line "
                            + tree.range(earlier).line() + ". Remove one of the two.",
                    statement);
        }
    }

    private static @Nullable String single(Statement statement) {
        if (statement instanceof Title) {
            return "name of the model";
        } else if (statement instanceof TimeUnit) {
            return "time unit";
        } else if (statement instanceof ControlStatement) {
            return "control";
        } else if (statement instanceof Period) {
            return "period";
        } else if (statement instanceof ScenarioBlock scenario) {
            return "scenario " + scenario.getName().getText();
        }
        return statement instanceof AgeBlock ? "age structure" : null;
    }

    private void error(String code, String message, EObject part, String... data) {
        if (errors.size() < Limits.DIAGNOSTICS) {
            errors.add(tree.fault(code, message, part, data).diagnostic());
        }
    }
}
