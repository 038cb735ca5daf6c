package org.rangedsl;

/** Registers the language with EMF, so that a resource set can load {@code .rdsl} files. */
public class RangeDslStandaloneSetup extends RangeDslStandaloneSetupGenerated {
}
