package org.epifold.ui.internal.app;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;

/** The text and its verdict above; the parameters and the diagrams below. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.epifold.ui.perspective";

    private static final String VIEW = "org.epifold.ui.views.";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        IFolderLayout figures = layout.createFolder("figures", IPageLayout.BOTTOM, 0.52f, editor);
        figures.addView(VIEW + "bifurcation");
        for (String id :
                List.of("regions", "effort", "time", "phase", "ternary", "tornado", "age", "contributedPlot:*")) {
            figures.addPlaceholder(VIEW + id);
        }
        IFolderLayout parameters = layout.createFolder("parameters", IPageLayout.LEFT, 0.25f, "figures");
        parameters.addView(VIEW + "parameters");
        IFolderLayout flows = layout.createFolder("flows", IPageLayout.LEFT, 0.42f, "figures");
        flows.addView(VIEW + "flows");
        flows.addView(IPageLayout.ID_PROBLEM_VIEW);

        IFolderLayout files = layout.createFolder("files", IPageLayout.LEFT, 0.2f, editor);
        files.addView(Explorer.ID);
        files.addView(IPageLayout.ID_OUTLINE);

        IFolderLayout results = layout.createFolder("results", IPageLayout.RIGHT, 0.51f, editor);
        for (String id : List.of("results", "formulas", "causes")) {
            results.addView(VIEW + id);
        }
        for (String id : List.of("compare", "prove", "numbers", "infer", "sensitivity", "contributed:*")) {
            results.addPlaceholder(VIEW + id);
        }
        // The copy of a view opens beside it, and not on top of it.
        for (IViewDescriptor view : PlatformUI.getWorkbench().getViewRegistry().getViews()) {
            String id = view.getId();
            if (id.startsWith(VIEW) && !id.startsWith(VIEW + "contributed")) {
                (id.equals(VIEW + "flows") ? figures : flows).addPlaceholder(id + ":*");
            }
        }
        layout.addNewWizardShortcut("org.epifold.ui.newModel");
        layout.addNewWizardShortcut("org.epifold.ui.newProject");
    }
}
