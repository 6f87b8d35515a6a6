package org.epifold.analysis.eradication.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.epifold.analysis.Block;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Range;
import org.epifold.analysis.eradication.Certificate;
import org.epifold.analysis.eradication.Certificate.Obstacle;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Evidence;

/** What was proved, in words. */
public final class CertificateText {

    private CertificateText() {}

    /** The line for a result, whose advice may say more than was proved. */
    static String verdict(EradicationResult result) {
        boolean atEndOnly = result.certificate().eradication() == Evidence.CERTIFIED
                && result.eradication().is(Eradication.Reason.UNREACHABLE);
        return verdict(result.certificate()) + (atEndOnly ? " Other values were only searched." : "");
    }

    /** One line for the verdict. */
    public static String verdict(Certificate certificate) {
        Obstacle obstacle = certificate.obstacle();
        if (obstacle == null) {
            return "Certified: it is proved that no endemic equilibrium was missed at the present values"
                    + (certificate.enclosure() != null
                            ? " or past the critical one."
                            : ", and whether one exists at the end of the range.");
        }
        String part = certificate.equilibria() == Evidence.CERTIFIED
                ? "The equilibria are certified, the effort is not: "
                : certificate.eradication() == Evidence.CERTIFIED
                        ? "The effort is certified, the equilibria are not: "
                        : "Not certified: ";
        return obstacle == Obstacle.NO_EFFORT && certificate.equilibria() == Evidence.CERTIFIED
                ? "The equilibria are certified."
                : part + reason(obstacle) + ".";
    }

    static String reason(Obstacle obstacle) {
        String vain = "; --certify full would not help";
        return switch (obstacle) {
            case NOT_ASKED -> "no proof has been tried";
            case KIND -> "there is no proof for this kind of model";
            case WORK -> "the proof needs more work; --certify full may finish it";
            case LIMIT -> "the proof reached its limit of work";
            case UNKNOWNS -> "there are too many forces of infection" + vain;
            case FUNCTION -> "a rate holds a function that has no sharp bounds here, or is nested too deeply" + vain;
            case STRUCTURE -> "the forces of infection and the totals do not fix the state" + vain;
            case UNBOUNDED -> "no bound on the populations was found" + vain;
            case SINGULAR ->
                "the equations are singular to within rounding, as they are exactly at a fold, a threshold or a jump"
                        + vain;
            case NO_EQUILIBRIUM -> "it rests on R0 or on the limit of a branch, which are computed in floating point";
            case NO_EFFORT -> "there is no effort to certify";
        };
    }

    /** The claims, what they assume and how they were proved, as for an appendix. Empty if there are none. */
    static List<Block> theorem(EradicationResult result) {
        Certificate certificate = result.certificate();
        List<String> claims = new ArrayList<>();
        int count = result.equilibria().size();
        if (certificate.equilibria() == Evidence.CERTIFIED) {
            claims.add("At the present values there "
                    + (count > 1
                            ? "are exactly " + count + " endemic equilibria."
                            : count == 1 ? "is exactly one endemic equilibrium." : "is no endemic equilibrium."));
        }
        Control control = result.control();
        if (certificate.eradication() == Evidence.CERTIFIED && control != null) {
            claims.add(effort(result, control.name()));
        }
        if (claims.isEmpty() || certificate.unknowns() == 0) {
            return List.of();
        }
        String unknowns = certificate.unknowns() == 1 ? "one unknown" : certificate.unknowns() + " unknowns";
        return List.of(
                new Block.Heading("What was proved"),
                new Block.Paragraph(String.join(" ", claims)),
                new Block.Paragraph("An endemic equilibrium has no negative compartment, and some"
                        + " infected; compartments that only accumulate are left out. Parameters are the decimal"
                        + " numbers given, rounded if they have more than 15 digits,"
                        + " and a closed population has the total of its start"
                        + " values. The equations were reduced to a"
                        + " fixed point in " + unknowns
                        + ", which the balance of each population bounds. That region was searched by"
                        + " branch and bound in interval arithmetic with outward rounding,"
                        + " with Krawczyk's test for existence and"
                        + " uniqueness. R0 and stability are computed in floating"
                        + " point, and cycles are not ruled out."));
    }

    private static String effort(EradicationResult result, String name) {
        Range enclosure = result.certificate().enclosure();
        boolean raise = result.eradication().raise();
        String lower = Numerals.exact(result.search().lower());
        String upper = Numerals.exact(result.search().upper());
        if (enclosure == null) {
            return result.eradication().is(Eradication.Reason.UNREACHABLE)
                    ? "One exists at " + name + " = " + (raise ? upper : lower) + "."
                    : "None exists for " + name + " from " + lower + " to " + upper + ".";
        }
        String below = Numerals.exact(enclosure.lower());
        String above = Numerals.exact(enclosure.upper());
        // A critical value at the end of the range leaves no part of the range beyond the enclosure.
        boolean room = raise
                ? enclosure.upper() < result.search().upper()
                : enclosure.lower() > result.search().lower();
        return "None exists for " + name
                + (room
                        ? " from " + (raise ? above + " to " + upper : lower + " to " + below)
                        : " = " + (raise ? above : below))
                + ", and one exists at " + name + " = " + (raise ? below : above) + ".";
    }
}
