package org.epifold.language.internal.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Spelling;
import org.epifold.language.internal.Fault;
import org.epifold.language.internal.Limits;
import org.epifold.language.internal.syntax.SyntaxTree;
import org.epifold.language.internal.tree.AgeBlock;
import org.epifold.language.internal.tree.Comparison;
import org.epifold.language.internal.tree.Compound;
import org.epifold.language.internal.tree.Declaration;
import org.epifold.language.internal.tree.Dimension;
import org.epifold.language.internal.tree.Domain;
import org.epifold.language.internal.tree.FunctionDeclaration;
import org.epifold.language.internal.tree.IndexDeclaration;
import org.epifold.language.internal.tree.Literal;
import org.epifold.language.internal.tree.Loop;
import org.epifold.language.internal.tree.Name;
import org.epifold.language.internal.tree.Quantity;
import org.epifold.language.internal.tree.Setting;
import org.epifold.language.internal.tree.Statement;
import org.epifold.language.internal.tree.Summation;
import org.epifold.language.internal.tree.Term;
import org.epifold.language.internal.tree.Use;
import org.jspecify.annotations.Nullable;

/** Walks the tree with the names in scope, and binds each use to its declaration. */
final class Resolver {

    private final SyntaxTree tree;
    private final Bindings bindings;
    private final Progress progress;
    private final UseRules rules;
    private final Map<Domain, Set<String>> listed = new IdentityHashMap<>();
    private final Map<Name, List<Name>> calls = new IdentityHashMap<>();
    private final Map<String, Name> locals = new HashMap<>();

    Resolver(SyntaxTree tree, Bindings bindings, Progress progress) {
        this.tree = tree;
        this.bindings = bindings;
        this.progress = progress;
        rules = new UseRules(tree, bindings);
    }

    void resolve() {
        declare(tree.root().getStatements());
        for (Statement statement : tree.root().getStatements()) {
            progress.check();
            visit(statement);
        }
        List<Name> functions =
                bindings.globals.values().stream().filter(calls::containsKey).toList();
        for (List<Name> cycle : Cycles.among(functions, function -> calls.getOrDefault(function, List.of()))) {
            String names = Spelling.list(cycle.stream().map(Name::getText).toList());
            String message = names + (cycle.size() == 1 ? " calls itself" : " call each other");
            report(tree.fault("cyclic-definition", message + ", but a function cannot be recursive.", cycle.get(0)));
        }
    }

    private void declare(List<Statement> statements) {
        for (Statement statement : statements) {
            if (statement instanceof Compound compound) {
                declare(compound.getStatements());
            } else if (statement instanceof Declaration declaration) {
                Name name = declaration.getName();
                Name earlier = bindings.globals.putIfAbsent(name.getText(), name);
                bind(name, name);
                if (earlier != null && !tree.isDamaged(name.getText())) {
                    duplicate(name, earlier);
                }
                if (declaration instanceof IndexDeclaration index) {
                    membersOf(index.getDomain());
                }
            }
        }
    }

    private void duplicate(Name name, Name earlier) {
        report(tree.fault(
                "duplicate-name",
                name.getText() + " is already " + Role.of(earlier).words() + ", declared on line "
                        + tree.range(earlier).line() + ". Remove or rename one of the two.",
                name));
    }

    /** The named members of a domain; the first time, they are declared. */
    private Set<String> membersOf(Domain written) {
        Domain domain = written;
        for (int hops = 0;
                hops < Limits.NESTING && domain.getLast() == null && domain.getFirst() instanceof Use use;
                hops++) {
            Name index = bindings.globals.get(use.getName().getText());
            if (index == null || !(index.eContainer() instanceof IndexDeclaration declaration)) {
                break;
            }
            domain = declaration.getDomain();
        }
        Set<String> names = listed.get(domain);
        if (names == null) {
            names = new HashSet<>();
            listed.put(domain, names);
            for (Term member : domain.getMembers()) {
                if (Bindings.isBare(member)
                        && !locals.containsKey(((Use) member).getName().getText())) {
                    Name name = ((Use) member).getName();
                    bind(name, Objects.requireNonNullElse(bindings.members.putIfAbsent(name.getText(), name), name));
                    names.add(name.getText());
                }
            }
        }
        return names;
    }

