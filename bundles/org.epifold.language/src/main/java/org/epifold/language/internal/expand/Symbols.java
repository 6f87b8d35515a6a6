package org.epifold.language.internal.expand;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.epifold.analysis.Numerals;
import org.epifold.expression.Expressions;
import org.epifold.language.internal.Fault;
import org.epifold.language.internal.names.Bindings;
import org.epifold.language.internal.names.Cycles;
import org.epifold.language.internal.syntax.SyntaxTree;
import org.epifold.language.internal.tree.Declaration;
import org.epifold.language.internal.tree.Dimension;
import org.epifold.language.internal.tree.Domain;
import org.epifold.language.internal.tree.IndexDeclaration;
import org.epifold.language.internal.tree.ListLiteral;
import org.epifold.language.internal.tree.Quantity;
import org.epifold.language.internal.tree.Table;
import org.epifold.language.internal.tree.Term;
import org.epifold.language.internal.tree.Use;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Index;
import org.epifold.model.ModelFactory;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The indices and the elements of declarations, each made when it is first needed: statements come in any order, and
 * the size of one declaration may rest on the value of another.
 */
final class Symbols {
    /** What one step of such a chain costs of the stack, in levels of an expression. */
    private static final int LINK = 3;

    private final SyntaxTree tree;
    private final Bindings bindings;
    private final Budget budget;
    private final Translator translator;
    private final Sizes sizes;
    private final Tables tables;
    private final Map<Declaration, Object> made = new IdentityHashMap<>();
    private final Map<String, Family> families = new HashMap<>();
    private final Map<Domain, Axis> fixedAxes = new IdentityHashMap<>();
    private final Map<Axis, Index> indices = new LinkedHashMap<>();
    private final List<Declaration> open = new ArrayList<>();
    private final List<Symbol> openStarts = new ArrayList<>();

    Symbols(Bindings bindings, Map<String, Double> settings, Tables tables, Budget budget) {
        this.bindings = bindings;
        this.tables = tables;
        this.budget = budget;
        tree = bindings.tree();
        sizes = new Sizes(settings, this::definition, budget);
        translator = new Translator(bindings, this, sizes, budget);
    }

    Translator translator() {
        return translator;
    }

    Collection<Index> indices() {
        return indices.values();
    }

    Axis axis(IndexDeclaration declaration) {
        return once(declaration, Axis.class, () -> {
            Axis axis = new Axis(
                    declaration.getName().getText(),
                    axis(declaration.getDomain(), Scope.EMPTY).members());
            index(axis, declaration.getName());
            return axis;
        });
    }

    Family family(Quantity declaration) {
        return once(declaration, Family.class, () -> {
            List<Axis> axes = new ArrayList<>();
            List<Index> over = new ArrayList<>();
            for (Dimension dimension : declaration.getDimensions()) {
                Axis axis = axis(dimension.getDomain(), Scope.EMPTY);
                axes.add(axis);
                over.add(index(axis, dimension));
            }
            budget.elements(Family.count(axes), declaration);
            budget.characters(Family.count(axes) * Family.nameLength(declaration, axes), declaration);
            if (declaration.getValue() instanceof ListLiteral list) {
                checkShape(declaration, list, axes, 0);
            }
            Family family = new Family(declaration, axes, over, tree.range(declaration.getName()));
            families.put(declaration.getName().getText(), family);
            return family;
        });
    }

    /** Makes a thing once. A fault is kept too, so that all that rests on the thing fails with the same one. */
    private <T> T once(Declaration declaration, Class<T> kind, Supplier<T> maker) {
        Object known = made.get(declaration);
        if (known == null) {
            if (open.contains(declaration)) {
                List<Declaration> cycle = open.subList(open.indexOf(declaration), open.size());
                List<String> names =
                        cycle.stream().map(part -> part.getName().getText()).toList();
                throw tree.fault("cyclic-definition", Cycles.message(names), declaration.getName());
            }
            open.add(declaration);
            try {
                budget.descend(LINK, declaration);
                known = maker.get();
                budget.ascend(LINK);
            } catch (Fault fault) {
                known = fault;
            }
            open.remove(open.size() - 1);
            made.put(declaration, known);
        }
        if (known instanceof Fault fault) {
            throw fault;
        }
        return kind.cast(known);
    }

    private Index index(Axis axis, EObject place) {
        return indices.computeIfAbsent(axis, key -> {
            Index index = ModelFactory.eINSTANCE.createIndex();
            index.setName(axis.name());
            index.getMembers().addAll(axis.labels());
            index.setSource(tree.range(place));
            return index;
        });
    }

    Axis axis(Domain domain, Scope scope) {
        if (domain.getLast() == null
                && domain.getFirst() instanceof Use use
                && bindings.declaration(use) instanceof IndexDeclaration index) {
            return axis(index);
        }
        Axis axis = scope == Scope.EMPTY ? fixedAxes.get(domain) : null;
        if (axis == null) {
            axis = new Axis(
                    tree.text(domain), domain.getMembers().isEmpty() ? range(domain, scope) : listed(domain, scope));
            if (scope == Scope.EMPTY) {
                fixedAxes.put(domain, axis);
            }
        }
        return axis;
    }

