package org.epifold.exchange.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.files.StoredModel;
import org.epifold.model.Model;

/** {@code export --to xmi}. */
public final class XmiExporter extends Format {
    public XmiExporter() {
        super("xmi", "EMF model graph (XMI)", "xmi", "The model graph as XMI, for tools built on EMF.", List.of());
    }

    @Override
    public boolean appliesTo(Model model) {
        return true;
    }

    @Override
    public String export(Scenario scenario, Options options, Progress progress) {
        Model model = StoredModel.of(scenario);
        XMLResource resource = new XMIResourceImpl(URI.createURI("model.xmi"));
        resource.getContents().add(model);
        resource.setEncoding("UTF-8");
        // A reference by position costs a search of the list, so those that can be referred to get ids.
        identify(resource, "index", model.getIndices());
        identify(resource, "parameter", model.getParameters());
        identify(resource, "compartment", model.getCompartments());
        identify(resource, "let", model.getDefinitions());
        model.eAllContents().forEachRemaining(XmiExporter::dropControlCharacters);
        dropControlCharacters(model);
        StringWriter text = new StringWriter();
        try {
            resource.save(text, Map.of(XMLResource.OPTION_LINE_DELIMITER, "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void identify(XMLResource resource, String stem, List<? extends EObject> objects) {
        for (int i = 0; i < objects.size(); i++) {
            resource.setID(objects.get(i), stem + (i + 1));
        }
    }

    /** XML 1.0 cannot hold them. */
    private static void dropControlCharacters(EObject object) {
        object.eClass().getEAllAttributes().forEach(attribute -> {
            if (object.eGet(attribute) instanceof String words) {
                object.eSet(
                        attribute, words.replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF\\p{Cs}]", " "));
            }
        });
    }
}
