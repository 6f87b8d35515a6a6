package org.epifold.sbml.internal;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The unit of time, which labels axes. SBML never converts between units, so no other one matters. */
final class TimeUnits {
    /** A year has 365 days in some files and 365.25 in others, which is within this share. */
    private static final double SAME_LENGTH = 1e-3;

    /** Stands among a model's facts for the id of the unit that it measures time in. */
    static final String CHOSEN = "timeUnits";

    /** Stands among a model's facts for the word for that unit; empty if it is defined and has none. */
    private static final String DEFINED = "definedTimeUnit";

    /** Stands among a model's facts for the word that it was exported with. */
    static final String WORD = "timeUnit";

    static final Map<String, Double> SECONDS =
            Map.of("second", 1.0, "minute", 60.0, "hour", 3600.0, "day", 86400.0, "week", 604800.0, "year", 31557600.0);

    private TimeUnits() {}

    /** The word for a model's unit. The exported one counts only where the file defines none. */
    static Optional<String> word(Mark model) {
        String defined = model.has(CHOSEN, "second") ? "second" : model.get(DEFINED);
        return Optional.ofNullable(defined == null ? model.get(WORD) : defined).filter(word -> !word.isEmpty());
    }

    /** Reads a {@code listOfUnitDefinitions} to its end, and notes the word for the chosen unit if it has one. */
    static void read(XMLStreamReader in, Map<String, String> facts) throws XMLStreamException {
        boolean chosen = false;
        for (int depth = 1; depth > 0; ) {
            in.next();
            depth += in.isStartElement() ? 1 : in.isEndElement() ? -1 : 0;
            if (in.isStartElement() && in.getLocalName().equals("unitDefinition")) {
                chosen = Objects.equals(in.getAttributeValue(null, "id"), facts.get(CHOSEN));
            } else if (chosen && in.isStartElement() && "second".equals(in.getAttributeValue(null, "kind"))) {
                double seconds = number(in, "multiplier", 1) * Math.pow(10, number(in, "scale", 0));
                facts.put(DEFINED, "");
                SECONDS.forEach((word, length) -> {
                    if (Math.abs(seconds / length - 1) < SAME_LENGTH) {
                        facts.put(DEFINED, word);
                    }
                });
            }
        }
    }

    private static double number(XMLStreamReader in, String attribute, double otherwise) {
        String text = in.getAttributeValue(null, attribute);
        return text != null && Vocabulary.NUMBER.matcher(text).matches() ? Vocabulary.read(text) : otherwise;
    }
}
