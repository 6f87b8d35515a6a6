package org.epifold.ui.internal.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.epifold.ui.internal.Appearance;
import org.epifold.ui.internal.live.LatestWork;
import org.epifold.ui.internal.workspace.Example;
import org.osgi.service.prefs.BackingStoreException;

/** What happens as the workbench starts and ends. */
final class WorkbenchSetup extends WorkbenchAdvisor {
    /** The Problems view and the Save As dialog expect the application to declare their icons. */
    private static final Map<String, String> IDE_IMAGES = Map.ofEntries(
            Map.entry("IMG_ETOOL_PROBLEM_CATEGORY", "etool16/problem_category"),
            Map.entry("IMG_ETOOL_PROBLEMS_VIEW", "eview16/problems_view"),
            Map.entry("IMG_ETOOL_PROBLEMS_VIEW_ERROR", "eview16/problems_view_error"),
            Map.entry("IMG_ETOOL_PROBLEMS_VIEW_WARNING", "eview16/problems_view_warning"),
            Map.entry("IMG_ETOOL_PROBLEMS_VIEW_INFO", "eview16/problems_view_info"),
            Map.entry("IMG_OBJS_ERROR_PATH", "obj16/error_tsk"),
            Map.entry("IMG_OBJS_WARNING_PATH", "obj16/warn_tsk"),
            Map.entry("IMG_OBJS_INFO_PATH", "obj16/info_tsk"),
            Map.entry("IMG_DLGBAN_SAVEAS_DLG", "wizban/saveas_wiz"));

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
        IDE_IMAGES.forEach((key, path) -> ResourceLocator.imageDescriptorFromBundle(
                        "org.eclipse.ui.ide", "icons/full/" + path + ".svg")
                .ifPresent(image -> configurer.declareImage(key, image, true)));
        configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT, Appearance.icon("project"), true);
        configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, Appearance.icon("project"), true);

        configurer.getWorkbench().getService(IContextService.class).activateContext("org.epifold.ui.product");
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowSetup(configurer);
    }

    @Override
    public void postStartup() {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        IEclipsePreferences store = InstanceScope.INSTANCE.getNode(Appearance.BUNDLE);
        List<String> named = Stream.of(Platform.getApplicationArgs())
                .filter(word -> !word.startsWith("-"))
                .toList();
        try {
            if (!store.getBoolean("started", false)) {
                IProject examples = Example.install();
                store.putBoolean("started", true);
                store.flush();
                if (named.isEmpty()) {
                    IDE.openEditor(page, examples.getFile(Example.FIRST));
                    BasicNewResourceWizard.selectAndReveal(examples.getFile(Example.FIRST), page.getWorkbenchWindow());
                }
            }
        } catch (CoreException | BackingStoreException e) {
            StatusManager.getManager()
                    .handle(
                            Status.error("The examples could not be set up.", e),
                            StatusManager.SHOW | StatusManager.LOG);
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
