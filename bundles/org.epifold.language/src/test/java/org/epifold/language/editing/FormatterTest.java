package org.epifold.language.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.epifold.expression.text.Names;
import org.epifold.language.ModelReader;
import org.epifold.language.internal.syntax.Kind;
import org.epifold.language.internal.syntax.Scanner;
import org.epifold.language.internal.syntax.Token;
import org.epifold.model.Expression;
import org.epifold.model.Model;
import org.epifold.model.Symbol;
import org.junit.jupiter.api.Test;

class FormatterTest {
    private static String format(String text) {
        return EpiDocument.of(text, null).format();
    }

    @Test
    void laysOutAndKeepsComments() {
        String untidy = """

                  // about it
                model   M"t" parameter c[ G,G ]=[ [1,-2] ,
                [3,4]]in[ -5,5 ]   // contacts

                index G=1 .. 2;index A={ a,b }
                for i in G
                {

                infection S [i]→I[i]:-c[i,1]*( S[i] ^ 2-I[i]² )/* why */
                +sum (j in G,
                I[j])
                      // last

                }
                dX / dt=not(1<2) flow->S[1]:1
                when t>=1{c[1,1]=2,c[1,2]=3}""";
        assertEquals("""
                // about it
                model M "t"
                parameter c[G, G] = [[1, -2],
                                     [3, 4]] in [-5, 5] // contacts

                index G = 1..2;
                index A = {a, b}
                for i in G {
                  infection S[i] → I[i] : -c[i, 1] * (S[i]^2 - I[i]²) /* why */
                      + sum(j in G,
                            I[j])
                  // last
                }
                dX/dt = not (1 < 2)
                flow -> S[1] : 1
                when t >= 1 { c[1, 1] = 2, c[1, 2] = 3 }
                """, format(untidy));
    }

    @Test
    void keepsLineEndsAndLeavesFaultyTextAlone() {
        assertEquals("let x = 1\r\nlet y = 2\r\n", format("let x=1\r\nlet y=2"));
        assertEquals("let  x = (", format("let  x = ("));
    }

    @Test
    void examplesAreFormatted() throws IOException {
        for (Path example : Samples.exampleFiles()) {
            assertEquals(Files.readString(example), format(Files.readString(example)));
        }
    }

    @Test
    void twiceIsOnceAndTheModelIsTheSame() throws IOException {
        List<String> texts = Samples.all();
        Random random = new Random(5);
        String[] gaps = {" ", " ", " ", "  \t", "\n", "\n\n\n ", " /* a\n b */ ", " // c\n", "\n/* d */"};
        for (int run = 0; run < 3 * texts.size(); run++) {
            String text = texts.get(run % texts.size());
            StringBuilder spread = new StringBuilder();
            for (Token token : Scanner.scan(text)) {
                spread.append(token.text(text))
                        .append(token.kind() == Kind.COMMENT ? "\n" : gaps[random.nextInt(gaps.length)]);
            }
            String once = format(spread.toString());
            assertEquals(once, format(once));
            assertEquals(spread.toString().replaceAll("\\s", ""), once.replaceAll("\\s", ""));
            assertEquals(meaning(text), meaning(once), once);
        }
    }

    private static List<String> meaning(String text) {
        Model model = ModelReader.scenario(text).model();
        List<String> parts = new ArrayList<>();
        model.eAllContents().forEachRemaining(part -> {
            if (part instanceof Symbol symbol) {
                parts.add(symbol.getName() + symbol.getDescription());
            } else if (part instanceof Expression expression && !(part.eContainer() instanceof Expression)) {
                parts.add(Names.write(expression));
            }
        });
        return parts;
    }
}
