package org.epifold.analysis.eradication.internal;

import java.util.List;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.Option;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.model.Model;

/** A command that asks only the model's kind, and so serves every kind, the periodic one too. */
abstract class AnyKindAnalysis extends BuiltIn implements Analysis {
    AnyKindAnalysis(String id, String title, String description, List<Option> options, String... examples) {
        super(id, title, description, options, examples);
    }

    @Override
    public final boolean restsOn(String code) {
        return !code.equals("periodic");
    }

    @Override
    public final boolean appliesTo(Model model) {
        return true;
    }
}
