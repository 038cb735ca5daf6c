package org.rangedsl.resource;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Keeps names and literals as they are spelt: Xbase's converters would read them by Xbase's rules. */
public class VerbatimValues implements IValueConverterService {
    @Override
    public Object toValue(String spelling, String rule, INode node) {
        return spelling;
    }

    @Override
    public String toString(Object value, String rule) {
        return String.valueOf(value);
    }
}
