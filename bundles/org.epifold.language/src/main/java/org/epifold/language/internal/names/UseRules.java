package org.epifold.language.internal.names;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.epifold.analysis.Spelling;
import org.epifold.expression.text.Names;
import org.epifold.language.internal.Fault;
import org.epifold.language.internal.syntax.Slips;
import org.epifold.language.internal.syntax.SyntaxTree;
import org.epifold.language.internal.tree.ControlStatement;
import org.epifold.language.internal.tree.Dimension;
import org.epifold.language.internal.tree.Domain;
import org.epifold.language.internal.tree.FlowStatement;
import org.epifold.language.internal.tree.FunctionDeclaration;
import org.epifold.language.internal.tree.Name;
import org.epifold.language.internal.tree.Quantity;
import org.epifold.language.internal.tree.ScenarioBlock;
import org.epifold.language.internal.tree.Setting;
import org.epifold.language.internal.tree.Statement;
import org.epifold.language.internal.tree.Term;
import org.epifold.language.internal.tree.TreePackage;
import org.epifold.language.internal.tree.Use;
import org.epifold.model.Operator;
import org.jspecify.annotations.Nullable;

/**
 * Whether a name is known, and fits the place where it is used. The data of {@code unknown-name} are the role that
 * the name would need, then what may have been meant.
 */
final class UseRules {
    private static final int LONGEST_RUN = 40;

    /** Pairs of letters that may be compared in all, in looking for the names that were meant. */
    private static final long SPELLING_WORK = 20_000_000;

    private final SyntaxTree tree;
    private final Bindings bindings;
    private final Set<String> reported = new HashSet<>();
    private long spellingWork;

    UseRules(SyntaxTree tree, Bindings bindings) {
        this.tree = tree;
        this.bindings = bindings;
        for (Statement statement : tree.root().getStatements()) {
            if (statement instanceof Setting setting) {
                excuse(setting.getTarget().getName().getText());
            }
        }
    }

    /** No error is given for this name being unknown. */
    void excuse(String name) {
        reported.add(name);
    }

    Optional<Fault> check(Use use, @Nullable Name target, Set<String> locals) {
        String text = use.getName().getText();
        Set<Role> fitting = fitting(use);
        if (target == null) {
            Operator function = BuiltIn.function(text);
            if (use.isCall() && function != null && fitting.isEmpty()) {
                return arguments(
                        use,
                        BuiltIn.arity(function) == 0
                                ? Math.max(1, use.getArguments().size())
                                : BuiltIn.arity(function));
            } else if (fitting.isEmpty() && (BuiltIn.isValue(text) || BuiltIn.isOpenEnd(use))) {
                return use.isCall() ? notFunction(use) : subscripts(use, List.of());
            }
            return tree.isDamaged(text) || !reported.add(text) ? Optional.empty() : unknown(use, fitting, locals);
        }
        Role role = Role.of(target);
        if (role == Role.UNFINISHED) {
            return Optional.empty();
        } else if (!fitting.isEmpty() && !fitting.contains(role)) {
            String wanted = fitting.stream().map(Role::words).collect(Collectors.joining(" or "));
            return shape(use, text + " is " + role.words() + ", but " + wanted + " is needed here.");
        } else if (role == Role.INDEX && fitting.isEmpty()) {
            return shape(use, text + " is an index, not a value. Take its members in turn with i in " + text + ".");
        } else if (target.eContainer() instanceof FunctionDeclaration function && role == Role.FUNCTION) {
            return use.isCall()
                    ? arguments(use, function.getArguments().size())
                    : shape(use, text + " is a function. Give it its arguments: " + text + "(...).");
        }
        List<Dimension> dimensions =
                target.eContainer() instanceof Quantity quantity ? quantity.getDimensions() : List.of();
        if (use.isCall() && !dimensions.isEmpty()) {
            return shape(use, "Subscripts go in square brackets: " + text + "[...].");
        }
        return use.isCall() ? notFunction(use) : subscripts(use, dimensions);
    }

    /** The roles that a place calls for; none where any value will do. */
    private static Set<Role> fitting(Use use) {
        EObject owner = use.eContainer();
        boolean target = use.eContainingFeature().getName().equals("target");
        if (owner instanceof FlowStatement flow && flow.getRate() != use) {
            return EnumSet.of(Role.COMPARTMENT);
        } else if (target && owner instanceof Setting setting && Placement.block(setting) instanceof ScenarioBlock) {
            return EnumSet.of(Role.PARAMETER);
        } else if (target) {
            return owner instanceof Setting
                    ? EnumSet.of(Role.PARAMETER, Role.COMPARTMENT)
                    : EnumSet.of(owner instanceof ControlStatement ? Role.PARAMETER : Role.COMPARTMENT);
        } else if (owner instanceof Domain domain && domain.getFirst() == use && domain.getLast() == null) {
            return EnumSet.of(Role.INDEX);
        }
        return Set.of();
    }

