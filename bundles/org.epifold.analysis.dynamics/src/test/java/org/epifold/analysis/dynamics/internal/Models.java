package org.epifold.analysis.dynamics.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.epifold.analysis.Options;
import org.epifold.analysis.Scenario;
import org.epifold.language.ModelReader;

/** Models and options for tests. */
public final class Models {
    public static final Path EXAMPLES = Path.of(System.getProperty("epifold.root"), "examples");

    private Models() {}

    public static String text(String example) {
        try {
            return Files.readString(EXAMPLES.resolve(example + ".epi"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Scenario example(String name) {
        return of(text(name));
    }

    public static Scenario of(String text) {
        return ModelReader.scenario(text);
    }

    /** From a command line such as {@code --until 10 --points 6}. */
    public static Options options(String line) {
        Options options = Options.NONE;
        for (String option : line.split("--", -1)) {
            String[] parts = option.strip().split(" ", 2);
            options = parts[0].isEmpty() ? options : options.with(parts[0], parts[parts.length - 1]);
        }
        return options;
    }

    public static void assertClose(double expected, double actual, double relative) {
        assertEquals(expected, actual, relative * Math.abs(expected));
    }

    /** The critical contact rate of Safan et al., eq. 5. */
    public static double criticalBeta(double r, double alpha, double mu) {
        return r <= 1 + mu / alpha ? alpha + mu : Math.pow(Math.sqrt(mu * (r - 1)) + Math.sqrt(alpha), 2) / r;
    }

    /** An endemic equilibrium of their model, eqs. 2 and 3: the upper one for a sign of 1, the lower for -1. */
    public static double[] endemic(double beta, double r, double alpha, double mu, int sign) {
        double a = r * beta * beta;
        double b = (r * mu - r * beta + alpha + mu) * beta;
        double c = mu * (alpha + mu - beta);
        double infected = (-b + sign * Math.sqrt(b * b - 4 * a * c)) / (2 * a);
        return new double[] {mu / (mu + beta * infected), infected, alpha * infected / (mu + r * beta * infected)};
    }
}
