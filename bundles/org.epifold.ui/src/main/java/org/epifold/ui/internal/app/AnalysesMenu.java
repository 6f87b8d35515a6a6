package org.epifold.ui.internal.app;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.epifold.analysis.Contribution;
import org.epifold.analysis.extension.Contributions;
import org.epifold.api.Epifold;
import org.epifold.figures.output.Figures;
import org.epifold.ui.internal.RunAction;
import org.epifold.ui.internal.views.AnalysisView;
import org.epifold.ui.internal.views.PlotView;
import org.epifold.ui.internal.views.Views;

/** Lists Epifold's views, and then one for each analysis and plot that a plug-in adds. */
final class AnalysesMenu extends CompoundContributionItem {
    private final IWorkbenchWindow window;

    AnalysesMenu(IWorkbenchWindow window) {
        this.window = window;
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        List<IContributionItem> items = new ArrayList<>();
        Set<String> served = new HashSet<>(Set.of("analyse", "simulate", "regions"));
        for (IConfigurationElement view :
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.views")) {
            String id = view.getAttribute("id");
            if (id.startsWith("org.epifold.ui.views.") && !id.startsWith(AnalysisView.CONTRIBUTED)) {
                served.add(id.substring(id.lastIndexOf('.') + 1));
                if (id.endsWith(".bifurcation") || id.endsWith(".formulas")) {
                    items.add(new Separator());
                }
                IAction action =
                        new RunAction(view.getAttribute("name"), () -> Views.show(window.getActivePage(), id, null));
                action.setImageDescriptor(
                        window.getWorkbench().getViewRegistry().find(id).getImageDescriptor());
                items.add(new ActionContributionItem(action));
            }
        }
        items.add(new Separator());
        items.addAll(added(Epifold.analyses(), served, AnalysisView.CONTRIBUTED));
        items.addAll(added(Figures.plots(), served, PlotView.CONTRIBUTED));
        List<String> faults = Contributions.get().faults();
        if (!faults.isEmpty()) {
            items.add(new ActionContributionItem(new RunAction(
                    "Plug-ins That Failed to Load...",
                    () -> MessageDialog.openWarning(window.getShell(), "Plug-ins", String.join("\n\n", faults)))));
        }
        return items.toArray(IContributionItem[]::new);
    }

    /** An item for each contribution that no view of its own serves. */
    private List<IContributionItem> added(List<? extends Contribution> installed, Set<String> served, String view) {
        return installed.stream()
                .map(Contribution::id)
                .distinct()
                .filter(id -> !served.contains(id))
                .map(id -> new RunAction(
                        LegacyActionTools.escapeMnemonics(AnalysisView.title(id, installed)),
                        () -> Views.show(window.getActivePage(), view, id)))
                .<IContributionItem>map(ActionContributionItem::new)
                .toList();
    }
}
