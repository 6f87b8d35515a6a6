package org.epifold.language.internal;

/** The language's services, for Xtext's injector. */
public class EpiRuntimeModule extends AbstractEpiRuntimeModule {}
