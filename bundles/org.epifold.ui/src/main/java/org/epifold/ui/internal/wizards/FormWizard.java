package org.epifold.ui.internal.wizards;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.ui.internal.Appearance;
import org.epifold.ui.internal.live.Failure;
import org.epifold.ui.internal.live.MonitorProgress;
import org.epifold.ui.internal.views.OptionsBar;
import org.jspecify.annotations.Nullable;

/** A wizard of one page of labelled fields, which is checked whenever one of them changes. */
public abstract class FormWizard extends Wizard implements INewWizard, IImportWizard, IExportWizard {
    private final WizardPage page;
    private IStructuredSelection selection = StructuredSelection.EMPTY;
    private boolean built;

    FormWizard(String title, String description) {
        setWindowTitle(title);
        setHelpAvailable(false);
        setNeedsProgressMonitor(true);
        page = new WizardPage(title, title, Appearance.icon("logo")) {
            @Override
            public void createControl(Composite parent) {
                Composite form = new Composite(parent, SWT.NONE);
                GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).applyTo(form);
                setControl(form);
                createFields(form);
                built = true;
                // A page does not greet its user with an error; what is missing shows as the Finish button off.
                setPageComplete(obstacle() == null);
            }
        };
        page.setDescription(description);
        addPage(page);
    }

    /** Fills a grid of three columns: label, field, button. */
    abstract void createFields(Composite form);

    /** Why the wizard cannot finish as it is filled in, or null. */
    abstract @Nullable String obstacle();

    /** @return false to keep the wizard open */
    abstract boolean finish() throws CoreException;

    @Override
    public final void init(IWorkbench workbench, IStructuredSelection chosen) {
        selection = chosen;
    }

    @Override
    public final boolean performFinish() {
        try {
            return finish();
        } catch (CoreException | AnalysisException e) {
            page.setErrorMessage(e.getMessage());
        } catch (CancellationException e) {
            page.setErrorMessage(null);
        }
        return false;
    }

    /** Shows the wizard until it is finished or cancelled. */
    public final void open(IWorkbenchWindow window) {
        if (window.getSelectionService().getSelection() instanceof IStructuredSelection chosen) {
            selection = chosen;
        }
        new WizardDialog(window.getShell(), this).open();
    }

    final void validate() {
        if (built) {
            String obstacle = obstacle();
            page.setErrorMessage(obstacle);
            page.setPageComplete(obstacle == null);
        }
    }

    /** Runs work off the UI thread, with the wizard's progress bar and Cancel button. */
    final <T> T inBackground(Function<Progress, T> work) {
        List<T> answer = new ArrayList<>();
        try {
            getContainer().run(true, true, monitor -> {
                monitor.beginTask(getWindowTitle(), IProgressMonitor.UNKNOWN);
                answer.add(work.apply(new MonitorProgress(monitor)));
            });
        } catch (InvocationTargetException e) {
            Failure failure = Failure.of(getWindowTitle(), e.getTargetException());
            throw failure.isStop() ? new CancellationException() : AnalysisException.usage(failure.message());
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
        return answer.get(0);
    }

    /** @param browse asks the user for a value, behind a button; null for a field without one */
    final Text field(Composite form, String label, String value, @Nullable Supplier<@Nullable String> browse) {
        new Label(form, SWT.NONE).setText(label);
        Text field = new Text(form, SWT.BORDER);
        field.setText(value);
        field.setData("field", label);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(browse == null ? 2 : 1, 1)
                .hint(320, SWT.DEFAULT)
                .applyTo(field);
        field.addListener(SWT.Modify, event -> validate());
        if (browse != null) {
            Button button = new Button(form, SWT.PUSH);
            button.setText("Browse...");
            button.addListener(
                    SWT.Selection, event -> Optional.ofNullable(browse.get()).ifPresent(field::setText));
        }
        return field;
    }

    /** Room across the form for the options of a contribution. */
    final OptionsBar options(Composite form) {
        Composite holder = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(holder);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(480, 48).applyTo(holder);
        return new OptionsBar(holder, true, this::validate);
    }

    /** The project or folder that is selected in the explorer, if any. */
    final @Nullable IContainer selectedFolder() {
        IResource resource = Adapters.adapt(selection.getFirstElement(), IResource.class);
        return resource instanceof IFile file ? file.getParent() : (IContainer) resource;
    }

    static IWorkbenchPage workbenchPage() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        return Objects.requireNonNullElse(
                        workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0])
                .getActivePage();
    }
}
