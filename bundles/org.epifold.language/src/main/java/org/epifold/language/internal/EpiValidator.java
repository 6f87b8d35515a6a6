package org.epifold.language.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.CancelableDiagnostician;
import org.eclipse.xtext.validation.Check;
import org.epifold.analysis.Diagnostic;
import org.epifold.language.internal.tree.EpiFile;
import org.epifold.language.internal.tree.TreePackage;

/** Xtext's validator for the language: every diagnostic becomes an issue with its code, range and data. */
public class EpiValidator extends AbstractDeclarativeValidator {
    @Override
    protected List<EPackage> getEPackages() {
        return List.of(TreePackage.eINSTANCE);
    }

    @Check
    public void checkModel(EpiFile root) {
        CancelIndicator cancel =
                getContext().get(CancelableDiagnostician.CANCEL_INDICATOR) instanceof CancelIndicator given
                        ? given
                        : CancelIndicator.NullImpl;
        try {
            for (Diagnostic diagnostic :
                    ParsedText.of(root).read(Map.of(), cancel::isCanceled).diagnostics()) {
                report(root, diagnostic);
            }
        } catch (CancellationException cancelled) {
            new OperationCanceledManager().throwOperationCanceledException();
        }
    }

    private void report(EpiFile root, Diagnostic found) {
        int offset = found.range().offset();
        int length = found.range().length();
        String[] data = found.data().toArray(String[]::new);
        switch (found.severity()) {
            case ERROR -> acceptError(found.message(), root, offset, length, found.code(), data);
            case WARNING -> acceptWarning(found.message(), root, offset, length, found.code(), data);
            case INFO -> acceptInfo(found.message(), root, offset, length, found.code(), data);
        }
    }
}
