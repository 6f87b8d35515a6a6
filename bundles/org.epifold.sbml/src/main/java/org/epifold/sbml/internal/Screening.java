package org.epifold.sbml.internal;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/**
 * The first pass over a file. JSBML knows no lines, resolves entities and skips what it does not understand, so it is
 * given a copy that holds only what was checked here, with the number of its {@link Mark} as each element's metaid.
 */
final class Screening {
    private static final int DEEPEST = 250;
    private static final int MOST_FAULTS = 50;
    private static final Set<String> TERMS =
            Set.of("apply ci cn csymbol piecewise true false pi exponentiale infinity notanumber".split(" "));
    private static final String CORE = "http://www.sbml.org/sbml/level";

    private final XMLStreamReader in;
    private final Progress progress;
    private final List<Diagnostic> diagnostics;
    private final XmlText out = new XmlText(false);
    private final List<Mark> marks = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();
    private final Set<String> localIds = new HashSet<>();
    private final Set<String> optionalPackages = new HashSet<>();
    private final Set<String> used = new HashSet<>();
    private String core = "";
    private int terms;

    private Screening(XMLStreamReader in, List<Diagnostic> diagnostics, Progress progress) {
        this.in = in;
        this.diagnostics = diagnostics;
        this.progress = progress;
    }

