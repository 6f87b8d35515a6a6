package org.epifold.language.editing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.files.Lines;
import org.epifold.expression.text.Names;
import org.epifold.language.internal.expand.AgeEntry;
import org.epifold.language.internal.names.Bindings;
import org.epifold.language.internal.names.BuiltIn;
import org.epifold.language.internal.names.Role;
import org.epifold.language.internal.syntax.Kind;
import org.epifold.language.internal.syntax.Sentence;
import org.epifold.language.internal.syntax.Token;
import org.epifold.language.internal.tree.Declaration;
import org.epifold.language.internal.tree.FunctionDeclaration;
import org.epifold.language.internal.tree.Name;
import org.epifold.language.internal.tree.Quantity;

/** Finds what can be written at an offset. It goes by the tokens, since the statement at the caret is rarely whole. */
final class Completions {
    private static final int MOST = 500;

    /** For each kind of statement its first words, what it is for, and its template. */
    private static final String[][] STATEMENTS = {
        {"parameter", "a constant", "parameter ${name} = ${1} \"${description}\""},
        {"parameter with range", "a constant and its range", "parameter ${name} = ${1} in [${0}, ${10}]"},
        {"compartment", "a state and its start value", "compartment ${S} = ${0}"},
        {"infected compartment", "holds infected individuals", "infected compartment ${I} = ${0}"},
        {"flow", "individuals per unit time", "flow ${from} -> ${to} : ${rate} * ${from}"},
        {"flow: birth", "an entry from outside", "flow -> ${to} : ${rate}"},
        {"flow: death", "an exit", "flow ${from} -> : ${rate} * ${from}"},
        {"infection", "a flow of new infections", "infection ${S} -> ${I} : ${beta} * ${S} * ${I}"},
        {"let", "a named expression", "let ${name} = ${expression}"},
        {"function", "a function", "function ${name}(${x}) = ${expression}"},
        {"index", "a set of subscripts", "index ${Group} = 1..${3}"},
        {"for", "repeats flows and equations", "for ${i} in ${Group} {\n  ${statements}\n}"},
        {"period", "the time after which the rates repeat", "period ${365}"},
        {"every", "a pulse, such as a round of vaccination", "every ${1} { ${compartment} = ${value} }"},
        {"when", "an event in a simulation", "when ${t >= 30} { ${parameter} = ${value} }"},
        {"scenario", "a named set of other values", "scenario ${name} \"${description}\" { ${parameter} = ${value} }"},
        {"control", "the parameter that measures act on", "control ${parameter}"},
        {"disease-free", "picks a disease-free state", "disease-free ${S} = ${1}"},
        {"model", "the name and title", "model ${Name} \"${title}\""},
        {"time unit", "labels the axes", "time unit ${year}"},
        {
            "age structure",
            "a model by age and time since infection",
            Arrays.stream(AgeEntry.values())
                    .map(entry -> "  " + entry.head() + " = ${" + entry.word() + "}\n")
                    .collect(Collectors.joining("", "age structure up to ${50} {\n", "}"))
        }
    };

    private final Bindings bindings;
    private final String text;
    private final int offset;
    private final int start;
    private final List<Completion> found = new ArrayList<>();

    /** The heads of the blocks around the caret, the innermost first. */
    private final Deque<List<Token>> blocks = new ArrayDeque<>();

    /** The tokens of the last statement that starts before the word at the caret, up to that word. */
    private List<Token> before = List.of();

    Completions(Bindings bindings, int offset) {
        this.bindings = bindings;
        this.offset = offset;
        text = bindings.tree().text();
        int first = offset;
        while (first > 0 && Names.isNamePart(text.codePointBefore(first))) {
            first -= Character.charCount(text.codePointBefore(first));
        }
        start = first;
        for (Sentence sentence : bindings.tree().sentences()) {
            if (sentence.first().offset() >= start) {
                break;
            }
            before = sentence.tokens().stream()
                    .filter(token -> token.offset() < start)
                    .toList();
            if (sentence.closes()) {
                blocks.poll();
            } else if (sentence.opens() && sentence.last().offset() < start) {
                blocks.push(sentence.tokens());
            }
        }
    }

