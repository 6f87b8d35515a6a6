package org.epifold.ui.internal.app;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.activities.IWorkbenchActivitySupport;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.epifold.ui.internal.Appearance;
import org.epifold.ui.internal.live.LatestWork;
import org.epifold.ui.internal.workspace.Example;

/** What happens as the workbench starts and ends. */
final class WorkbenchSetup extends WorkbenchAdvisor {
    /** Bound to the parts of the Eclipse IDE that are of no use here. It stays on where Epifold is only a plug-in. */
    private static final String IDE_ACTIVITY = "org.epifold.ui.ide";

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT, Appearance.icon("project"), true);
        configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, Appearance.icon("project"), true);
        IWorkbenchActivitySupport activities = configurer.getWorkbench().getActivitySupport();
        Set<String> enabled = new HashSet<>(activities.getActivityManager().getEnabledActivityIds());
        enabled.remove(IDE_ACTIVITY);
        activities.setEnabledActivityIds(enabled);
        configurer.getWorkbench().getService(IContextService.class).activateContext("org.epifold.ui.product");
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowSetup(configurer);
    }

    @Override
    public void postStartup() {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        IPreferenceStore store = new ScopedPreferenceStore(InstanceScope.INSTANCE, Appearance.BUNDLE);
        List<String> named = Stream.of(Platform.getApplicationArgs())
                .filter(word -> !word.startsWith("-"))
                .toList();
        try {
            if (!store.getBoolean("started")) {
                IProject examples = Example.install();
                store.setValue("started", true);
                if (named.isEmpty()) {
                    IDE.openEditor(page, examples.getFile(Example.FIRST));
                    BasicNewResourceWizard.selectAndReveal(examples.getFile(Example.FIRST), page.getWorkbenchWindow());
                }
            }
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
        }
        for (String file : named) {
            page.getWorkbenchWindow()
                    .getShell()
                    .getDisplay()
                    .asyncExec(() ->
                            OpenModel.open(page, Path.of(file).toAbsolutePath().normalize()));
        }
        Job.create("Looking for changed files", (ICoreRunnable) monitor ->
                        ResourcesPlugin.getWorkspace().getRoot().refreshLocal(IResource.DEPTH_INFINITE, monitor))
                .schedule();
    }

    @Override
    public void postShutdown() {
        Job.getJobManager().cancel(LatestWork.FAMILY);
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            ILog.of(getClass()).log(e.getStatus());
        }
    }
}
