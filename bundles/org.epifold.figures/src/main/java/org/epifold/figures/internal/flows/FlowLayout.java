package org.epifold.figures.internal.flows;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.epifold.analysis.Progress;
import org.epifold.figures.internal.drawing.Anchor;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Lettering;
import org.epifold.figures.internal.drawing.Typesetter;
import org.epifold.figures.internal.flows.FlowDiagram.PlacedArrow;
import org.epifold.figures.internal.flows.FlowDiagram.PlacedBox;
import org.epifold.figures.internal.flows.FlowGraph.Arrow;
import org.epifold.figures.internal.flows.FlowGraph.Box;

/**
 * Places boxes and arrows with ELK's layered algorithm, from left to right. Deaths hang below their box as in the
 * papers; ELK keeps their room free as that of a label.
 */
final class FlowLayout {
    private static final double STUB = 24;
    private static final double LABEL_GAP = 4;
    /** Network simplex gives the straightest arrows, but recurses as deep as the graph is large. */
    private static final int MOST_FOR_SIMPLEX = 60;

    static {
        // Inside Equinox no service loader finds it.
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private final FlowGraph graph;
    private final boolean rates;
    private final ElkNode root = ElkGraphUtil.createGraph();
    private final Map<Box, ElkNode> nodes = new LinkedHashMap<>();
    private final Map<Arrow, ElkEdge> edges = new LinkedHashMap<>();

    FlowLayout(FlowGraph graph, boolean rates) {
        this.graph = graph;
        this.rates = rates;
    }

    FlowDiagram diagram(Progress progress) {
        progress.report("Laying out the flows", Double.NaN);
        configure();
        order().forEach(this::addNode);
        for (Arrow arrow : graph.arrows()) {
            progress.check();
            if (arrow.to() != null) {
                addEdge(arrow);
            }
        }

        new LayeredLayoutProvider().layout(root, new BasicProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return progress.isCancelled();
            }
        });
        progress.check();
        List<PlacedBox> boxes = new ArrayList<>();
        List<PlacedArrow> arrows = new ArrayList<>();
        edges.forEach((arrow, edge) -> arrows.add(new PlacedArrow(
                arrow,
                route(edge),
                label(arrow, false),
                edge.getLabels().isEmpty()
                        ? new Rectangle2D.Double()
                        : bounds(edge.getLabels().get(0)))));
        nodes.forEach((box, node) -> {
            boxes.add(new PlacedBox(box, bounds(node)));
            placeDeaths(box, bounds(node), arrows);
        });
        return FlowDiagram.of(boxes, arrows, graph.footnotes());
    }

    /** As declared, but for the susceptibles, which come first even where the infected are declared before them. */
    private List<Box> order() {
        List<Box> order = new ArrayList<>(graph.boxes());
        if (order.get(0).first().isInfected()) {
            graph.arrows().stream()
                    .filter(arrow -> arrow.first().isInfection())
                    .map(Arrow::from)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(source -> order.add(0, order.remove(order.indexOf(source))));
        }
        return order;
    }

    private void configure() {
        root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        root.setProperty(LayeredOptions.PADDING, new ElkPadding(0));
        root.setProperty(LayeredOptions.ASPECT_RATIO, 1.0);

        boolean small = graph.arrows().size() <= MOST_FOR_SIMPLEX;
        root.setProperty(
                LayeredOptions.NODE_PLACEMENT_STRATEGY,
                small ? NodePlacementStrategy.NETWORK_SIMPLEX : NodePlacementStrategy.BRANDES_KOEPF);
        root.setProperty(
                LayeredOptions.CYCLE_BREAKING_STRATEGY,
                small ? CycleBreakingStrategy.MODEL_ORDER : CycleBreakingStrategy.GREEDY);
        root.setProperty(LayeredOptions.THOROUGHNESS, small ? 7 : 1);
        root.setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION, EdgeLabelSideSelection.SMART_UP);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, rates ? 12.0 : 28.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 11.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 6.0);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE, 12.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 8.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 8.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 2.0);
        root.setProperty(LayeredOptions.SPACING_LABEL_NODE, 0.0);
        root.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 16.0);
        root.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 18.0);
    }

    private void addNode(Box box) {
        long in = graph.arrows().stream().filter(a -> a.to() == box).count();
        long out = graph.arrows().stream()
                .filter(a -> a.from() == box && a.to() != null)
                .count();
        for (Arrow birth : graph.arrows()) {
            if (birth.from() == null && birth.to() == box) {
                ElkNode origin = ElkGraphUtil.createNode(root);
                edges.put(birth, ElkGraphUtil.createEdge(root));
                Objects.requireNonNull(edges.get(birth)).getSources().add(origin);
            }
        }
        ElkNode node = ElkGraphUtil.createNode(root);
        node.setDimensions(
                Math.max(32, FlowDiagram.NAME_SIZE * Typesetter.set(box.label()).width() + 16),
                Math.max(28, 9.0 * Math.max(in, out) + 8));
        nodes.put(box, node);
        List<PlacedArrow> deaths = new ArrayList<>();
        placeDeaths(box, new Rectangle2D.Double(), deaths);
        if (!deaths.isEmpty()) {
            ElkLabel room = ElkGraphUtil.createLabel("deaths", node);
            Rectangle2D extent = new Rectangle2D.Double(0, 0, 4, STUB);
            deaths.forEach(death -> extent.add(death.labelBounds()));
            room.setDimensions(2 * Math.max(extent.getMaxX(), -extent.getMinX()), extent.getMaxY());
            room.setProperty(LayeredOptions.NODE_LABELS_PLACEMENT, NodeLabelPlacement.outsideBottomCenter());
        }
    }

    private void addEdge(Arrow arrow) {
        ElkEdge edge = edges.computeIfAbsent(arrow, a -> ElkGraphUtil.createEdge(root));
        if (arrow.from() != null) {
            edge.getSources().add(nodes.get(arrow.from()));
        }
        edge.getTargets().add(nodes.get(arrow.to()));
        edge.setProperty(LayeredOptions.PRIORITY_STRAIGHTNESS, arrow.first().isInfection() ? 5 : 1);
        if (rates) {
            Lettering text = Typesetter.set(label(arrow, false));
            ElkGraphUtil.createLabel("rate", edge)
                    .setDimensions(FlowDiagram.RATE_SIZE * text.width(), FlowDiagram.RATE_SIZE * text.height());
        }
    }

    /** All deaths of a box share one arrow, and their rates stand below it as a sum. */
    private void placeDeaths(Box box, Rectangle2D bounds, List<PlacedArrow> into) {
        double x = bounds.getCenterX();
        double y = bounds.getMaxY() + STUB - LABEL_GAP;
        List<Point2D> route = List.of(new Point2D.Double(x, bounds.getMaxY()), new Point2D.Double(x, y));
        boolean later = false;
        for (Arrow arrow : graph.arrows()) {
            if (arrow.from() == box && arrow.to() == null) {
                Label label = label(arrow, later);
                Lettering text = Typesetter.set(label);
                double height = rates ? FlowDiagram.RATE_SIZE * text.height() : 0;
                into.add(new PlacedArrow(
                        arrow, route, label, Anchor.TOP.box(x, y, FlowDiagram.RATE_SIZE * text.width(), height, 2)));
                y += height + 1;
                later = true;
            }
        }
    }

    private Label label(Arrow arrow, boolean added) {
        String latex = "\\displaystyle " + (added && !arrow.latex().startsWith("-") ? "+ \\, " : "") + arrow.latex();
        if (!arrow.elements().isEmpty()) {
            latex = "\\begin{array}{c}" + latex + " \\\\ \\scriptstyle (" + arrow.elements() + ")\\end{array}";
        }
        String plain = arrow.rate().length() > 120 ? arrow.rate().substring(0, 100) + "…" : arrow.rate();
        return rates ? Label.maths((added ? "+ " : "") + plain, latex) : Label.NONE;
    }

    /** ELK rounds the places of boxes, which leaves steps of a point or two; moving the arrow's end removes them. */
    private static List<Point2D> route(ElkEdge edge) {
        List<Point2D> route = new ArrayList<>();
        ElkUtil.createVectorChain(edge.getSections().get(0)).forEach(p -> route.add(new Point2D.Double(p.x, p.y)));
        for (int end = 0; end < 2; end++) {
            if (route.size() >= 4 && route.get(1).distance(route.get(2)) < 3) {
                route.get(0).setLocation(route.get(0).getX(), route.get(2).getY());
                route.subList(1, 3).clear();
            }
            Collections.reverse(route);
        }
        return List.copyOf(route);
    }

    private static Rectangle2D bounds(ElkShape shape) {
        return new Rectangle2D.Double(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
    }
}
