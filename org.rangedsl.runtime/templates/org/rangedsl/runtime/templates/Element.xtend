package org.rangedsl.runtime.templates

import java.util.List

/** An element type of spans, and the names and snippets in which its classes differ from the others'. */
final class Element {
    public static val List<Element> ALL = #['boolean', 'byte', 'short', 'char', 'int', 'long', 'float', 'double',
        'Variant', 'T'].map[String type|new Element(type)].immutableCopy

    public val String type

    private new(String type) {
        this.type = type
    }

    def boolean isGeneric() { type == 'T' }

    def boolean isVariant() { type == 'Variant' }

    def boolean isText() { type == 'char' }

    def boolean isBytes() { type == 'byte' }

    /** Whether its spans can be trimmed and read as numbers. */
    def boolean isParsed() { text || bytes }

    def String prefix() { if (generic) '' else type.toFirstUpper }

    def String readOnlyClass() { 'ReadOnly' + writableClass }

    def String writableClass() { prefix + 'Span' }

    def String staticsClass() { prefix + 'Spans' }

    def String argumentsClass() { (if (generic) 'Reference' else prefix) + 'Arguments' }

    def String typeArguments() { if (generic) '<T>' else '' }

    def String diamond() { if (generic) '<>' else '' }

    /** What a static method declares before its result type. */
    def String typeParameters() { if (generic) '<T> ' else '' }

    def String readOnly() { readOnlyClass + typeArguments }

    def String writable() { writableClass + typeArguments }

    /** What a member takes for a sequence of elements. */
    def String sequence() { readOnlyClass + if (generic) '<? extends T>' else '' }

    /** The element type as the static methods see it. */
    def String erased() { if (generic) 'Object' else type }

    def String writableBase() { if (variant) 'Object' else erased + '[]' }

    def String readOnlyBase() { if (text) 'Object' else writableBase }

    def String description() { if (generic) 'references' else '{@code ' + type + '} values' }

    /** The parameters that a static method declares for its span. */
    def String window() { readOnlyBase + ' base, int offset, int length' }

    def String otherWindow() { readOnlyBase + ' other, int otherOffset, int otherLength' }

    /** The parameters that a static method declares for one element. */
    def String valueParameters() { if (variant) 'Object ref, long bits' else type + ' value' }

    /** Those parameters, passed on. */
    def String valueNames() { if (variant) 'ref, bits' else 'value' }

    /** What an instance method passes for its parameter {@code value}. */
    def String valueParts() { if (variant) 'Variants.refOf(value), Variants.bitsOf(value)' else 'value' }

    def String read(String base, String position) {
        if (text || variant) '''«prefix»Cells.get(«base», «position»)''' else '''«base»[«position»]'''
    }

    /** A character or a byte, as a number that is not negative. */
    def String unsigned(String base, String position) {
        if (text) read(base, position) else '(' + read(base, position) + ' & 0xFF)'
    }

    def String readParts(String base, String position) {
        if (variant) {
            '''VariantCells.ref(«base», «position»), VariantCells.bits(«base», «position»)'''
        } else {
            read(base, position)
        }
    }

    /** Whether a static method's base has its element at a position. */
    def String holds(String position) { same(valueNames, readParts('base', position)) }

    def String zero() { if (generic) 'null' else if (type == 'boolean') 'false' else '0' }

    def String hashOf(String value) {
        switch type {
            case 'T',
            case 'Variant': '''java.util.Objects.hashCode(«value»)'''
            case 'char': '''Character.hashCode(«value»)'''
            case 'int': '''Integer.hashCode(«value»)'''
            default: '''«prefix».hashCode(«value»)'''
        }
    }

    /** Equality as the element's box has it. */
    def String same(String left, String right) {
        switch type {
            case 'T': '''Objects.equals(«left», «right»)'''
            case 'Variant': '''Variants.same(«left», «right»)'''
            case 'float',
            case 'double': '''«prefix».compare(«left», «right») == 0'''
            default: '''«left» == «right»'''
        }
    }
}
