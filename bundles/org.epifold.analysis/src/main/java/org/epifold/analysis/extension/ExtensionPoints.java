package org.epifold.analysis.extension;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/** Reads contributions from the extension registry. Outside Equinox this class is never loaded. */
final class ExtensionPoints {
    private ExtensionPoints() {}

    static <T> List<T> load(Class<T> type, String extensionPoint, List<String> faults) {
        List<T> found = new ArrayList<>();
        for (IConfigurationElement element :
                RegistryFactory.getRegistry().getConfigurationElementsFor(extensionPoint)) {
            try {
                found.add(type.cast(element.createExecutableExtension("class")));
            } catch (CoreException | RuntimeException | LinkageError e) {
                faults.add(Contributions.fault(element.getContributor().getName(), e));
            }
        }
        return found;
    }
}
