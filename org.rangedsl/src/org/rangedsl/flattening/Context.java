package org.rangedsl.flattening;

import com.sun.source.tree.CompilationUnitTree;
import java.util.function.Predicate;

/** The collaborators that flatten one file. They call each other, as the trees that they rewrite nest. */
final class Context {
    private final Unit unit;
    private final Names names;
    private final TypeText typeText;
    private final Hosts hosts;
    private final Twins twins;
    private final Forms forms;
    private final Constants constants;
    private final Loans loans;

    Context(Unit unit, Predicate<CompilationUnitTree> isFlattened) {
        this.unit = unit;
        names = new Names(unit);
        typeText = new TypeText(unit, names);
        hosts = new Hosts(names);
        twins = new Twins(unit, typeText, isFlattened);
        forms = new Forms(unit, names, typeText);
        constants = new Constants(unit, names, typeText);
        loans = new Loans(names, hosts);
    }

    Unit unit() {
        return unit;
    }

    Names names() {
        return names;
    }

    TypeText typeText() {
        return typeText;
    }

    Hosts hosts() {
        return hosts;
    }

    Twins twins() {
        return twins;
    }

    Forms forms() {
        return forms;
    }

    Constants constants() {
        return constants;
    }

    Splitter splitter() {
        return new Splitter(this);
    }

    Rewriter rewriter() {
        return new Rewriter(this);
    }

    Loans loans() {
        return loans;
    }
}
