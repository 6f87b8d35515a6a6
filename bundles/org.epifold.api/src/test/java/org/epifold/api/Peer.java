package org.epifold.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;

/** A program that Epifold exports to. Its name is that of the format. */
enum Peer {
    PYTHON("python3-scipy", "m.py", List.of(Peer.PYTHON3, "-c", "import scipy"), Peer.PYTHON3),
    R("r-cran-desolve", "m.R", List.of("Rscript", "-e", "library(deSolve)"), "Rscript"),
    XPP("xppaut", "m.ode", List.of("sh", "-c", "command -v xppaut"), "xppaut", "-silent"),
    AUTO("auto-07p gfortran", "m.auto", List.of("sh", "-c", "command -v auto-07p && command -v gfortran"), "auto-07p"),
    LATEX(
            "texlive-latex-recommended",
            "m.tex",
            List.of("kpsewhich", "booktabs.sty"),
            "pdflatex",
            "-draftmode",
            "-halt-on-error",
            "-no-shell-escape"),
    // A model of populations has no units to check.
    SBML("python3-sbml5", "m.xml", List.of(Peer.PYTHON3, "-c", "import libsbml"), Peer.PYTHON3, "-c", """
            import sys, libsbml
            document = libsbml.readSBML(sys.argv[1])
            document.setConsistencyChecks(libsbml.LIBSBML_CAT_UNITS_CONSISTENCY, False)
            document.checkConsistency()
            for fault in map(document.getError, range(document.getNumErrors())):
                if fault.getSeverity() >= libsbml.LIBSBML_SEV_ERROR:
                    print(fault.getMessage())
            """);

    /** The one for which Debian installs its packages. */
    private static final String PYTHON3 = "/usr/bin/python3";

    private static final Map<Peer, Boolean> INSTALLED = new EnumMap<>(Peer.class);

    private final String packages;
    private final String file;
    private final List<String> probe;
    private final List<String> command;

    Peer(String packages, String file, List<String> probe, String... command) {
        this.packages = packages;
        this.file = file;
        this.probe = probe;
        this.command = List.of(command);
    }

    /** Exports the model, runs it in an empty folder, and returns what was printed. Skips the test if it cannot. */
    String run(Study study, Options options, Path folder) throws IOException, InterruptedException {
        // The export is made in any case, so that a refusal fails the test on every machine.
        Files.writeString(folder.resolve(file), study.export(name().toLowerCase(Locale.ROOT), options, Progress.NONE));
        if (!INSTALLED.containsKey(this)) {
            INSTALLED.put(this, isInstalled(folder));
        }
        assumeTrue(INSTALLED.get(this), "This needs Debian's " + packages + ".");
        List<String> line = new ArrayList<>(command);
        line.add(this == XPP ? 1 : line.size(), file);
        int status = status(line, folder);
        String printed = read(folder.resolve("out"));
        assertEquals(0, status, printed + read(folder.resolve("errors")));
        return printed;
    }

    private boolean isInstalled(Path folder) throws InterruptedException {
        try {
            return status(probe, folder) == 0;
        } catch (IOException absent) {
            return false;
        }
    }

    private static int status(List<String> command, Path folder) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("errors").toFile())
                .start();
        try {
            process.getOutputStream().close();
            assertTrue(process.waitFor(5, TimeUnit.MINUTES), command + " hangs");
            return process.exitValue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    /** TeX prints bytes that are not UTF-8. */
    static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