    private List<Member> range(Domain domain, Scope scope) {
        if (domain.getLast() == null) {
            throw tree.fault(
                    "wrong-shape",
                    "An index is needed here: its name, a range such as 1..3, or members such as {child, adult}."
                            + " The values of all elements are given together, as a list.",
                    domain);
        }
        double first = bound(domain.getFirst(), scope);
        double count = Math.max(0, bound(domain.getLast(), scope) - first + 1);
        budget.members(count, domain);
        List<Member> members = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            members.add(Member.of(first + i));
        }
        return members;
    }

    private double bound(Term term, Scope scope) {
        double value = translator.member(term, scope).value();
        if (value != Math.rint(value)) {
            throw tree.fault(
                    "index-out-of-range",
                    "The end of an index must be a whole number, but " + tree.text(term) + " is "
                            + Numerals.format(value) + scope.when() + ".",
                    term);
        }
        return value;
    }

    private List<Member> listed(Domain domain, Scope scope) {
        budget.members(domain.getMembers().size(), domain);
        Map<String, Member> members = new LinkedHashMap<>();
        for (Term term : domain.getMembers()) {
            Member member = translator.member(term, scope);
            if (member.named() && domain.eContainer() instanceof IndexDeclaration) {
                member = new Member(member.label(), members.size() + 1, true);
            }
            if (members.put(member.label(), member) != null) {
                throw tree.fault("duplicate-name", member.label() + " is listed twice. Remove one of the two.", term);
            }
        }
        return List.copyOf(members.values());
    }

    private void checkShape(Quantity declaration, Term term, List<Axis> axes, int level) {
        String name = declaration.getName().getText();
        if (!(term instanceof ListLiteral list)) {
            if (level < axes.size()) {
                throw tree.fault(
                        "wrong-shape",
                        name + " has " + axes.size() + " indices, so a list over "
                                + axes.get(level).name() + " is needed here, as in [[1, 2], [3, 4]].",
                        term);
            }
        } else if (level == axes.size()) {
            String advice = level == 0
                    ? " has no index. Declare it as " + name + "[Group], or give"
                    : " has no further index. Give";
            throw tree.fault("wrong-shape", name + advice + " a single value here.", list);
        } else if (list.getItems().size() != axes.get(level).size()) {
            Axis axis = axes.get(level);
            boolean commas =
                    list.getItems().size() > axis.size() && tree.text(list).matches("(?s).*\\d,\\d.*");
            throw tree.fault(
                    "wrong-shape",
                    "This list has " + list.getItems().size() + (list.getItems().size() == 1 ? " item" : " items")
                            + ", but "
                            + name + " needs " + axis.size() + ": " + axis.extent() + "."
                            + (commas ? " Decimals are written with a point." : ""),
                    list);
        } else {
            list.getItems().forEach(item -> checkShape(declaration, item, axes, level + 1));
        }
    }

    /** The value of an element as it is declared; null for a compartment without one. */
    @Nullable
    Expression value(Family family, int element) {
        Term term = family.declaration().getValue();
        if (term instanceof Table table) {
            Constant constant = Expressions.constant(tables.values(table, family)[element]);
            constant.setSource(tree.range(table));
            return constant;
        } else if (term instanceof ListLiteral) {
            for (int place : family.places(element)) {
                term = ((ListLiteral) term).getItems().get(place);
            }
        }
        return term == null ? null : translator.translate(term, family.scope(element));
    }

    /** What a compartment stands for in the start value of another, as in {@code S = 1 - I}: its own start value. */
    Expression start(Symbol compartment) {
        if (openStarts.contains(compartment)) {
            throw Dependencies.cycle(openStarts.subList(openStarts.indexOf(compartment), openStarts.size()));
        }
        openStarts.add(compartment);
        try {
            return definition(compartment);
        } finally {
            openStarts.remove(openStarts.size() - 1);
        }
    }

    private Expression definition(Symbol symbol) {
        Family family = Objects.requireNonNull(families.get(symbol.getDeclaredName()));
        budget.descend(LINK, family.declaration());
        Expression value =
                Objects.requireNonNullElseGet(value(family, family.place(symbol)), () -> Expressions.constant(0));
        budget.ascend(LINK);
        return value;
    }

    /** The element that a name with its subscripts stands for. */
    Symbol element(Use use, Scope scope) {
        Family family = family((Quantity) Objects.requireNonNull(bindings.declaration(use)));
        int element = 0;
        for (int d = 0; d < family.axes().size(); d++) {
            Axis axis = family.axes().get(d);
            Member subscript = translator.member(use.getSubscripts().get(d), scope);
            int place = axis.place(subscript);
            if (place < 0) {
                String name = use.getName().getText();
                throw tree.fault(
                        "index-out-of-range",
                        name + " has no subscript " + subscript.label() + ", which " + tree.text(use) + " asks for"
                                + scope.when() + ": " + axis.extent() + ".",
                        use);
            }
            element = element * axis.size() + place;
        }
        return family.elements().get(element);
    }
}
