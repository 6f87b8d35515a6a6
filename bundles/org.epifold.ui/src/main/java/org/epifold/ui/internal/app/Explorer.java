package org.epifold.ui.internal.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.BaseSelectionListenerAction;
import org.eclipse.ui.actions.DeleteResourceAction;
import org.eclipse.ui.actions.RefreshAction;
import org.eclipse.ui.actions.RenameResourceAction;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.views.navigator.ResourceComparator;
import org.epifold.ui.internal.RunAction;
import org.epifold.ui.internal.wizards.NewModelWizard;
import org.epifold.ui.internal.wizards.NewProjectWizard;
import org.epifold.ui.internal.workspace.ModelMarkers;
import org.epifold.ui.internal.workspace.ModelProjects;
import org.jspecify.annotations.Nullable;

/** The projects and their files, each with a mark for its worst problem.  */
public final class Explorer extends ViewPart implements ISetSelectionTarget {
    static final String ID = "org.epifold.ui.explorer";

    private @Nullable TreeViewer viewer;

    @Override
    public void createPartControl(Composite parent) {
        TreeViewer tree = new TreeViewer(parent, SWT.SINGLE);
        viewer = tree;
        tree.setUseHashlookup(true);
        tree.setContentProvider(new WorkbenchContentProvider());
        tree.setLabelProvider(new MarkedLabels());
        tree.setComparator(new ResourceComparator(ResourceComparator.NAME));
        tree.addFilter(new Visible());
        tree.setAutoExpandLevel(2);
        tree.setInput(ResourcesPlugin.getWorkspace().getRoot());
        tree.addOpenListener(event -> open(tree));
        getSite().setSelectionProvider(tree);
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(items -> fill(items, tree.getStructuredSelection()));
        tree.getControl().setMenu(menu.createContextMenu(tree.getControl()));
        Display display = parent.getDisplay();
        IResourceChangeListener markers = event -> {
            if (event.findMarkerDeltas(ModelMarkers.TYPE, false).length > 0 && !display.isDisposed()) {
                display.asyncExec(() -> {
                    if (!tree.getControl().isDisposed()) {
                        tree.refresh();
                    }
                });
            }
        };
        ResourcesPlugin.getWorkspace().addResourceChangeListener(markers, IResourceChangeEvent.POST_CHANGE);
        tree.getControl()
                .addDisposeListener(event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(markers));
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(viewer).getControl().setFocus();
    }

    @Override
    public void selectReveal(ISelection selection) {
        TreeViewer tree = Objects.requireNonNull(viewer);
        tree.refresh();
        tree.setSelection(selection, true);
    }

    private void open(TreeViewer tree) {
        Object chosen = tree.getStructuredSelection().getFirstElement();
        Path path = chosen instanceof IFile file ? ModelProjects.path(file) : null;
        if (path != null) {
            OpenModel.open(getSite().getPage(), path);
        } else if (chosen != null) {
            tree.setExpandedState(chosen, !tree.getExpandedState(chosen));
        }
    }

    private void fill(IMenuManager menu, IStructuredSelection selection) {
        IWorkbenchWindow window = getSite().getWorkbenchWindow();
        menu.add(new RunAction("New Model...", () -> new NewModelWizard().open(window)));
        menu.add(new RunAction("New Project...", () -> new NewProjectWizard().open(window)));
        menu.add(new Separator());
        if (!selection.isEmpty()) {
            for (BaseSelectionListenerAction action : List.of(
                    new RenameResourceAction(getSite()),
                    new DeleteResourceAction(getSite()),
                    new RefreshAction(getSite()))) {
                action.selectionChanged(selection);
                menu.add(action);
            }
        }
    }

    private static final class Visible extends ViewerFilter {
        @Override
        public boolean select(Viewer tree, Object parent, Object element) {
            return !((IResource) element).getName().startsWith(".");
        }
    }

    private static final class MarkedLabels extends WorkbenchLabelProvider {
        @Override
        protected ImageDescriptor decorateImage(ImageDescriptor plain, Object element) {
            int worst;
            try {
                worst = ((IResource) element)
                        .findMaxProblemSeverity(ModelMarkers.TYPE, false, IResource.DEPTH_INFINITE);
            } catch (CoreException goneOrClosed) {
                return plain;
            }
            if (worst < IMarker.SEVERITY_WARNING) {
                return plain;
            }
            String mark = worst == IMarker.SEVERITY_ERROR
                    ? ISharedImages.IMG_DEC_FIELD_ERROR
                    : ISharedImages.IMG_DEC_FIELD_WARNING;
            return new DecorationOverlayIcon(
                    plain,
                    PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(mark),
                    IDecoration.BOTTOM_LEFT);
        }
    }
}