    private void visit(@Nullable EObject part) {
        if (part instanceof Use use) {
            use(use);
        } else if (part instanceof Domain domain) {
            membersOf(domain);
            domain.eContents().forEach(this::visit);
        } else if (part instanceof Quantity quantity) {
            quantity.getDimensions().forEach(dimension -> visit(dimension.getDomain()));
            List<Name> variables = quantity.getDimensions().stream()
                    .map(Dimension::getVariable)
                    .filter(Objects::nonNull)
                    .toList();
            within(
                    variables,
                    () -> quantity.eContents().stream()
                            .filter(Term.class::isInstance)
                            .forEach(this::visit));
        } else if (part instanceof FunctionDeclaration function) {
            within(function.getArguments(), () -> visit(function.getValue()));
        } else if (part instanceof Loop loop) {
            over(loop.getBinders(), () -> loop.getStatements().forEach(this::visit));
        } else if (part instanceof Summation sum) {
            over(sum.getBinders(), () -> visit(sum.getBody()));
        } else if (part instanceof Setting setting && !Placement.isAmongValues(setting)) {
            entry(setting);
        } else if (part instanceof Literal literal && Double.isInfinite(literal.getValue())) {
            report(tree.fault("not-a-number", "This number is too large: the largest is about 1.8e308.", literal));
        } else if (part != null) {
            part.eContents().forEach(this::visit);
        }
    }

    private void entry(Setting setting) {
        if (setting.eContainer() instanceof AgeBlock) {
            List<Name> arguments = setting.getTarget().getArguments().stream()
                    .filter(Bindings::isBare)
                    .map(argument -> ((Use) argument).getName())
                    .toList();
            within(arguments, () -> visit(setting.getValue()));
        } else {
            // Out of place, and reported as such: most likely a declaration without its first word.
            rules.excuse(setting.getTarget().getName().getText());
        }
    }

    private void over(List<Dimension> binders, Runnable body) {
        if (binders.isEmpty()) {
            body.run();
        } else {
            visit(binders.get(0).getDomain());
            List<Dimension> rest = binders.size() > Limits.NESTING ? List.of() : binders.subList(1, binders.size());
            List<Dimension> now = binders.subList(0, binders.size() - rest.size());
            within(now.stream().map(Dimension::getVariable).toList(), () -> over(rest, body));
        }
    }

    /** A variable may hide a global name, but not another variable: that is nearly always a slip. */
    private void within(List<Name> variables, Runnable body) {
        if (!variables.isEmpty() && locals.size() + variables.size() > Limits.NESTING) {
            report(tree.fault(
                    Fault.TOO_LARGE,
                    "More than the limit of " + Limits.NESTING + " variables and arguments are in use here.",
                    variables.get(0)));
            return;
        }
        List<String> added = new ArrayList<>();
        for (Name variable : variables) {
            bind(variable, variable);
            Name outer = locals.putIfAbsent(variable.getText(), variable);
            if (outer == null) {
                added.add(variable.getText());
            } else {
                duplicate(variable, outer);
            }
        }
        body.run();
        added.forEach(locals::remove);
    }

    private void use(Use use) {
        Name name = use.getName();
        if (!bindings.targets.containsKey(name)) {
            Name target = find(use);
            if (target != null) {
                bind(name, target);
                if (use.isCall() && Bindings.statementOf(use) instanceof FunctionDeclaration caller) {
                    calls.computeIfAbsent(caller.getName(), key -> new ArrayList<>())
                            .add(target);
                }
            }
            if (bindings.errors.size() < Limits.DIAGNOSTICS) {
                rules.check(use, target, locals.keySet()).ifPresent(this::report);
            }
        }
        use.getSubscripts().forEach(this::visit);
        use.getArguments().forEach(this::visit);
    }

    private @Nullable Name find(Use use) {
        String text = use.getName().getText();
        Name global = bindings.globals.get(text);
        if (use.isCall() && global != null && Role.of(global) == Role.FUNCTION) {
            return global;
        } else if (use.isCall() && BuiltIn.function(text) != null) {
            return null;
        } else if (locals.containsKey(text)) {
            return locals.get(text);
        }
        Name member = Bindings.isBare(use) ? bindings.members.get(text) : null;
        boolean hidden = global != null || BuiltIn.isValue(text);
        return member != null && (!hidden || expectedMembers(use).contains(text)) ? member : global;
    }

    /** The members that could be meant by a subscript, or by what a subscript variable is compared with. */
    private Set<String> expectedMembers(Use use) {
        if (use.eContainer() instanceof Use owner && bindings.declaration(owner) instanceof Quantity quantity) {
            int place = owner.getSubscripts().size() > Limits.NESTING
                    ? -1
                    : owner.getSubscripts().indexOf(use);
            if (place >= 0 && place < quantity.getDimensions().size()) {
                return membersOf(quantity.getDimensions().get(place).getDomain());
            }
        } else if (use.eContainer() instanceof Comparison comparison
                && comparison.getOperands().size() == 2) {
            for (Term side : comparison.getOperands()) {
                Name variable =
                        side instanceof Use other ? locals.get(other.getName().getText()) : null;
                if (variable != null && variable.eContainer() instanceof Dimension dimension) {
                    return membersOf(dimension.getDomain());
                }
            }
        }
        return Set.of();
    }

    private void bind(Name name, Name target) {
        bindings.targets.put(name, target);
        bindings.occurrences.add(name);
    }

    private void report(Fault fault) {
        if (bindings.errors.size() < Limits.DIAGNOSTICS) {
            bindings.errors.add(fault.diagnostic());
        }
    }
}
