package org.epifold.analysis.assumptions.internal.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.assumptions.internal.terms.Piece.Factor;
import org.epifold.expression.text.Names;
import org.epifold.model.Compartment;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;
import org.epifold.model.SourceRange;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The warning {@code unbalanced}. Its data have four entries for each side that an edit can mend: the declaration whose
 * equation changes; "replace", "remove", "*" or "/"; the range of the factor to replace, remove or write after; and the
 * new factor. In that, a range between line breaks stands for the subscripts of the name that is written there, since
 * only the text knows them as {@code [k - 1]}.
 */
final class TwinWarning {
    private static final int LONGEST = 80;

    private TwinWarning() {}

    static Diagnostic of(Twins twins, Ledger ledger) {
        Piece gain = twins.gain();
        Piece loss = twins.loss();
        List<String> data = new ArrayList<>(edit(gain, twins.gained(), twins.lost(), ledger));
        data.addAll(edit(loss, twins.lost(), twins.gained(), ledger));
        SourceRange there = loss.term().place();
        return Diagnostic.warning(
                "unbalanced",
                gain.owner().getName() + " gains " + text(gain) + ", but "
                        + loss.owner().getName() + " loses "
                        + text(loss) + (there == null ? "" : " (line " + there.line() + ")")
                        + ", so individuals appear or vanish on the way. If this is one flow, give it the same rate in"
                        + " both equations.",
                gain.term().place(),
                data.toArray(String[]::new));
    }

    private static String text(Piece piece) {
        String text = Names.write(piece.rate());
        return text.length() > LONGEST ? text.substring(0, LONGEST) + " ..." : text;
    }

    private static List<String> edit(Piece piece, @Nullable Factor own, @Nullable Factor wanted, Ledger ledger) {
        Optional<Factor> place = (own != null ? Stream.of(own) : piece.factors().stream())
                .filter(factor -> isEditable(piece, factor, ledger))
                .reduce((first, second) -> second);
        String text = wanted == null ? "" : written(wanted.node(), piece);
        if (place.isEmpty() || text == null) {
            return List.of();
        }
        String action = wanted == null ? "remove" : own != null ? "replace" : wanted.divides() ? "/" : "*";
        return List.of(
                piece.owner().getDeclaredName(),
                action,
                place.get().node().getSource().toString(),
                text);
    }

    /** Whether a factor is written in the equation itself, and belongs to no other piece that is in order. */
    private static boolean isEditable(Piece piece, Factor factor, Ledger ledger) {
        Compartment owner = piece.owner();
        return isWrittenIn(owner, factor.node())
                && Stream.concat(ledger.gains(owner), ledger.losses(owner))
                        .filter(other -> other.factors().contains(factor))
                        .allMatch(other -> other.gain() == piece.gain() && ledger.isOpen(other));
    }

    private static boolean isWrittenIn(Compartment owner, Expression node) {
        SourceRange outer = owner.getEquation().getSource();
        SourceRange inner = node.getSource();
        return outer != null
                && inner != null
                && outer.offset() <= inner.offset()
                && inner.end() <= outer.end()
                && EcoreUtil.isAncestor(owner.getEquation(), node);
    }

    /** Null if it has subscripts that the equation does not show how to write. */
    private static @Nullable String written(Expression factor, Piece into) {
        List<Symbol> missing = new ArrayList<>();
        String text = Names.write(factor, symbol -> {
            if (symbol.getSubscripts().isEmpty()) {
                return Names.write(symbol);
            }
            Optional<Reference> like = references(into)
                    .filter(name -> name.getSymbol().getSubscripts().equals(symbol.getSubscripts()))
                    .findFirst();
            if (like.isEmpty()) {
                missing.add(symbol);
            }
            return Names.write(symbol.getDeclaredName())
                    + like.map(name -> "\n" + name.getSource() + "\n").orElse("");
        });
        boolean sum = factor instanceof Operation operation && operation.getOperator() == Operator.SUM;
        return !missing.isEmpty() || text.length() > 4 * LONGEST ? null : sum ? "(" + text + ")" : text;
    }

    /** The names in a piece, then those elsewhere in its equation. */
    private static Stream<Reference> references(Piece piece) {
        List<Object> nodes =
                new ArrayList<>(piece.factors().stream().map(Factor::node).toList());
        piece.owner().getEquation().eAllContents().forEachRemaining(nodes::add);
        return nodes.stream()
                .filter(Reference.class::isInstance)
                .map(Reference.class::cast)
                .filter(name -> isWrittenIn(piece.owner(), name));
    }
}
