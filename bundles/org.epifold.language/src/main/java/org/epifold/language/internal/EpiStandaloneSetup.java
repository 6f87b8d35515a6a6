package org.epifold.language.internal;

/** Registers the language with EMF where there is no Eclipse to do so. */
public class EpiStandaloneSetup extends EpiStandaloneSetupGenerated {}
