package org.epifold.language.editing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.epifold.language.internal.syntax.Scanner;
import org.epifold.language.internal.syntax.Token;

/** The examples, and the two texts that the tests of the language itself use. */
final class Samples {
    private static final Path ROOT = Path.of(System.getProperty("epifold.root"));

    static final String SOUND = read(ROOT.resolve("bundles/org.epifold.language/src/test/resources/sound.epi"));
    static final String RARITIES = read(ROOT.resolve("bundles/org.epifold.language/src/test/resources/rarities.epi"));

    private Samples() {}

    static List<Path> exampleFiles() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".epi"))
                    .sorted()
                    .toList();
        }
    }

    /** The texts of the examples, and that with the rare statements often enough to count. */
    static List<String> all() throws IOException {
        return Stream.concat(exampleFiles().stream().map(Samples::read), Collections.nCopies(10, RARITIES).stream())
                .toList();
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A text with some of its tokens dropped, swapped, repeated or moved. */
    static String mutate(String text, Random random) {
        List<String> pieces = new ArrayList<>();
        int end = 0;
        for (Token token : Scanner.scan(text)) {
            pieces.add(text.substring(end, token.end()) + " ");
            end = token.end();
        }
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            int at = random.nextInt(pieces.size() - 1);
            switch (random.nextInt(5)) {
                case 0 -> pieces.remove(at);
                case 1 -> Collections.swap(pieces, at, at + 1);
                case 2 -> pieces.add(at, pieces.get(at));
                case 3 -> pieces.set(at, pieces.get(random.nextInt(pieces.size())));
                default -> Collections.swap(pieces, at, random.nextInt(pieces.size()));
            }
        }
        return String.join("", pieces);
    }
}