    List<Completion> list() {
        Kind last = before.isEmpty()
                ? Kind.SEMICOLON
                : before.get(before.size() - 1).kind();
        if (isInText()) {
            return List.of();
        } else if (isInTable()) {
            if (last == Kind.COMMA) {
                picks();
            }
            return found;
        } else if (last.precedesStatement()) {
            if (!last.endsOperand() || isOnNewLine()) {
                statements();
            }
            return found;
        }
        switch (last) {
            case SCENARIO, MODEL, PARAMETER, COMPARTMENT, LET, FUNCTION, INDEX, FOR -> {}
            case INFECTED -> add("compartment", "", Style.KEYWORD, "compartment ${I} = ${0}");
            case TIME -> add("unit", "", Style.KEYWORD, "unit ${year}");
            case AGE -> add("structure", "", Style.KEYWORD, "structure up to ${50}");
            case UNIT -> List.of("day", "week", "month", "year").forEach(unit -> add(unit, "", Style.PLAIN, unit));
            case FLOW, INFECTION, ARROW, DISEASE_FREE -> globals(Style.COMPARTMENT, Style.INFECTED);
            case CONTROL -> globals(Style.PARAMETER);
            case IN -> globals(Style.INDEX);
            default -> expression();
        }
        return found;
    }

    private boolean isInText() {
        return Stream.concat(before.stream(), bindings.tree().comments().stream())
                .filter(token ->
                        token.kind() == Kind.COMMENT || token.kind() == Kind.STRING || token.kind() == Kind.STRAY)
                .anyMatch(token -> token.offset() < offset
                        && (offset < token.end()
                                || (offset == token.end()
                                        && token.kind() != Kind.STRING
                                        && !text.startsWith("*/", offset - 2))));
    }

    private boolean isInTable() {
        List<Kind> kinds = before.stream().map(Token::kind).toList();
        return kinds.lastIndexOf(Kind.CSV) > kinds.lastIndexOf(Kind.CLOSE_ROUND);
    }

    private void picks() {
        for (Kind side : List.of(Kind.COLUMN, Kind.ROW)) {
            if (before.stream().noneMatch(token -> token.kind() == side)) {
                add(
                        side.spelling(),
                        "by its header or its number",
                        Style.KEYWORD,
                        side.spelling() + " = \"${header}\"");
            }
        }
    }

    private boolean isOnNewLine() {
        Lines lines = bindings.tree().lines();
        return lines.line(start) > lines.line(before.get(before.size() - 1).end());
    }

    private void statements() {
        Set<Kind> around = blocks.stream().map(head -> head.get(0).kind()).collect(Collectors.toSet());
        if (around.contains(Kind.AGE)) {
            for (AgeEntry entry : AgeEntry.values()) {
                add(entry.word(), entry.meaning(), Style.KEYWORD, entry.head() + " = ${value}");
            }
        } else if (around.contains(Kind.SCENARIO)) {
            globals(Style.PARAMETER);
        } else if (around.contains(Kind.WHEN) || around.contains(Kind.EVERY)) {
            globals(Style.PARAMETER, Style.COMPARTMENT, Style.INFECTED);
        } else {
            for (String[] statement : STATEMENTS) {
                if (around.isEmpty() || statement[0].matches("flow.*|infection|for|when|disease-free")) {
                    add(statement[0], statement[1], Style.KEYWORD, statement[2]);
                }
            }
            globals(Style.COMPARTMENT, Style.INFECTED);
        }
    }