    /** Adds what it refuses to the diagnostics, or throws it if the rest cannot be looked at. */
    static Screening of(byte[] content, List<Diagnostic> diagnostics, Progress progress) {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, 10 * DEEPEST);
        try {
            Screening screening = new Screening(
                    factory.createXMLStreamReader(new ByteArrayInputStream(content)), diagnostics, progress);
            screening.document();
            return screening;
        } catch (XMLStreamException e) {
            String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw AnalysisException.model(
                    "syntax",
                    "This is not well-formed XML: " + cause,
                    e.getLocation() == null ? null : range(e.getLocation(), 0));
        }
    }

    String text() {
        return out.toString();
    }

    List<Mark> marks() {
        return marks;
    }

    Set<String> used() {
        return used;
    }

    private void document() throws XMLStreamException {
        while (in.next() != XMLStreamConstants.START_ELEMENT) {
            if (in.getEventType() == XMLStreamConstants.DTD) {
                throw AnalysisException.model(
                        "unsupported",
                        "A DOCTYPE is not supported, since its entities could read other files. SBML needs none:"
                                + " remove it.",
                        range(in.getLocation(), 9));
            }
        }
        core = String.valueOf(in.getNamespaceURI());
        if (!in.getLocalName().equals("sbml") || !core.startsWith(CORE)) {
            throw AnalysisException.model(
                    "syntax", "This is not SBML: it does not begin with <sbml> in SBML's namespace.", here());
        }
        String edition = attribute("level") + "." + attribute("version");
        if (!edition.matches("2\\.[1-5]|3\\.[12]")) {
            throw AnalysisException.model(
                    "unsupported",
                    "SBML level " + attribute("level") + " version " + attribute("version")
                            + " is not supported. Save the model as level 2 or 3.",
                    here());
        }
        packages();
        // Level 2 version 1 has the short namespace; level 3 adds /core.
        String version = edition.equals("2.1") ? "" : "/version" + attribute("version");
        out.start("sbml").with("xmlns", CORE + edition.charAt(0) + version + (edition.startsWith("3") ? "/core" : ""));
        out.with("level", attribute("level")).with("version", attribute("version"));
        children("sbml", "", new HashMap<>());
        out.end();
        while (in.hasNext()) {
            in.next();
        }
    }

    private void packages() {
        for (int i = 0; i < in.getAttributeCount(); i++) {
            if (in.getAttributeLocalName(i).equals("required")) {
                String address = in.getAttributeNamespace(i);
                if (address.matches(".*/(layout|render|groups)/version\\d+")) {
                    optionalPackages.add(address);
                } else if (in.getAttributeValue(i).strip().matches("true|1")) {
                    throw AnalysisException.model(
                            "unsupported",
                            "The SBML package " + in.getAttributePrefix(i) + " is not supported.",
                            here());
                }
            }
        }
    }

    private void children(String parent, String grandparent, Map<String, String> facts) throws XMLStreamException {
        Set<String> seen = new HashSet<>();
        while (nextChild(parent)) {
            progress.check();
            String name = in.getLocalName();
            String space = String.valueOf(in.getNamespaceURI());
            boolean local =
                    name.equals("localParameter") || (name.equals("parameter") && grandparent.equals("kineticLaw"));
            if (name.equals("annotation")) {
                annotation(facts);
            } else if (Vocabulary.DESCRIPTIVE.contains(name) || optionalPackages.contains(space)) {
                if (name.equals("listOfUnitDefinitions")) {
                    TimeUnits.read(in, facts);
                } else {
                    skip();
                }
            } else if (!space.equals(name.equals("math") ? Vocabulary.MATHML : core)
                    || !Vocabulary.allows(parent, name)) {
                String prefix = in.getPrefix().isEmpty() ? "" : in.getPrefix() + ":";
                refuse(
                        "unsupported",
                        name.equals("math") && Vocabulary.allows(parent, name)
                                ? "<math> needs xmlns=\"" + Vocabulary.MATHML + "\"."
                                : Vocabulary.refusal(prefix + name, parent));
                skip();
            } else if (!parent.startsWith("listOf") && !seen.add(name)) {
                refuse("syntax", "<" + parent + "> has a second <" + name + ">.");
                skip();
            } else if (name.equals("math")) {
                out.start(name).with("xmlns", Vocabulary.MATHML);
                formulas(name, 0);
                out.end();
            } else {
                element(name, parent, local);
            }
        }
    }

    private void element(String name, String parent, boolean local) throws XMLStreamException {
        Map<String, String> facts = new HashMap<>();
        out.start(name).with("metaid", "_" + marks.size());
        marks.add(new Mark(here(), facts));
        if (name.equals("kineticLaw")) {
            localIds.clear();
        } else if (name.equals("model")) {
            facts.put(TimeUnits.CHOSEN, Objects.requireNonNullElse(attribute("timeUnits"), "time"));
        }
        for (String required : Vocabulary.required(name)) {
            if (attribute(required) == null) {
                refuse("syntax", "<" + name + "> needs the attribute " + required + ".");
            }
        }
        for (int i = 0; i < in.getAttributeCount(); i++) {
            if (in.getAttributeNamespace(i).isEmpty()
                    || in.getAttributeNamespace(i).equals(core)) {
                copy(name, in.getAttributeLocalName(i), in.getAttributeValue(i).strip(), local);
            }
        }
        children(name, parent, facts);
        out.end();
    }

    private void copy(String element, String attribute, String value, boolean local) {
        String written = attribute + "=\"" + value + "\"";
        if (Vocabulary.NUMERIC.contains(attribute)) {
            out.with(attribute, number(value, written));
        } else if (Vocabulary.LOGICAL.contains(attribute)) {
            if (!value.matches("true|false|0|1")) {
                refuse("syntax", written + " must be true or false.");
            } else if (attribute.equals("fast") && value.matches("true|1")) {
                refuse("unsupported", "A fast reaction is not supported. Give it a large rate constant instead.");
            }
            out.with(attribute, value.matches("true|1"));
        } else if (attribute.equals("name")) {
            out.with(attribute, value);
        } else if (attribute.equals("id") && !local && !Vocabulary.GLOBAL.contains(element)) {
            marks.get(marks.size() - 1).facts().put("id", value);
        } else if (Vocabulary.TEXTUAL.contains(attribute)) {
            if (!Vocabulary.ID.matcher(value).matches()) {
                refuse("syntax", written + " is not an SBML id: it takes letters, digits and underscores.");
            } else if (attribute.equals("id") && !(local ? localIds : ids).add(value)) {
                refuse("duplicate-name", "The id " + value + " is given twice.");
            } else if (attribute.equals("conversionFactor")) {
                used.add(value);
            }
            out.with(attribute, value);
        } else if (!Vocabulary.DESCRIPTIVE_ATTRIBUTES.contains(attribute)) {
            refuse("unsupported", "The attribute " + attribute + " of <" + element + "> is not supported.");
        }
    }

    /** Copies the children of a MathML element, and counts them. */
    private void formulas(String parent, int depth) throws XMLStreamException {
        if (depth > DEEPEST) {
            throw AnalysisException.model(
                    "too-large", "This formula is nested more than " + DEEPEST + " deep.", here());
        }
        SourceRange place = here();
        int count = 0;
        while (nextChild(parent)) {
            String name = in.getLocalName();
            if (parent.equals("semantics") && name.startsWith("annotation")) {
                skip();
                continue;
            }
            count++;
            if (name.equals("semantics")) {
                formulas(name, depth + 1);
            } else if (!Vocabulary.MATH.contains(name) || name.equals("sep")) {
                refuse("unsupported", "The MathML element <" + name + "> is not supported.");
                skip();
            } else {
                formula(name, depth);
            }
        }
        boolean fits =
                switch (parent) {
                    case "math" -> count <= 1;
                    case "piece" -> count == 2;
                    case "otherwise", "degree", "logbase", "bvar", "semantics" -> count == 1;
                    case "apply", "lambda", "piecewise" -> count >= 1;
                    default -> count == 0;
                };
        if (!fits) {
            diagnostics.add(Diagnostic.error("syntax", "<" + parent + "> cannot have " + count + " parts.", place));
        }
    }

    private void formula(String name, int depth) throws XMLStreamException {
        // They are counted here too, since JSBML would run out of memory before the formulas are read.
        if (TERMS.contains(name) && ++terms > MathReader.MOST_NODES) {
            throw AnalysisException.model("too-large", "The formulas have more than 2 million terms.", here());
        }
        progress.check();
        if (name.equals("cn")) {
            constant();
            return;
        }
        out.start(name);
        switch (name) {
            case "ci" -> {
                String id = in.getElementText().strip();
                used.add(id);
                out.text(id);
            }
            case "csymbol" -> {
                String address = String.valueOf(attribute("definitionURL"));
                String symbol = address.replace(Vocabulary.SYMBOLS, "");
                if (!symbol.matches("time|avogadro|rateOf")) {
                    refuse("unsupported", "The csymbol " + symbol + " is not supported.");
                }
                out.with("encoding", "text").with("definitionURL", address).text(symbol);
                skip();
            }
            default -> formulas(name, depth + 1);
        }
        out.end();
    }

    /**
     * Copies every kind of {@code cn} as plain reals, which JSBML reads without rounding twice or overflowing. A
     * rational stays a quotient, so that a third and two thirds add up to 1 in a proof.
     */
    private void constant() throws XMLStreamException {
        String type = String.valueOf(attribute("type"));
        if (attribute("base") != null && !"10".equals(attribute("base"))) {
            refuse("unsupported", "A number in base " + attribute("base") + " is not supported.");
        }
        StringBuilder text = new StringBuilder();
        while (in.next() != XMLStreamConstants.END_ELEMENT) {
            if (in.isStartElement()) {
                text.append(in.getLocalName().equals("sep") && type.equals("e-notation") ? 'e' : '/');
                skip();
            } else if (in.isCharacters() || in.getEventType() == XMLStreamConstants.CDATA) {
                text.append(in.getText().strip());
            }
        }
        String[] parts = text.toString().split("/", -1);
        String what = "<cn>" + text + "</cn>";
        if (type.equals("rational") && parts.length == 2) {
            out.start("apply").start("divide").end();
            for (String part : parts) {
                out.start("cn").text(number(part, what)).end();
            }
            out.end();
        } else {
            out.start("cn").text(number(text.toString(), what)).end();
        }
    }

    private String number(String text, String what) {
        if (Vocabulary.NUMBER.matcher(text).matches()) {
            return Vocabulary.write(Vocabulary.read(text));
        }
        refuse("syntax", what + " is not a number." + (text.contains(",") ? " Write it with a decimal point." : ""));
        return "1";
    }

    private void annotation(Map<String, String> facts) throws XMLStreamException {
        while (nextChild("annotation")) {
            String name = in.getLocalName();
            for (int i = 0; i < in.getAttributeCount(); i++) {
                String fact = in.getAttributeLocalName(i);
                if (Mark.NAMESPACE.equals(in.getNamespaceURI())
                        || (name.matches("symbols|distribution") && fact.equals(Mark.DEFINITION))
                        || (name.equals("initialValue") && fact.equals(Mark.COPY_OF))) {
                    facts.put(fact, in.getAttributeValue(i));
                }
            }
            skip();
        }
    }

    private boolean nextChild(String parent) throws XMLStreamException {
        while (in.next() != XMLStreamConstants.END_ELEMENT) {
            if (in.isStartElement()) {
                return true;
            } else if (in.isCharacters() && !in.isWhiteSpace() && !parent.equals("annotation")) {
                refuse("syntax", "There is stray text inside <" + parent + ">.");
            }
        }
        return false;
    }

    private void skip() throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            in.next();
            depth += in.isStartElement() ? 1 : in.isEndElement() ? -1 : 0;
        }
    }

    private @Nullable String attribute(String name) {
        String value = in.getAttributeValue(null, name);
        return value == null ? null : value.strip();
    }

    private void refuse(String code, String message) {
        if (diagnostics.size() >= MOST_FAULTS) {
            throw AnalysisException.model(code, message + " The rest of the file was not looked at.", here());
        }
        diagnostics.add(Diagnostic.error(code, message, here()));
    }

    private SourceRange here() {
        return range(in.getLocation(), in.hasName() ? in.getLocalName().length() + 1 : 0);
    }

    private static SourceRange range(Location at, int length) {
        return new SourceRange(
                Math.max(0, at.getCharacterOffset()),
                length,
                Math.max(1, at.getLineNumber()),
                Math.max(1, at.getColumnNumber()));
    }
}
