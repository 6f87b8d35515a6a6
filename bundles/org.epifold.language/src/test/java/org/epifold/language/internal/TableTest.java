package org.epifold.language.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.reading.Reading;
import org.epifold.language.ModelReader;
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
                "Young adult,Child\n4000,0.25\n2,1.5",
                "young_adult,4000,0.25\nchild,2,1.5",
                "# young_adult child\n4.0e+03 2.5e-01\n2.0e+00 1.5e+00",
                "\"\",\"young_adult\",\"child\"\n\"1\",4000,0.25\n\"2\",2,1.5",
                "\"\",\"V1\",\"V2\"\n\"young_adult\",4000,0.25\n\"child\",2,1.5",
                "0,1\n1.5,2\n0.25,4000",
                ",child,young_adult,Total\nchild,1.5,2,3.5\nyoung_adult,0.25,4000,4000.25\nTotal,1.75,4002,4003.75",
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
                "5+,0-4,\n6,5,0-4\n8,7,5+",
                "Group 2,Group 1\n8,7\n6,5",
                "Group 2,Group 1\nper day,per day\n8,7\n6,5",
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

    /** A vector over some members, or without them a single value. */
    private static String model(String members, String picks) {
        return (members == null ? "parameter pop" : "index Age = " + members + " parameter pop[Age]")
                + " = csv(\"data/t.csv\"" + (picks == null ? "" : ", " + picks) + ")";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            1..2 | | group,pop/2,48200/1,12500 | 12500 48200
            1..2 | | id,name,pop/2,adult,6/1,child,5 | 5 6
            1..2 | | "","group","pop"/"1",2,6/"2",1,5 | 5 6
            1..2 | | "","age","pop"/"2","0-4",5/"1","5+",6 | 5 6
            1..2 | | "pop","age"/"1",5,"child"/"2",6,"adult" | 5 6
            1..2 | | ,pop/0,15/1,16 | 15 16
            1..2 | | age,deaths,pop/1,0-4,7,15/2,5+,8,16 | 15 16
            1..2 | | pop,rate/5,0.1,guess/6,0.2,survey | 5 6
            1..3 | | 0,1000.5/20,900.25/40,700.5 | 1000.5 900.25 700.5
            1..3 | | 0,1000/20,900/40,700 | 1000 900 700
            1..3 | | 0;20;40/1000;900;700 | 1000 900 700
            1..3 | | 0,5/1,25/3,75 | 0.5 1.25 3.75
            1..3 | | years,count/0,123/20,912/40,745 | 123 912 745
            1..3 | | from,to,count/0,4,7/5,9,8/10,99,9 | 7 8 9
            1..4 | | age,pop/0-4,1/5-Sep,2/Oct-14,3/15+,4 | 1 2 3 4
            1..3 | | Alter;Einwohner/unter 1;5/1;6/2 und mehr;7/Insgesamt;18 | 5 6 7
            1..2 | | sex,age,pop/Total,Total,30/Total,0-4,10/Total,5-9,20 | 10 20
            1..2 | | age,pop/0-4,10/5-9,20/,30 | 10 20
            1..3 | | kind,pop/No immunity,1/Some immunity,2/Total immunity,4 | 1 2 4
            1..2 | | Pop,count/low,5/high,6 | 5 6
            {0, 5, 10} | | age,pop/10+,3/5-9,2/0-4,1 | 1 2 3
            {a0_4, a5plus} | | age,pop/5+,2/0–4,1 | 1 2
            {all, none} | | rule,pop/none,2/all,1 | 1 2
            {child, adult} | | Age,Pop,Rate/,people,per year/child,"12,500",0.15/adult,"48,200",0.42 | 12500 48200
            {child, adult} | | age;pop;n/child;1.234;12'500/adult;2.345;48'200 | 1.234 2.345
            {child, adult} | | Table 3,2021/Date,31.12.2020//age,pop/child,1/adult,2//Revised,2022 | 1 2
            {child, adult} | column = "Count" | age,pop,count/adult,202,6/child,19,5 | 5 6
            {child, adult} | column = 3 | age,pop,count/adult,202,6/child,19,5 | 5 6
            {child, adult} | row = 4 | Title//year,adult,child/2019,6,5/2020,8,7 | 5 6
            {child, adult} | row = "2020" | year,adult,child/2019,6,5/2020,8,7 | 7 8
            1..2 | column = "2020" | land,2019,2020/Kenya,1,2/Mali,3,4 | 2 4
            1..2 | column = "total" | age,male,female,total/0-4,1,2,3/5+,4,5,9/Total,5,7,12 | 3 9
            1..2 | column = 2 | 1,12500/2,48200 | 12500 48200
            | column = "male", row = "Total" | age,male,female/0-4,1,2/5+,4,5/Total,5,7 | 5
            | column = "value" | name,value,upper/beta,0.5,1/Pop,100,200 | 100
            | | name,value,unit/beta,0.5,per day/pop,100,people | 100
            """)
    void asPeopleSaveThem(String members, String picks, String table, String values) throws IOException {
        assertValues(
                model(members, picks),
                table.replace('/', '\n'),
                Arrays.stream(values.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            1..3 | | 0,1234/20,912/40,745 | decimal-comma | column = 2
            1..2 | | age,pop/child,12,500/adult,48,200 | decimal-comma | 12,500 may be one number
            1..2 | | age,pop,rate/child,950,0.1/adult,48,200,0.2 | decimal-comma | more cells on line 3
            1..2 | | male,female/12,13/14,15 | wrong-shape | among "male" and "female"
            1..2 | | 0-4;12;0,5/5+;13;0,7 | wrong-shape | 2 rows of 2 numbers
            1..2 | | 100,0.1/200,0.2 | wrong-shape | column = 2
            1..2 | | age,pop,rate/child,NA,0.1/adult,NA,0.2 | not-a-number | "NA" on line 2, column 2
            1..2 | | age,pop,rate/child,,0.1/adult,,0.2 | not-a-number | empty cell on line 2, column 2
            1..2 | | age,pop,pop/child,1,2/adult,3,4 | duplicate-name | a second time on line 1, column 3
            1..3 | | age,pop/0-4,10/5-9,20/Total,30 | wrong-shape | totals on line 4 do not count
            1..2 | | age,pop/0-4,10/5-9,20/Kenya,30 | wrong-shape | on line 4 are the totals of the others
            1..3 | | age,pop/0-4,1/10+,3/5-9,2 | wrong-shape | "5-9" on line 4, column 1 after "10+"
            {child, adult} | | age,pop/child,1/teen,2/adult,3 | unknown-name | "teen" on line 3
            {child, adult} | | age,pop/child,1 | wrong-shape | It lacks adult
            1..2 | column = "cuont" | age,count/a,1/b,2 | unknown-name | no column headed "cuont". There is "count"
            1..2 | column = 2020 | age,2019,2020/0-4,1,2/5+,3,4 | wrong-shape | write column = "2020"
            1..2 | row = 1 | name,a,b/x,1,2 | wrong-shape | no values in row 1
            1..2 | row = 0 | 1,2 | index-out-of-range | count 1, 2, 3
            1..2 | row = 1, row = 2 | 1,2 | duplicate-name | already picked
            1..2 | column = count | 1,2 | syntax | in double quotes
            1..2 | col = 1 | 1,2 | syntax | Expected "column" or "row"
            """)
    void refusals(String members, String picks, String table, String code, String words) throws IOException {
        assertFinds(model(members, picks), table, code, words);
    }

    private void assertFinds(String model, String table, String code, String words) throws IOException {
        Diagnostic found = read(model, table.replace('/', '\n'), StandardCharsets.UTF_8).diagnostics().stream()
                .filter(any -> any.range().offset() >= model.indexOf("csv("))
                .findFirst()
                .orElseThrow();
        assertEquals(code, found.code(), found.message());
        assertTrue(found.message().contains(words), found.message());
    }

    @Test
    void squareTablesThatDoNotSayWhichIsWhichAreRefused() throws IOException {
        assertFinds(NUMBERED, ",b,a/a,1,2/b,3,4", "wrong-shape", "in another order");
        assertFinds(NUMBERED, "5.5,1.5,2/1.5,6,3/2,3,7", "wrong-shape", "3 rows of 3 numbers");
        assertFinds(NUMBERED.replace(")", ", row = 1)"), "1,2/3,4", "wrong-shape", "two indices");
    }

    @Test
    void aPointThatNothingShowsToBeDecimalGivesAWarning() throws IOException {
        String model = model("1..2", null);
        assertValues(model, "12.500\n48.200", 12.5, 48.2);
        assertFinds(model, "Kenya, by age/12.500/48.200", "decimal-comma", "If 12500 is meant");
        assertValues(model, "pop\trate\n12.500\t0,0015\n48.200\t0,0042", 12500, 48200);
    }

    @Test
    void aColumnThatTheModelReadsIsNoLabel() throws IOException {
        assertValues(
                model("1..2", null) + " parameter doses[Age] = csv(\"data/t.csv\")", "doses,pop\n2,5\n1,6", 5, 6, 2, 1);
    }

    @Test
    void columnAndRowStayNames() throws IOException {
        assertValues(
                "parameter column = 2 parameter x = csv(\"data/t.csv\", column = 1) parameter row = min(3, column)"
                        + " when t > 1 { x = 1, row = 2, column = 3 }",
                "7;8",
                2,
                7,
                2);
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