    private void expression() {
        int depth = 0;
        int bracket = before.size();
        while (bracket > 0 && depth <= 0) {
            depth += before.get(--bracket).kind().nesting();
        }
        boolean subscript =
                depth > 0 && bracket > 0 && kind(bracket) == Kind.OPEN_SQUARE && kind(bracket - 1) == Kind.NAME;
        if (subscript && bracket > 1 && kind(bracket - 2).declares()) {
            globals(Style.INDEX);
            return;
        }
        variables(before);
        blocks.forEach(this::variables);
        if (subscript) {
            bindings.members()
                    .forEach(member -> add(member.getText(), "", Style.MEMBER, Names.write(member.getText())));
            globals(Style.PARAMETER);
            return;
        }
        globals(Style.PARAMETER, Style.COMPARTMENT, Style.INFECTED, Style.LET, Style.FUNCTION);
        add("sum", "a sum over an index", Style.KEYWORD, "sum(${j} in ${Group}, ${term})");
        add("if", "a choice of two values", Style.KEYWORD, "if(${test}, ${x}, ${y})");
        if (kind(0) == Kind.EQUATION_START || kind(0) == Kind.D) {
            add("new", "marks new infections", Style.KEYWORD, "new(${rate})");
        } else if (kind(before.size() - 1) == Kind.IS) {
            add("csv", "the values in a table", Style.KEYWORD, "csv(\"${table.csv}\")");
        }
        for (String function : BuiltIn.functions()) {
            if (!function.equals("if") && !function.equals("new")) {
                add(
                        function,
                        "",
                        Style.FUNCTION,
                        function + (function.matches("min|max|pow") ? "(${x}, ${y})" : "(${x})"));
            }
        }
        add(BuiltIn.TIME, "time", Style.VARIABLE, BuiltIn.TIME);
        add("pi", "", Style.NUMBER, "pi");
    }

    /** The subscript variables of a statement, and the arguments on the left of its equals sign. */
    private void variables(List<Token> tokens) {
        Kind first = tokens.get(0).kind();
        boolean arguments = first == Kind.FUNCTION
                || (first == Kind.SETTING_START
                        && tokens.size() > 2
                        && tokens.get(2).kind() == Kind.OPEN_ROUND);
        for (int i = 1; i + 1 < tokens.size(); i++) {
            arguments &= tokens.get(i).kind() != Kind.IS;
            boolean binds =
                    tokens.get(i + 1).kind() == Kind.IN && tokens.get(i - 1).kind() != Kind.IS;
            if (tokens.get(i).kind() == Kind.NAME && (binds || (arguments && i > 2))) {
                add(tokens.get(i).text(text), "", Style.VARIABLE, tokens.get(i).text(text));
            }
        }
    }

    private void globals(Style... styles) {
        for (Name name : bindings.globals()) {
            Style style = Style.of(name);
            if (List.of(styles).contains(style)) {
                Declaration declaration = (Declaration) name.eContainer();
                String detail = Objects.requireNonNullElse(
                        Outline.description(declaration), Role.of(name).words());
                add(name.getText(), detail, style, Names.write(name.getText()) + parts(declaration));
            }
        }
    }

    private String parts(Declaration declaration) {
        if (declaration instanceof FunctionDeclaration function) {
            return function.getArguments().stream()
                    .map(name -> "${" + name.getText() + "}")
                    .collect(Collectors.joining(", ", "(", ")"));
        } else if (declaration instanceof Quantity quantity
                && !quantity.getDimensions().isEmpty()) {
            return IntStream.range(0, quantity.getDimensions().size())
                    .mapToObj(d -> "${" + (char) ('i' + d % 6) + "}")
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        return "";
    }

    private Kind kind(int place) {
        return before.get(place).kind();
    }

    private void add(String label, String detail, Style style, String template) {
        String typed = Names.normalise(text.substring(start, offset));
        if (found.size() < MOST
                && label.regionMatches(true, 0, typed, 0, typed.length())
                && found.stream().noneMatch(earlier -> earlier.label().equals(label))) {
            String lines = template.contains("\n") ? template.replace("\n", Lines.ending(text)) : template;
            found.add(new Completion(label, detail, style, start, offset - start, lines));
        }
    }
}
