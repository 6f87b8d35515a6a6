package org.epifold.language.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.epifold.analysis.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each fault, added to a sound model, gives one diagnostic: its code, its range (« to ») and its words. */
class DiagnosticsTest {
    private static final String GROUPS = "index G = 1..3 parameter x[G] = 1\n";
    private static final String AGES = """
            age structure up to 50 {
              births = 1
              mortality(a) = 0.1
              removal(tau, a) = 0.1
              transmission(a, b, tau) = 1
              contacts(P) = 1
            }
            """;

    static Stream<Arguments> faultsOfForm() {
        return Stream.of(
                fault(
                        "syntax",
                        "let x = 1 «+»",
                        "Expected a number, a name or \"(\" after \"+\", but the statement ends there."),
                fault("syntax", "let x = (1 + «S»", "Expected \")\" after S"),
                fault("syntax", "let x = 1 + S«)»", "the end of the statement"),
                fault(
                        "syntax",
                        "flow S -> R «mu» * S",
                        "Expected \":\" after R, but found mu. For example: flow I -> R : gamma * I"),
                fault("syntax", "flow S «R» : mu * S", "Expected \"->\""),
                fault("syntax", "flow S -> R «=» mu * S", "Expected \":\""),
                fault("syntax", "flow S «-» R : mu * S", "Expected \"->\""),
                fault("syntax", "parameter «k»", "Expected \"=\""),
                fault("syntax", "parameter «=» 1", "Expected a name"),
                fault("syntax", "parameter birth «rate» = 1", "Expected \"=\" after birth"),
                fault("syntax", "parameter k = 1«,» j = 2", "the end of the statement"),
                fault("syntax", "infected «E» = 1", "Expected \"compartment\""),
                fault("syntax", "«paramter» k = 1\nlet x = k", "Did you mean parameter?"),
                fault("syntax", "let y = 2\n«Compartment» E", "Did you mean compartment?"),
                fault("syntax", "«S» -> R : mu * S", "starts with the word flow"),
                fault("syntax", "«k» = 1\nlet x = k", "start the line with parameter"),
                fault("syntax", "parameter «age» = 1", "`age`"),
                fault("syntax", "let x = 2 * «time»", "time is a reserved word"),
                fault("syntax", "parameter k = 1 in «(»0, 2)", "square brackets"),
                fault("syntax", "let x = if(t «=» 1, 2, 3)", "write =="),
                fault("syntax", "when t «=» 1 { beta = 0 }", "write =="),
                fault("syntax", "let x = 1 «\"rate»", "never closed"),
                fault("syntax", "«/*» note", "never closed"),
                fault("syntax", "«# a note, with words»", "starts with //"),
                fault("syntax", "let x = 5«%»", "0.05 for 5%"),
                fault("syntax", "let x = 5«.»", "needs a digit"),
                fault("syntax", "let x = «√»S", "U+221A"),
                fault("syntax", "for i in 1..2 «{»\nflow S -> : i * S", "never closed"),
                fault("syntax", "for i in 1..«2»\nflow S -> : i * S\n}", "\"{\""),
                fault("syntax", "«}»", "closes no block"),
                fault("syntax", "for i in 1..2 { «let x = i» }", "N[i in Group]"),
                fault("syntax", "when t > 1 { «flow S -> : S» }", "An event holds only new values"),
                fault("syntax", "let x = «new(S)»", "only in an equation"),
                fault("syntax", "let x = «S(t)»", "without (t)"),
                fault("syntax", "«flow -> : 1»", "at least one side"),
                fault("missing-operator", "let x = «beta S I»", "between beta and S. To multiply, write *"),
                fault("missing-operator", "let x = «2 mu»", "*"),
                fault("missing-operator", "let x = «2mu»", "*"),
                fault("missing-operator", "let x = «beta (S + I)»", "*"),
                fault("missing-operator", "let x = (S + I«)(»S + R)", "*"),
                fault("missing-operator", "let x = «1 000»", "without spaces"),
                fault("missing-operator", "compartment E\nE' = «beta S I»\ncompartment F\ndF/dt = 0", "*"),
                fault("decimal-comma", "parameter k = «0,2»", "decimal point: 0.2"),
                fault("decimal-comma", "parameter k = «1,000,000»", "1000000"),
                fault("decimal-comma", "parameter k = 1 in [«0,5», 2]", "0.5"),
                fault("decimal-comma", "let x = exp(-«0,2» * S)", "0.2"),
                fault("decimal-comma", "disease-free S = «0,5»", "0.5"),
                fault("decimal-comma", "when t > 1 { beta = «0,1» }", "0.1"));
    }

