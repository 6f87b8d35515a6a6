package org.epifold.language.internal.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.language.internal.Limits;
import org.epifold.language.internal.syntax.SyntaxTree;
import org.epifold.language.internal.tree.IndexDeclaration;
import org.epifold.language.internal.tree.Name;
import org.epifold.language.internal.tree.Statement;
import org.epifold.language.internal.tree.Term;
import org.epifold.language.internal.tree.Use;
import org.jspecify.annotations.Nullable;

/** What each name of a text refers to. A thing is identified by the {@link Name} that declares it. */
public final class Bindings {
    final Map<String, Name> globals = new LinkedHashMap<>();
    final Map<String, Name> members = new LinkedHashMap<>();
    final Map<Name, Name> targets = new IdentityHashMap<>();
    final List<Name> occurrences = new ArrayList<>();
    final List<Diagnostic> errors = new ArrayList<>();

    private final SyntaxTree tree;

    private Bindings(SyntaxTree tree) {
        this.tree = tree;
    }

    public static Bindings of(SyntaxTree tree, Progress progress) {
        Bindings bindings = new Bindings(tree);
        new Resolver(tree, bindings, progress).resolve();
        bindings.errors.addAll(new Placement(tree).check());
        return bindings;
    }

    public SyntaxTree tree() {
        return tree;
    }

    public List<Diagnostic> errors() {
        return Collections.unmodifiableList(errors);
    }

    /** The declaring name, which is its own target; null for what is built in or unknown. */
    public @Nullable Name target(Name name) {
        return targets.get(name);
    }

    /** The declaration, loop head or list that brings in what a use refers to. */
    public @Nullable EObject declaration(Use use) {
        Name target = targets.get(use.getName());
        return target == null ? null : target.eContainer();
    }

    /** The names of parameters, compartments, lets, functions and indices, in order. */
    public Collection<Name> globals() {
        return Collections.unmodifiableCollection(globals.values());
    }

    /** The named members of all indices. */
    public Collection<Name> members() {
        return Collections.unmodifiableCollection(members.values());
    }

    /** Every name that has a target. */
    public List<Name> occurrences() {
        return Collections.unmodifiableList(occurrences);
    }

    /** A warning for each parameter, index and function that nothing but itself refers to. */
    public List<Diagnostic> unused() {
        Set<Name> used = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Name name : occurrences) {
            Name target = Objects.requireNonNull(targets.get(name));
            if (statementOf(name) != target.eContainer()) {
                used.add(target);
                if (target != name
                        && Role.of(target) == Role.MEMBER
                        && statementOf(target) instanceof IndexDeclaration index) {
                    used.add(index.getName());
                }
            }
        }
        List<Diagnostic> warnings = new ArrayList<>();
        for (Name name : globals.values()) {
            Role role = Role.of(name);
            if (!used.contains(name) && (role == Role.PARAMETER || role == Role.INDEX || role == Role.FUNCTION)) {
                warnings.add(Diagnostic.warning(
                        "unused",
                        "Nothing refers to the " + role.name().toLowerCase(Locale.ROOT) + " " + name.getText()
                                + ". Use it where it was meant to act, or remove it.",
                        tree.range(name)));
            }
        }
        return warnings.subList(0, Math.min(warnings.size(), Limits.DIAGNOSTICS));
    }

    /** The innermost statement that holds a part. */
    public static Statement statementOf(EObject part) {
        EObject owner = part;
        while (!(owner instanceof Statement statement)) {
            owner = owner.eContainer();
        }
        return statement;
    }

    /** Whether a term is a name and nothing more. */
    public static boolean isBare(@Nullable Term term) {
        return term instanceof Use use && !use.isCall() && use.getSubscripts().isEmpty();
    }
}
