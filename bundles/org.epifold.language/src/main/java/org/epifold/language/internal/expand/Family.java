package org.epifold.language.internal.expand;

import java.util.ArrayList;
import java.util.List;
import org.epifold.language.internal.tree.CompartmentDeclaration;
import org.epifold.language.internal.tree.LetDeclaration;
import org.epifold.language.internal.tree.Quantity;
import org.epifold.model.Compartment;
import org.epifold.model.Index;
import org.epifold.model.ModelFactory;
import org.epifold.model.SourceRange;
import org.epifold.model.Symbol;

/** The elements that one declaration makes: one for each combination of subscripts, the last running fastest. */
final class Family {
    private final Quantity declaration;
    private final List<Axis> axes;
    private final List<Symbol> elements = new ArrayList<>();

    Family(Quantity declaration, List<Axis> axes, List<Index> indices, SourceRange source) {
        this.declaration = declaration;
        this.axes = axes;
        String name = declaration.getName().getText();
        for (int k = 0, count = (int) count(axes); k < count; k++) {
            Symbol symbol = create();
            symbol.setDeclaredName(name);
            symbol.setDescription(declaration.getDescription());
            symbol.setSource(source);
            if (!axes.isEmpty()) {
                int[] places = places(k);
                for (int d = 0; d < places.length; d++) {
                    symbol.getSubscripts()
                            .add(axes.get(d).members().get(places[d]).label());
                }
                symbol.getIndices().addAll(indices);
            }
            symbol.setName(axes.isEmpty() ? name : name + "[" + String.join(",", symbol.getSubscripts()) + "]");
            elements.add(symbol);
        }
    }

    static double count(List<Axis> axes) {
        double count = 1;
        for (Axis axis : axes) {
            count = axis.size() == 0 ? 0 : count * axis.size();
        }
        return count;
    }

    /** The most characters that the name of an element can have. */
    static int nameLength(Quantity declaration, List<Axis> axes) {
        return declaration.getName().getText().length()
                + axes.stream().mapToInt(axis -> axis.longestLabel() + 1).sum();
    }

    private Symbol create() {
        if (declaration instanceof CompartmentDeclaration declared) {
            Compartment compartment = ModelFactory.eINSTANCE.createCompartment();
            compartment.setInfected(declared.isInfected());
            return compartment;
        }
        return declaration instanceof LetDeclaration
                ? ModelFactory.eINSTANCE.createDefinition()
                : ModelFactory.eINSTANCE.createParameter();
    }

    Quantity declaration() {
        return declaration;
    }

    List<Axis> axes() {
        return axes;
    }

    List<Symbol> elements() {
        return elements;
    }

    /** The place of an element on each axis. */
    int[] places(int element) {
        int[] places = new int[axes.size()];
        int rest = element;
        for (int d = places.length - 1; d >= 0; d--) {
            places[d] = rest % axes.get(d).size();
            rest /= axes.get(d).size();
        }
        return places;
    }

    int place(Symbol element) {
        int place = 0;
        for (int d = 0; d < axes.size(); d++) {
            place = place * axes.get(d).size()
                    + axes.get(d).place(new Member(element.getSubscripts().get(d), 0, true));
        }
        return place;
    }

    /** The declaration's subscript variables at an element. */
    Scope scope(int element) {
        Scope scope = Scope.EMPTY;
        int[] places = places(element);
        for (int d = 0; d < places.length; d++) {
            scope = scope.with(
                    declaration.getDimensions().get(d).getVariable(),
                    axes.get(d).members().get(places[d]));
        }
        return scope;
    }
}
