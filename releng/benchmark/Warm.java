import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.api.Epifold;
import org.epifold.model.Parameter;

/** Prints two median times in seconds for a model, in a warm process: after a changed parameter, and changed text. */
public final class Warm {
    private static final long WARM_UP_NANOS = 6_000_000_000L;
    private static final int RUNS = 101;

    private Warm() {}

    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[0]);
        String text = Files.readString(file);
        Scenario scenario = Epifold.load(file).scenario();
        Parameter control = scenario.control().orElseThrow();
        // Every run has other values, or another text, so that none can be answered from the one before.
        Parameter moved = scenario.model().getParameters().stream()
                .filter(parameter -> parameter != control && !parameter.isStructural() && scenario.value(parameter) > 0)
                .findFirst()
                .orElseThrow();
        double value = scenario.value(moved);
        ModelKind analysis = ModelKind.of(scenario.model());
        System.out.println(median(i -> analysis.analyse(
                scenario.with(moved.getName(), value * (1 - 1e-7 * i)), Detail.EFFORT, Progress.NONE)));
        System.out.println(median(i -> Epifold.parse("// " + i + "\n" + text, file, Map.of(), Progress.NONE)
                .run("analyse", Options.NONE.with("certify", "off"), Progress.NONE)));
    }

    private static double median(IntFunction<Result> work) {
        int run = 0;
        long began = System.nanoTime();
        while (System.nanoTime() - began < WARM_UP_NANOS) {
            seconds(work, run++);
        }
        double[] times = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            times[i] = seconds(work, run++);
        }
        Arrays.sort(times);
        return times[RUNS / 2];
    }

    private static double seconds(IntFunction<Result> work, int run) {
        long began = System.nanoTime();
        if (!work.apply(run).complete()) {
            throw new IllegalStateException("An analysis did not finish, so its time means nothing");
        }
        return (System.nanoTime() - began) * 1e-9;
    }
}
