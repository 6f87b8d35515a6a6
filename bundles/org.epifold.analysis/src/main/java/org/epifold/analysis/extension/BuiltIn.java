package org.epifold.analysis.extension;

import java.util.List;
import org.epifold.analysis.Contribution;
import org.epifold.analysis.Option;

/** What help and menus say of one of our own contributions, given in one call. */
public abstract class BuiltIn implements Contribution {
    private final String id;
    private final String title;
    private final String description;
    private final List<Option> options;
    private final List<String> examples;

    protected BuiltIn(String id, String title, String description, List<Option> options, String... examples) {
        this.id = id;
        this.title = title;
        this.description = description;
        this.options = options;
        this.examples = List.of(examples);
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String title() {
        return title;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final List<Option> options() {
        return options;
    }

    @Override
    public final List<String> examples() {
        return examples;
    }
}
