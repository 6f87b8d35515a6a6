package org.epifold.language.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as spreadsheets save them give the same values, or a message with the cause. */
class TableTest {
    private static final String MATRIX =
            "index Age = {child, young_adult} parameter c[Age, Age] = csv(\"data\\t.csv\")";
    private static final String NUMBERED = "index G = 1..2 parameter c[G, G] = csv(\"data/t.csv\")";
    private static final String VECTOR = "index Age = {child, teen, adult} parameter c[Age] = csv(\"data/t.csv\")";

    @TempDir
    Path folder;

    private Reading read(String model, String table, Charset charset) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("data")).resolve("t.csv"), table, charset);
        return ModelReader.read(Files.writeString(folder.resolve("m.epi"), model), Map.of());
    }

    private void assertValues(String model, String table, double... expected) throws IOException {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            Scenario scenario = read(model, table, charset).scenario();
            assertArrayEquals(
                    expected,
                    scenario.model().getParameters().stream()
                            .mapToDouble(scenario::value)
                            .toArray(),
                    table);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5,2\n0.25,4000",
                "\uFEFF1.5,2\r\n\r\n0.25,4000\r\n,\r\n",
                "1,5;2\r0,25;4000",
                "1.5;2\n0.25;4000",
                "1,5\t2\n0,25\t4\u00a0000",
                "\"1,5\",2\n\"0,25\",\"4.000\"",
                "1.5, 2,\n25%, \"4,000\",",
                "sep=;\n1,5;2\n2,5E-01;4.000,00",
                "Contacts, 2008\n\n1.5,2\n0.25,4000\nSource: a survey",
                "Contacts per day;;\n;child;young_adult\nchild;1,5;2\nyoung_adult;0,25;4000",
                "Contacts per day,\n1.5,2\n0.25,4000",
                "Young adult,Child\n2,1.5\n4000,0.25",
                "young_adult,0.25,4000\nchild,1.5,2",
                "age,young_adult,child\nyoung_adult,4000,0.25\nchild,2,1.5",
                "\"child\",\"young_adult\"\n\"young_adult\",0.25,4000\n\"child\",1.5,2",
                ",,,\n,,child,young_adult\n,child,1.5,2\n,young_adult,0.25,4000",
                "# contacts\n1.5|2\n0.25|4000"
            })
    void matrixOverNames(String table) throws IOException {
        assertValues(MATRIX, table, 1.5, 2, 0.25, 4000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5,6\n7,8",
                ",1,2\n1,5,6\n2,7,8",
                ",2,1\n2,8,7\n1,6,5",
                ",0,1\n0,5,6\n1,7,8",
                "V1,V2\n5,6\n7,8",
                "0-4,5+\n5,6\n7,8",
                "Group 2,Group 1\n6,5\n8,7",
                "age,20,40\n20,5,6\n40,7,8"
            })
    void matrixOverNumbers(String table) throws IOException {
        assertValues(NUMBERED, table, 5, 6, 7, 8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.5,1.5,2",
                "0,5;1,5;2",
                "0.5\n1.5\n2",
                "0,5\n1,5\n2",
                "rate\n0,5\n1,5\n2,0",
                "adult,child,teen\n2,0.5,1.5",
                "adult,child,teen\nper day\n2,0.5,1.5",
                "rate,age,note\n2,adult,guess\n0.5,child,\n1.5,teen,survey",
                "Rates\nage,rate\nadult,2\nchild,0.5\nteen,1.5",
                "age;b;c;d\nadult;9;2;9\nchild;9;0,5;9\nteen;9;1,5;9",
                ",adult,child,teen\nb,9,9,9\nc,2,0.5,1.5"
            })
    void vector(String table) throws IOException {
        assertValues(VECTOR, table, 0.5, 1.5, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,2/3,4/5,6 | wrong-shape | has 3 rows of 2 numbers, but c needs 2 rows of 2
            1,2,3/4,5,6/7,8,9 | wrong-shape | has 3 rows of 3 numbers
            1,2/3,4,5 | wrong-shape | (3 on line 2)
            no numbers | wrong-shape | holds no numbers
            1,2//3,NA | not-a-number | "NA" on line 3, column 2
            1,/3,4 | not-a-number | empty cell on line 1, column 2
            child,n.a.,?/young_adult,3,4 | not-a-number | "n.a." on line 1
            1,2/3,1.2.3 | not-a-number | "1.2.3"
            1.234;2/3;4 | decimal-comma | may mean 1.234 or 1234
            child,elder/1,2/3,4 | unknown-name | "elder" on line 1, column 2, but Age holds child and young_adult
            child,1,2/child,3,4 | duplicate-name | a second time on line 2
            1,2/3,"4 | syntax | never closed
            """)
    void faults(String table, String code, String words) throws IOException {
        List<Diagnostic> found =
                read(MATRIX, table.replace('/', '\n'), StandardCharsets.UTF_8).diagnostics();
        assertEquals(List.of(code), found.stream().map(Diagnostic::code).toList(), found.toString());
        assertTrue(found.get(0).message().contains(words), found.toString());
        assertEquals(MATRIX.indexOf("csv("), found.get(0).range().offset());
    }

    @Test
    void subscriptsThatMayBeWholePartsAreNotGuessed() throws IOException {
        String model = "index G = 1..2 parameter c[G] = csv(\"data/t.csv\")";
        assertEquals(
                "decimal-comma",
                read(model, "1,5\n2,25", StandardCharsets.UTF_8)
                        .diagnostics()
                        .get(0)
                        .code());
        assertValues(model, "group,value\n2,25\n1,5", 5, 25);
    }

    @Test
    void aMissingFileIsNamed() throws IOException {
        Diagnostic found = read("parameter c = csv(\"other.csv\")", "", StandardCharsets.UTF_8)
                .diagnostics()
                .get(0);
        assertTrue(found.message().contains(folder.resolve("other.csv").toString()), found.message());
    }
}