    private Optional<Fault> notFunction(Use use) {
        String text = use.getName().getText();
        List<Term> arguments = use.getArguments();
        if (arguments.size() == 1 && tree.text(arguments.get(0)).equals(BuiltIn.TIME)) {
            return Optional.of(tree.fault("syntax", "Write " + text + " without (t).", use, tree.text(use.getName())));
        } else if (arguments.size() != 1 || !fitting(use).isEmpty()) {
            return Slips.decimalComma(tree, arguments)
                    .or(() -> shape(use, text + " is not a function, so it takes no arguments."));
        }
        return Optional.of(tree.fault(
                "missing-operator",
                "An operator is missing between " + text
                        + " and \"(\": it is not a function. To multiply, write * between them.",
                use,
                Integer.toString(tree.range(use.getName()).end())));
    }

    private Optional<Fault> arguments(Use use, int needed) {
        int given = use.getArguments().size();
        if (given == needed) {
            return Optional.empty();
        }
        Optional<Fault> comma = given > needed ? Slips.decimalComma(tree, use.getArguments()) : Optional.empty();
        return comma.or(() -> shape(
                use, use.getName().getText() + " takes " + count(needed, "argument") + ", but has " + given + "."));
    }

    private Optional<Fault> subscripts(Use use, List<Dimension> dimensions) {
        String text = use.getName().getText();
        int given = use.getSubscripts().size();
        if (given == dimensions.size()) {
            return Optional.empty();
        } else if (dimensions.isEmpty()) {
            return shape(
                    use,
                    text + " is declared without subscripts. Remove them here; to group terms, use round brackets.");
        }
        String over = dimensions.stream()
                .map(dimension -> tree.text(dimension.getDomain()))
                .collect(Collectors.joining(", "));
        return shape(
                use,
                text + " is declared over " + over + ", so it takes " + count(dimensions.size(), "subscript")
                        + ", but has " + (given == 0 ? "none" : given) + ".");
    }

    private Optional<Fault> unknown(Use use, Set<Role> fitting, Set<String> locals) {
        String text = use.getName().getText();
        boolean call = use.isCall() && fitting.isEmpty();
        List<String> candidates = new ArrayList<>(fitting.isEmpty() && !call ? locals : Set.of());
        boolean affordable = spellingWork < SPELLING_WORK;
        spellingWork +=
                (long) (text.length() + 4) * text.length() * (bindings.globals.size() + bindings.members.size());
        for (Name name : affordable ? bindings.globals() : List.<Name>of()) {
            Role role = Role.of(name);
            if (fitting.isEmpty() ? (call || role != Role.FUNCTION) && role != Role.INDEX : fitting.contains(role)) {
                candidates.add(name.getText());
            }
        }
        candidates.addAll(
                call
                        ? BuiltIn.functions()
                        : fitting.isEmpty() && affordable && Bindings.isBare(use)
                                ? bindings.members.keySet()
                                : Set.of());
        if (call && text.equals("sum")) {
            return shape(use, "A sum names its subscript first, as in sum(j in Group, I[j]).");
        }
        Optional<String> meant = product(Bindings.isBare(use) && fitting.isEmpty() ? text : "", candidates)
                .or(() -> Spelling.nearest(text, candidates).map(Names::write));
        Role role = fitting.isEmpty() ? roleOfValue(use) : fitting.iterator().next();
        String advice = role == Role.VARIABLE
                ? " A subscript is a number, a member of the index, or the variable of a for or a sum."
                : " Declare it as " + role.words() + ", or correct the spelling.";
        List<String> data = new ArrayList<>(List.of(role.name()));
        meant.ifPresent(data::add);
        return Optional.of(tree.fault(
                "unknown-name",
                text + " is not declared."
                        + meant.map(name -> " Did you mean " + name + "?").orElse(advice),
                use.getName(),
                data.toArray(String[]::new)));
    }

    private static Role roleOfValue(Use use) {
        if (use.isCall()) {
            return Role.FUNCTION;
        }
        return use.eContainingFeature() == TreePackage.Literals.USE__SUBSCRIPTS ? Role.VARIABLE : Role.PARAMETER;
    }

    /** Reads {@code βSI} as {@code β * S * I}, if it is made of names that are declared. */
    private static Optional<String> product(String text, List<String> candidates) {
        if (text.length() > LONGEST_RUN) {
            return Optional.empty();
        }
        Set<String> known = new HashSet<>(candidates);
        Map<Integer, String> readings = new HashMap<>();
        for (int end = 1; end <= text.length(); end++) {
            for (int start = 0; start < end; start++) {
                String factor = text.substring(start, end);
                if (known.contains(factor) && (start == 0 || readings.containsKey(start))) {
                    readings.putIfAbsent(end, (start == 0 ? "" : readings.get(start) + " * ") + Names.write(factor));
                }
            }
        }
        return Optional.ofNullable(readings.get(text.length()));
    }

    private Optional<Fault> shape(Use use, String message) {
        return Optional.of(tree.fault("wrong-shape", message, use));
    }

    private static String count(int number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }
}
