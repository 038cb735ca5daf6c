package org.rangedsl.flattening;

import com.sun.source.tree.CompilationUnitTree;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.ExecutableElement;

/** The collaborators that flatten one file. They call each other, as the trees that they rewrite nest. */
final class Context {
    private final Unit unit;
    private final Names names;
    private final Hosts hosts;
    private final Twins twins;
    private final Forms forms;
    private final Constants constants;
    private final Loans loans;
    private final Set<ExecutableElement> calledTwins = new LinkedHashSet<>();

    Context(Unit unit, Predicate<CompilationUnitTree> isFlattened) {
        this.unit = unit;
        names = new Names(unit);
        hosts = new Hosts(names);
        twins = new Twins(unit, isFlattened);
        forms = new Forms(unit, names);
        constants = new Constants(unit, names);
        loans = new Loans(names, hosts);
    }

    Unit unit() {
        return unit;
    }

    Names names() {
        return names;
    }

    /** The methods whose twins the file calls. */
    Set<ExecutableElement> calledTwins() {
        return calledTwins;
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
