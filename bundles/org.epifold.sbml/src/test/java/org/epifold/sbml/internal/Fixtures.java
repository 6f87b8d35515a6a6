package org.epifold.sbml.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.assumptions.ForeignModels;
import org.epifold.analysis.dynamics.TimeSeries;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.reading.Reading;
import org.epifold.model.Compartment;
import org.epifold.model.Model;
import org.epifold.model.Symbol;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.text.parser.ParseException;

/** Files for the tests, and the ways to run them. */
final class Fixtures {
    static final Path ROOT =
            Path.of(System.getProperty("epifold.root", "../..")).toAbsolutePath();

    private Fixtures() {}

    /** A folder of other people's SBML, which is not part of the checkout; skips the test if it is missing. */
    static Path shared(String folder) {
        Path path = Path.of(
                System.getenv()
                        .getOrDefault(
                                "EPIFOLD_SBML", ROOT.resolve("../shared/sbml").toString()),
                folder);
        assumeTrue(Files.isDirectory(path), () -> path + " is missing; EPIFOLD_SBML can name the folder that holds it");
        return path;
    }

    static List<Path> files(Path folder, int depth, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(folder, depth)) {
            return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
        }
    }

    /** The columns of a table of numbers, the first of which is named time. */
    static Map<String, double[]> columns(Path csv) throws IOException {
        List<String[]> rows = Files.readAllLines(csv).stream()
                .filter(line -> !line.isBlank())
                .map(line -> line.strip().split("\\s*,\\s*"))
                .toList();
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (int c = 0; c < rows.get(0).length; c++) {
            int column = c;
            columns.put(
                    c == 0 ? "time" : rows.get(0)[c],
                    rows.stream()
                            .skip(1)
                            .mapToDouble(row -> Vocabulary.read(row[column]))
                            .toArray());
        }
        return columns;
    }

    static Reading read(Path file, String... infected) throws IOException {
        return ForeignModels.read(
                new SbmlImporter(),
                file,
                Options.NONE.with("infected", String.join(",", infected)),
                Map.of(),
                Progress.NONE);
    }

    static Reading read(String xml, String... infected) throws IOException {
        Path file = Files.createTempFile("model", ".xml");
        try {
            return read(Files.writeString(file, xml), infected);
        } finally {
            Files.delete(file);
        }
    }

    static Scenario scenario(Reading read) {
        return Objects.requireNonNull(read.usable(), () -> read.diagnostics().toString());
    }

    static TimeSeries simulate(Scenario scenario, double[] times, Collection<String> outputs) {
        TimeSeries series = TimeSeries.of(scenario, scenario.start(), times, List.copyOf(outputs), Progress.NONE);
        assertTrue(series.complete(), () -> series.diagnostics().toString());
        return series;
    }

    static double r0(Scenario scenario) {
        return ModelKind.of(scenario.model())
                .analyse(scenario, Detail.EFFORT, Progress.NONE)
                .r0();
    }

    static List<String> infected(Model model) {
        return model.getCompartments().stream()
                .filter(Compartment::isInfected)
                .map(Symbol::getName)
                .toList();
    }

    /** A level 3 file with the species S, I, R and V in a cell of size 1. What is given starts on line 10. */
    static String document(String rest) {
        return """
                <sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
                <model id="m">
                <listOfCompartments><compartment id="cell" size="1" constant="true"/></listOfCompartments>
                <listOfSpecies>
                <species id="S" compartment="cell" initialAmount="99" constant="false"/>
                <species id="I" compartment="cell" initialAmount="1" constant="false"/>
                <species id="R" compartment="cell" initialAmount="0" constant="false"/>
                <species id="V" compartment="cell" initialAmount="0" constant="false"/>
                </listOfSpecies>
                %s
                </model></sbml>
                """.formatted(rest);
    }

    /** Each as in {@code S + I -> I + I : 2 * S * I}. */
    static String reactions(String... reactions) {
        StringBuilder xml = new StringBuilder("<listOfReactions>");
        for (int r = 0; r < reactions.length; r++) {
            String[] parts = reactions[r].split("->|:", -1);
            xml.append("<reaction id=\"r" + r + "\" reversible=\"true\">");
            for (int side = 0; side < 2; side++) {
                String list = side == 0 ? "listOfReactants>" : "listOfProducts>";
                xml.append(Arrays.stream(parts[side].split("\\+"))
                        .filter(species -> !species.isBlank())
                        .map(species -> "<speciesReference species=\"" + species.strip() + "\" stoichiometry=\"1\"/>")
                        .collect(Collectors.joining("", "<" + list, "</" + list)));
            }
            xml.append("<kineticLaw>" + math(parts[2]) + "</kineticLaw></reaction>");
        }
        return xml + "</listOfReactions>";
    }

    /** MathML on one line, from JSBML's formula syntax. */
    static String math(String formula) {
        try {
            return "<math xmlns=\"" + Vocabulary.MATHML + "\">" + content(ASTNode.parseFormula(formula)) + "</math>";
        } catch (ParseException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private static String content(ASTNode node) {
        String operands = node.getChildren().stream().map(Fixtures::content).collect(Collectors.joining());
        return switch (node.getType()) {
            case NAME -> "<ci>" + node.getName() + "</ci>";
            case NAME_TIME -> "<csymbol definitionURL=\"" + Vocabulary.SYMBOLS + "time\">t</csymbol>";
            case INTEGER, REAL -> "<cn>" + node.getReal() + "</cn>";
            case FUNCTION -> "<apply><ci>" + node.getName() + "</ci>" + operands + "</apply>";
            default ->
                "<apply><" + node.getType().name().replaceAll(".*_", "").toLowerCase(Locale.ROOT) + "/>" + operands
                        + "</apply>";
        };
    }
}
