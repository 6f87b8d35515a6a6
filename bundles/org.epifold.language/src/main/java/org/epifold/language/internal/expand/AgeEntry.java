package org.epifold.language.internal.expand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epifold.analysis.Spelling;
import org.epifold.expression.text.Names;
import org.epifold.language.internal.Fault;
import org.epifold.language.internal.names.Bindings;
import org.epifold.language.internal.names.Role;
import org.epifold.language.internal.syntax.SyntaxTree;
import org.epifold.language.internal.tree.AgeBlock;
import org.epifold.language.internal.tree.Name;
import org.epifold.language.internal.tree.Setting;
import org.epifold.language.internal.tree.Statement;
import org.epifold.language.internal.tree.Term;
import org.epifold.language.internal.tree.Use;
import org.epifold.model.AgeStructure;
import org.epifold.model.AgeVariable;
import org.epifold.model.Expression;
import org.epifold.model.ModelFactory;
import org.jspecify.annotations.Nullable;

/** The entries of an age structure, each with its arguments in order. */
public enum AgeEntry {
    BIRTHS("entries at age 0 per unit time"),
    MORTALITY("the death rate at age a", AgeVariable.AGE),
    REMOVAL("the extra rate of leaving, tau after an infection at age a", AgeVariable.DURATION, AgeVariable.AGE),
    TRANSMISSION(
            "transmission to a susceptible of age a from an infective of age b, infected tau ago",
            AgeVariable.AGE,
            AgeVariable.PARTNER_AGE,
            AgeVariable.DURATION),
    CONTACTS("contacts per head in a population of size P", AgeVariable.POPULATION);

    private final String meaning;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<AgeVariable> arguments;

    AgeEntry(String meaning, AgeVariable... arguments) {
        this.meaning = meaning;
        this.arguments = List.of(arguments);
    }

    /** The entry with a name, or null. */
    public static @Nullable AgeEntry named(String word) {
        return Arrays.stream(values())
                .filter(entry -> entry.word().equals(word))
                .findFirst()
                .orElse(null);
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String meaning() {
        return meaning;
    }

    /** As it is usually written: {@code removal(tau, a)}. */
    public String head() {
        return word() + (arguments.isEmpty() ? "" : "(" + String.join(", ", usualNames()) + ")");
    }

    private List<String> usualNames() {
        return arguments.stream().map(Names::write).toList();
    }

    /**
     * What the written arguments stand for. All of them may have any names; fewer must have the usual ones. The usual
     * names in another order are refused, since neither reading of them is safe.
     */
    Scope scope(Use head, SyntaxTree tree) {
        List<Name> written = new ArrayList<>();
        for (Term argument : head.getArguments()) {
            if (Bindings.isBare(argument)) {
                written.add(((Use) argument).getName());
            }
        }
        List<String> usual = usualNames();
        List<String> texts =
                written.stream().map(name -> name.getText().replace("τ", "tau")).toList();
        boolean all = written.size() == usual.size();
        boolean fits = all ? texts.equals(usual) || !texts.containsAll(usual) : usual.containsAll(texts);
        if (!fits
                || written.size() < head.getArguments().size()
                || !head.getSubscripts().isEmpty()) {
            throw tree.fault("wrong-shape", "Write " + head() + ": " + meaning + ".", head);
        }
        Scope scope = Scope.EMPTY;
        for (int i = 0; i < written.size(); i++) {
            scope = scope.with(written.get(i), arguments.get(all ? i : usual.indexOf(texts.get(i))));
        }
        return scope;
    }

    void set(AgeStructure age, Expression value) {
        BiConsumer<AgeStructure, Expression> setter =
                switch (this) {
                    case BIRTHS -> AgeStructure::setBirths;
                    case MORTALITY -> AgeStructure::setMortality;
                    case REMOVAL -> AgeStructure::setRemoval;
                    case TRANSMISSION -> AgeStructure::setTransmission;
                    case CONTACTS -> AgeStructure::setContacts;
                };
        setter.accept(age, value);
    }

    /** Builds the structure from its block. */
    static AgeStructure structure(AgeBlock block, SyntaxTree tree, Translator translator) {
        AgeStructure age = ModelFactory.eINSTANCE.createAgeStructure();
        age.setSource(tree.lines()
                .range(
                        tree.range(block).offset(),
                        tree.range(block.getMaximum()).end()));
        age.setMaximumAge(translator.translate(block.getMaximum(), Scope.EMPTY));
        List<String> words = Arrays.stream(values()).map(AgeEntry::word).toList();
        Set<AgeEntry> missing = EnumSet.allOf(AgeEntry.class);
        for (Statement statement : block.getStatements()) {
            Setting setting = (Setting) statement;
            Name name = setting.getTarget().getName();
            AgeEntry entry = named(name.getText());
            if (entry == null) {
                Optional<String> meant = Spelling.nearest(name.getText(), words);
                throw tree.fault(
                        "unknown-name",
                        "An age structure has no entry " + name.getText() + "."
                                + meant.map(word -> " Did you mean " + word + "?")
                                        .orElse(" It has " + Spelling.list(words) + "."),
                        name,
                        Stream.concat(Stream.of(Role.ARGUMENT.name()), meant.stream())
                                .toArray(String[]::new));
            }

            if (!missing.remove(entry)) {
                throw tree.fault("duplicate-name", entry.word() + " is given twice. Remove one of the two.", name);
            }
            entry.set(age, translator.translate(setting.getValue(), entry.scope(setting.getTarget(), tree)));
        }
        if (!missing.isEmpty()) {
            String lacking = missing.stream()
                    .map(entry -> entry.head() + " = ... (" + entry.meaning + ")")
                    .collect(Collectors.joining("; "));
            throw new Fault("wrong-shape", "The age structure is not complete. Add " + lacking + ".", age.getSource());
        }
        return age;
    }
}
