package org.epifold.cli.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.Contribution;
import org.epifold.analysis.Exporter;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.extension.Contributions;
import org.epifold.api.Epifold;

/** Puts the questions of a release to the build on the class path. A question may use the files of those before it. */
record Interview(Release release, Path scratch) {
    /** The relative difference that the question allows. The manual promises 1e-8 unless it says otherwise. */
    static double accuracy(String question) {
        String[] parts = question.split(" ~ ");
        return parts.length == 1 ? 1e-8 : Double.parseDouble(parts[1]);
    }

    /** The exit status and what was printed, with no path of this machine. */
    JsonObject ask(String question) throws Exception {
        List<String> words =
                Stream.of(question.split(" ~ ")[0].split(" ")).map(this::placed).toList();
        Run run =
                switch (words.get(0)) {
                    case "client" -> client(Path.of(words.get(1)));
                    case "plug-in" -> plugin(Path.of(words.get(1)));
                    default -> Run.of(words.toArray());
                };
        JsonObject answer = new JsonObject();
        answer.addProperty("status", run.status());
        if (run.out().startsWith("{")) {
            answer.add("json", condensed(run.json()));
            JsonElement output = run.json().get("output");
            if (output != null) {
                answer.add("content", content(Path.of(output.getAsString())));
            }
        } else {
            answer.add("csv", cells(run.out()));
        }
        return answer;
    }

    private String placed(String word) {
        String name = word.substring(1);
        return switch (word.charAt(0)) {
            case '@' -> release.file(name).toString();
            case '>' -> scratch.resolve(name).toString();
            default -> word;
        };
    }

    private Run client(Path model) throws ReflectiveOperationException, IOException {
        URL[] jar = {release.file("client.jar").toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(jar, Interview.class.getClassLoader())) {
            @SuppressWarnings("unchecked")
            Function<Path, Object> client = (Function<Path, Object>)
                    loader.loadClass("Client").getConstructor().newInstance();
            return telling(client.apply(model));
        }
    }

    /** What the contributions of the release's plug-in make of a model. */
    private Run plugin(Path model) throws IOException {
        Contributions installed = new Contributions(List.of(release.file("plugin.jar")));
        Scenario scenario = Epifold.load(model).scenario();
        Map<String, Object> told = new TreeMap<>();
        for (Analysis analysis : installed.analyses()) {
            if (isForeign(analysis)) {
                told.put(
                        analysis.id(),
                        analysis.run(scenario, Options.NONE, Progress.NONE).data());
            }
        }
        for (Exporter exporter : installed.exporters()) {
            if (isForeign(exporter)) {
                told.put(
                        exporter.id(),
                        exporter.export(scenario, Options.NONE, Progress.NONE)
                                .lines()
                                .toList());
            }
        }
        told.put("faults", installed.faults());
        return telling(told);
    }

    private static boolean isForeign(Contribution contribution) {
        return !contribution.getClass().getName().startsWith("org.epifold.");
    }

    private static Run telling(Object told) {
        return new Run(0, JsonText.of(Map.of("told", told), List.of()), "");
    }

    private JsonElement condensed(JsonElement value) {
        if (value instanceof JsonObject object) {
            object.asMap()
                    .replaceAll((key, member) -> key.equals("points") && object.has("kind")
                            ? extent(member.getAsJsonArray())
                            : condensed(member));
        } else if (value instanceof JsonArray array) {
            array.asList().replaceAll(this::condensed);
        } else if (value instanceof JsonPrimitive text && text.isString()) {
            // Of a whole page, such as help or an export, the first line is enough to show its type.
            String neutral = text.getAsString()
                    .replaceFirst("(?s)\n.*", "")
                    .replace(release.folder() + File.separator, "@")
                    .replace(scratch + File.separator, ">");
            return new JsonPrimitive(neutral.startsWith("@") ? neutral.replace('\\', '/') : neutral);
        }
        return value;
    }

    /** Where the points of a curve fall depends on the steps taken, so only its extent on each axis is kept. */
    private static JsonArray extent(JsonArray points) {
        JsonArray extent = new JsonArray();
        for (int axis : new int[] {0, 1}) {
            DoubleSummaryStatistics values = points.asList().stream()
                    .mapToDouble(point -> point.getAsJsonArray().get(axis).getAsDouble())
                    .summaryStatistics();
            extent.add(values.getMin());
            extent.add(values.getMax());
        }
        return extent;
    }

    /** The cells of a table, and of any other file only that it is not empty. */
    private static JsonElement content(Path file) throws IOException {
        return file.toString().endsWith(".csv")
                ? cells(Files.readString(file))
                : new JsonPrimitive(Files.size(file) > 0);
    }

    private static JsonArray cells(String csv) {
        JsonArray rows = new JsonArray();
        for (String line : csv.lines().toList()) {
            JsonArray row = new JsonArray();
            for (String cell : line.split(",", -1)) {
                row.add(cell.matches("-?\\d.*") ? JsonParser.parseString(cell) : new JsonPrimitive(cell));
            }
            rows.add(row);
        }
        return rows;
    }
}
