package org.epifold.figures.internal.flows;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.epifold.expression.text.Latex;
import org.epifold.expression.text.Names;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.language.WrittenRate;
import org.epifold.model.Compartment;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Index;
import org.epifold.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * What a flow diagram shows: a box for each declaration, and an arrow for each statement, however often a loop repeats
 * it.
 *
 * @param footnotes the members of each index that is drawn once
 */
public record FlowGraph(List<Box> boxes, List<Arrow> arrows, List<Label> footnotes) {
    /** A rate with more names, numbers and operators is cut short, since it would dwarf the diagram. */
    private static final int LONGEST_RATE = 64;

    /** One compartment, or a stack of the elements of one declaration. */
    public record Box(String name, Label label, Compartment first, int elements) {}

    /**
     * One flow, or the copies that a loop makes of it.
     *
     * @param rate as plain text
     * @param latex the rate typeset
     * @param elements which elements of a stack it joins, in LaTeX; empty if it joins each to its like
     */
    public record Arrow(@Nullable Box from, @Nullable Box to, Flow first, String rate, String latex, String elements) {}

    /** @param expand whether every element gets its own box and arrows */
    public static FlowGraph of(Model model, boolean expand) {
        Latex names = Latex.of(model);
        Function<Compartment, String> key = c -> expand ? c.getName() : c.getDeclaredName();
        Map<String, Box> boxes = new LinkedHashMap<>();
        group(model.getCompartments(), key).forEach((name, all) -> boxes.put(name, box(name, all, names)));
        Function<@Nullable Compartment, Optional<Box>> boxOf =
                c -> Optional.ofNullable(c).map(key).map(boxes::get);
        Function<Flow, Object> statement = flow -> expand
                        || flow.getSource() == null
                        || model.getIndices().isEmpty()
                ? flow
                : List.of(flow.getSource(), boxOf.apply(flow.getFrom()), boxOf.apply(flow.getTo()), flow.isInfection());
        List<Arrow> arrows = new ArrayList<>();
        for (List<Flow> copies : group(model.getFlows(), statement).values()) {
            Flow first = copies.get(0);
            Box from = boxOf.apply(first.getFrom()).orElse(null);
            Box to = boxOf.apply(first.getTo()).orElse(null);
            if (from != null || to != null) {
                boolean written = first.getText() != null
                        && !first.isRecovered()
                        && !(expand && !model.getIndices().isEmpty());
                String rate = written ? first.getText() : Names.write(first.getRate());
                Expression shown = written ? WrittenRate.of(first).orElse(first.getRate()) : first.getRate();
                String latex = names.abridged(shown, LONGEST_RATE) + (written || copies.size() == 1 ? "" : ", \\ldots");
                arrows.add(new Arrow(
                        from, to, first, rate.replaceAll("\\s+", " "), latex, elements(copies, from, to, names)));
            }
        }
        List<Label> footnotes = boxes.values().stream()
                .filter(box -> box.elements() > 1)
                .flatMap(box -> box.first().getIndices().stream())
                .distinct()
                .map(FlowGraph::members)
                .toList();
        return new FlowGraph(List.copyOf(boxes.values()), List.copyOf(arrows), footnotes);
    }

    private static <T, K> Map<K, List<T>> group(List<T> items, Function<T, K> key) {
        return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private static Box box(String name, List<Compartment> elements, Latex names) {
        Compartment first = elements.get(0);
        String shown = elements.size() == 1 || first.getIndices().isEmpty()
                ? first.getName()
                : first.getIndices().stream().map(Index::getName).collect(Collectors.joining(",", name + "[", "]"));
        return new Box(shown, Label.name(shown, names), first, elements.size());
    }

    private static String elements(List<Flow> copies, @Nullable Box from, @Nullable Box to, Latex names) {
        int fromSize = from == null ? 1 : from.elements();
        int toSize = to == null ? 1 : to.elements();
        boolean alike = fromSize == 1
                || toSize == 1
                || copies.stream()
                        .allMatch(f ->
                                f.getFrom().getSubscripts().equals(f.getTo().getSubscripts()));
        if (alike && copies.size() >= Math.max(fromSize, toSize)) {
            return "";
        }
        Function<Flow, String> ends =
                flow -> (from == null ? "" : names.symbol(flow.getFrom().getName())) + " \\to "
                        + (to == null ? "" : names.symbol(flow.getTo().getName()));
        String last = copies.size() == 1
                ? ""
                : (copies.size() == 2 ? ",\\ " : ", \\ldots, ") + ends.apply(copies.get(copies.size() - 1));
        return ends.apply(copies.get(0)) + last;
    }

    private static Label members(Index index) {
        List<String> all = index.getMembers();
        return Label.text(index.getName() + ": "
                + (all.size() <= 4
                        ? String.join(", ", all)
                        : all.get(0) + ", " + all.get(1) + ", …, " + all.get(all.size() - 1)));
    }
}
