import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.api.Epifold;
import org.epifold.api.Study;

/** The Java API at work: {@code java -cp lib/epifold.jar examples/Effort.java examples/reinfection.epi}. */
public final class Effort {
    private Effort() {}

    public static void main(String[] arguments) throws IOException {
        Study study = Epifold.load(Path.of(arguments[0]));
        for (int beta = 2; beta <= 4; beta++) {
            EradicationResult result = study.with("beta", beta).analyse();
            double effort = result.complete() ? result.eradication().effort() : Double.NaN;
            System.out.printf(Locale.ROOT, "beta = %d: effort %.3f%n", beta, effort);
        }
    }
}
