package org.epifold.analysis.symbolic.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.epifold.analysis.Block;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.symbolic.Certificate;
import org.epifold.analysis.symbolic.Formula;
import org.epifold.analysis.symbolic.ProofResult;

/** The verdict of {@code prove}, and the steps of its proof. */
public final class ProofSummary {
    private ProofSummary() {}

    public static List<Block> of(ProofResult result) {
        Certificate certificate = result.certificate();
        Equilibrium witness = result.witness();
        ProofResult.Condition condition = result.condition();
        double r0 = result.r0();
        List<Block> blocks = new ArrayList<>();
        if (certificate != null) {
            String starts =
                    certificate.startTotals().isEmpty() ? "" : " with " + Spelling.list(certificate.startTotals());
            blocks.add(new Block.Verdict("Proved: the infection dies out from every start" + starts + "."));
            steps(certificate, blocks);
        } else if (witness != null) {
            blocks.add(new Block.Verdict("Refuted: the infection does not die out from every start. R0 is "
                    + Numerals.format(r0, 4) + ", and this state is an endemic equilibrium."));
            blocks.add(new Block.Table(
                    List.of("Compartment", "Value"),
                    witness.state().asMap().entrySet().stream()
                            .map(entry -> List.of(entry.getKey(), Numerals.format(entry.getValue())))
                            .toList()));
            blocks.add(new Block.Paragraph("It was found numerically, with a relative residual of "
                    + Numerals.format(witness.residual(), 2) + "."));
        } else {
            blocks.add(new Block.Verdict(
                    "Undecided: there is no proof that the infection dies out, because " + result.reason() + "."));
            blocks.add(new Block.Caution((Double.isNaN(r0)
                            ? ""
                            : "R0 is " + Numerals.format(r0, 4) + (r0 > 1 ? ", so the infection can invade. " : ". "))
                    + (result.complete()
                            ? "A numerical search found no endemic equilibrium, which does not show that none exists."
                            : "The work did not finish.")));
        }
        result.notes().forEach(note -> blocks.add(1, new Block.Caution(note)));
        if (condition != null) {
            blocks.add(new Block.Heading("When the argument holds"));
            String provided =
                    condition.provided().isEmpty() ? "" : ", given " + Spelling.list(condition.provided()) + ",";
            blocks.add(
                    new Block.Paragraph("The infection dies out" + provided + " whenever this holds; the left side is "
                            + Numerals.format(condition.value(), 4) + " at the present values."));
            blocks.add(new Block.Formula(
                    condition.radius().text() + " < 1", condition.radius().latex() + " < 1"));
        }
        return blocks;
    }

    private static void steps(Certificate proof, List<Block> blocks) {
        section(blocks, "For some value of each new symbol, which is not negative:", proof.slacks());
        section(
                blocks,
                "As time goes on, every solution that stays non-negative comes as near as one likes to these bounds:",
                proof.bounds());
        section(blocks, "There, the rates that are not linear are bounded per infected individual:", proof.rates());
        if (proof.method() == Certificate.Method.EXHAUSTION) {
            section(
                    blocks,
                    "Nothing refuels the outbreak. In exact arithmetic,",
                    List.of(proof.function(), proof.inequality()));
            blocks.add(new Block.Paragraph("The function is never negative, so the integral of the infected is finite."
                    + " They leave at fixed rates per head, so they tend to 0."));
            return;
        }
        blocks.add(new Block.Paragraph(
                "So the infected x = (" + String.join(", ", proof.weights().keySet()) + ") obey x' <= M x, with"));
        blocks.add(Formula.matrix(proof.matrix()).named("M", "M"));
        section(
                blocks,
                "In exact arithmetic this linear Lyapunov function then falls to 0:",
                List.of(proof.function(), proof.inequality()));
    }

    private static void section(List<Block> blocks, String lead, List<Formula> lines) {
        if (!lines.isEmpty()) {
            blocks.add(new Block.Paragraph(lead));
            lines.forEach(line -> blocks.add(new Block.Formula(line.text(), line.latex())));
        }
    }
}