    static Stream<Arguments> faultsOfMeaning() {
        return Stream.of(
                fault("unknown-name", "let x = «gama» + gama", "Did you mean gamma?"),
                fault("unknown-name", "let x = «betaSI»", "beta * S * I"),
                fault("unknown-name", "let x = «sqr»(S)", "Did you mean sqrt?"),
                fault("unknown-name", "flow S -> «Vaccinated» : mu * S", "Declare it as a compartment"),
                fault("unknown-name", GROUPS + "let y = x[«k»]", "the variable of a for or a sum"),
                fault("duplicate-name", "let «gamma» = 1", "already a parameter, declared on line 2"),
                fault("duplicate-name", "«S»' = 0", "flows or an equation, not both"),
                fault("duplicate-name", "compartment E\nfor i in 1..3 { «E»' = 0 }", "only one"),
                fault("duplicate-name", "«control mu»", "already given on line 13"),
                fault("duplicate-name", "index A = {a, b, «a»}", "twice"),
                fault("duplicate-name", "let x = sum(i in 1..2, sum(«i» in 1..2, i))", "already a subscript variable"),
                fault(
                        "cyclic-definition",
                        "let «x» = y let y = z let z = x",
                        "x, y and z are defined in terms of each other"),
                fault("cyclic-definition", "compartment «A» = 1 - B compartment B = 1 - A", "A and B"),
                fault("cyclic-definition", "parameter «x»[i in 1..9] = x[i]", "itself"),
                fault("cyclic-definition", "function «f»(x) = g(x) function g(x) = f(x)", "cannot be recursive"),
                fault("cyclic-definition", "index «A» = 1..n parameter n = sum(i in A, 1)", "itself"),
                fault("cyclic-definition", "parameter «m» = n parameter n = m index A = 1..n", "m and n"),
                fault("index-out-of-range", GROUPS + "let y[i in G] = «x[i + 1]»", "when i is 3: G runs from 1 to 3"),
                fault("index-out-of-range", GROUPS + "for i in 1..9 { flow S -> : «x[i]» * S }", "when i is 4"),
                fault("index-out-of-range", GROUPS + "index A = {a} let y = «x[a]»", "no subscript a"),
                fault("index-out-of-range", "index A = 1..«2.5»", "whole number"),
                fault("wrong-shape", GROUPS + "let y = «x»", "takes 1 subscript, but has none"),
                fault("wrong-shape", GROUPS + "let y = «x(1)»", "square brackets"),
                fault("wrong-shape", GROUPS + "let y = «G»", "is an index, not a value"),
                fault("wrong-shape", GROUPS + "parameter y[G] = «[1, 2]»", "has 2 items, but y needs 3"),
                fault("wrong-shape", GROUPS + "parameter y[G, G] = [«1», 2, 3]", "a list over G"),
                fault("wrong-shape", "parameter y = «[1, 2]»", "has no index"),
                fault("wrong-shape", "let y = «max()»", "takes 1 argument"),
                fault("wrong-shape", "flow «mu» -> S : 1", "mu is a parameter, but a compartment is needed"),
                fault("wrong-shape", "let N = S + I parameter y = «N»", "cannot depend on the compartment S"),
                fault("wrong-shape", "parameter y = sin(«t»)", "Declare it with let"),
                fault("wrong-shape", "index A = 1..«S»", "cannot depend on the compartment S"),
                fault(
                        "wrong-shape",
                        "parameter n = 2 index A = 1..n when t > 1 { «n = 3» }",
                        "an event cannot change it"),
                fault("not-a-number", "let y = «1e999»", "too large"),
                fault("too-large", "index A = «1..2e9»", "2,000,000,000 members, but the limit is 50,000"),
                Arguments.of("wrong-shape", "«age structure up to 50» { births = 1 }", "mortality(a) = ..."),
                Arguments.of(
                        "wrong-shape", AGES.replace("removal(tau, a)", "«removal(a, tau)»"), "Write removal(tau, a)"),
                Arguments.of("wrong-shape", AGES + "compartment «S»", "in place of compartments"),
                Arguments.of("unknown-name", AGES.replace("births", "«birth»"), "Did you mean births?"),
                Arguments.of("duplicate-name", AGES.replace("}", "«births» = 2 }"), "twice"));
    }

    private static Arguments fault(String code, String lines, String words) {
        return Arguments.of(code, Models.SIR + lines + "\n", words);
    }

    @ParameterizedTest(name = "{0}: {2}")
    @MethodSource({"faultsOfForm", "faultsOfMeaning"})
    void oneFaultGivesOneError(String code, String marked, String words) {
        List<Diagnostic> errors = Models.errors(marked.replaceAll("[«»]", ""));
        String told = marked.replace(Models.SIR, "") + errors;
        assertEquals(List.of(code), errors.stream().map(Diagnostic::code).toList(), told);
        assertEquals(marked.indexOf('«'), errors.get(0).range().offset(), told);
        assertEquals(marked.indexOf('»') - 1, errors.get(0).range().end(), told);
        assertTrue(errors.get(0).message().contains(words), told);
    }

    @Test
    void faultsInSeveralStatementsAreAllTold() {
        String text = Models.SIR
                .replace("0.2", "0,2")
                .replace("beta * S * I", "beta S I")
                .replace("mu * R", "mue * R");
        assertEquals(
                List.of("2:19 decimal-comma", "8:20 missing-operator", "12:13 unknown-name"),
                Models.errors(text.replace("\n", "\r\n")).stream()
                        .map(error -> error.range().line() + ":" + error.range().column() + " " + error.code())
                        .toList());
    }

    @Test
    void unusedIsJudgedByDeclaration() {
        String text = Models.SIR + GROUPS
                + "let y = x[1]\nparameter z[i in G] = if(i > 1, z[i - 1], 1) index H = 1..2 function f(x) = x";
        List<Diagnostic> found = Models.read(text).diagnostics();
        assertEquals(
                List.of("z", "H", "f"),
                found.stream()
                        .map(one ->
                                text.substring(one.range().offset(), one.range().end()))
                        .toList());
        assertTrue(found.stream().allMatch(one -> one.code().equals("unused") && !one.isError()));
        assertTrue(found.get(1).message().startsWith("Nothing refers to the index H."));
    }
}
