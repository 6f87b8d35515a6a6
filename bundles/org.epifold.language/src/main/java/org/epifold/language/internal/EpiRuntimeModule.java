package org.epifold.language.internal;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.service.SingletonBinding;
import org.epifold.language.internal.syntax.TerminalValues;
import org.epifold.language.internal.syntax.TextParser;

/** The language's services, for Xtext's injector. */
public class EpiRuntimeModule extends AbstractEpiRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return TextParser.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return TerminalValues.class;
    }

    @SingletonBinding(eager = true)
    public Class<? extends EpiValidator> bindEpiValidator() {
        return EpiValidator.class;
    }
}
