package org.epifold.sbml.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.epifold.analysis.AnalysisException;
import org.epifold.model.SourceRange;
import org.sbml.jsbml.SBase;
import org.sbml.jsbml.xml.stax.SBMLReader;

/**
 * A model as JSBML has read it, with the marks of its elements.
 *
 * @param used the ids that stand in a formula or as a conversion factor
 */
record SbmlSource(org.sbml.jsbml.Model model, List<Mark> marks, Set<String> used) {
    static SbmlSource of(Screening screening) {
        Logger.getLogger("org.sbml.jsbml").setLevel(Level.OFF);
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        // JSBML finds its parsers through ServiceLoader, which in OSGi has to look in JSBML's own bundle.
        thread.setContextClassLoader(SBMLReader.class.getClassLoader());
        try {
            org.sbml.jsbml.Model model;
            // Its parsers are shared, and keep state.
            synchronized (SbmlSource.class) {
                model = new SBMLReader().readSBMLFromString(screening.text()).getModel();
            }
            if (model == null) {
                throw AnalysisException.model("syntax", "This SBML file holds no <model>.", null);
            }
            return new SbmlSource(model, screening.marks(), screening.used());
        } catch (XMLStreamException | RuntimeException e) {
            if (e instanceof AnalysisException known) {
                throw known;
            }
            throw AnalysisException.model("syntax", "This is not valid SBML of its level: " + e.getMessage(), null);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    /** That of the element, or of the nearest one around it where its level has no metaid for it. */
    Mark mark(SBase element) {
        SBase marked = element;
        while (marked != null && !marked.isSetMetaId()) {
            marked = marked.getParentSBMLObject();
        }
        return marks.get(
                marked == null ? 0 : Integer.parseInt(marked.getMetaId().substring(1)));
    }

    SourceRange place(SBase element) {
        return mark(element).place();
    }

    AnalysisException fault(String code, String message, SBase element) {
        return AnalysisException.model(code, message, place(element));
    }

    /** Whether Epifold wrote the file. Another tool may have changed it since. */
    boolean isExport() {
        return mark(model).has("exported", "true");
    }

    /** The element's name, where it says more than its id. */
    static Optional<String> description(SBase element) {
        String name = element.getName();
        return name.isBlank() || name.replace(' ', '_').equals(element.getId()) ? Optional.empty() : Optional.of(name);
    }
}
