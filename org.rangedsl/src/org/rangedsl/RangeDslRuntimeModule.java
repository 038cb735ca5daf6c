package org.rangedsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parsetree.reconstr.IParseTreeConstructor;
import org.rangedsl.parser.ResourceParser;
import org.rangedsl.resource.NoSerialization;
import org.rangedsl.resource.VerbatimValues;

/** Wires the language for tools that load {@code .rdsl} files as Xtext resources. */
public class RangeDslRuntimeModule extends AbstractRangeDslRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return ResourceParser.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return VerbatimValues.class;
    }

    public Class<? extends IParseTreeConstructor> bindIParseTreeConstructor() {
        return NoSerialization.class;
    }
}
