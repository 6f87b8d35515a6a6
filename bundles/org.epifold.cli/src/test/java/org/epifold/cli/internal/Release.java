package org.epifold.cli.internal;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A folder of {@code releng/released}: what one release offered, answered and wrote. */
record Release(Path folder) {
    /** For {@code releng/released/record}, which puts the released jars on the class path. */
    public static void main(String[] arguments) throws Exception {
        Release release = new Release(Path.of(arguments[0]));
        Files.write(
                release.file("contract.txt"), contractOf(Path.of(arguments[1])).lines());
        Interview interview = new Interview(release, Path.of(arguments[2]));
        List<String> answers = new ArrayList<>();
        for (String question : release.questions()) {
            answers.add("\"" + question + "\":\n  " + interview.ask(question));
        }
        Files.writeString(release.file("answers.json"), "{\n" + String.join(",\n", answers) + "\n}\n");
    }

    static List<Release> all(Path checkout) throws IOException {
        try (Stream<Path> entries = Files.list(checkout.resolve("releng/released"))) {
            return entries.filter(Files::isDirectory).sorted().map(Release::new).toList();
        }
    }

    /** The contract of the build on the class path, whose sources are in the checkout. */
    static Contract contractOf(Path checkout) throws IOException {
        Contract contract = new Contract();
        JavaContract.listAll(contract);
        EclipseContract.list(contract, checkout);
        CommandContract.list(contract);
        return contract;
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    List<String> contract() throws IOException {
        return Files.readAllLines(file("contract.txt"));
    }

    List<String> questions() throws IOException {
        return Files.readAllLines(file("questions.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    JsonObject answers() throws IOException {
        return JsonParser.parseString(Files.readString(file("answers.json"))).getAsJsonObject();
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
