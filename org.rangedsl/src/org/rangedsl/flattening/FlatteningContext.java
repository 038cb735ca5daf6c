package org.rangedsl.flattening;

import com.sun.source.tree.CompilationUnitTree;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.ExecutableElement;

/** The collaborators that flatten one file. They call each other, as the trees that they rewrite nest. */
final class FlatteningContext {
    private final LoweredFile unit;
    private final FlatNames names;
    private final TemporaryPlacement hosts;
    private final TwinRules twins;
    private final FlatForms forms;
    private final ConstantArguments constants;
    private final ParamsStorage loans;
    private final Set<ExecutableElement> calledTwins = new LinkedHashSet<>();

    FlatteningContext(LoweredFile unit, Predicate<CompilationUnitTree> isFlattened) {
        this.unit = unit;
        names = new FlatNames(unit);
        hosts = new TemporaryPlacement(names);
        twins = new TwinRules(unit, isFlattened);
        forms = new FlatForms(unit, names);
        constants = new ConstantArguments(unit, names);
        loans = new ParamsStorage(names, hosts);
    }

    LoweredFile unit() {
        return unit;
    }

    FlatNames names() {
        return names;
    }

    /** The methods whose twins the file calls. */
    Set<ExecutableElement> calledTwins() {
        return calledTwins;
    }

    TemporaryPlacement hosts() {
        return hosts;
    }

    TwinRules twins() {
        return twins;
    }

    FlatForms forms() {
        return forms;
    }

    ConstantArguments constants() {
        return constants;
    }

    ValueSplitter splitter() {
        return new ValueSplitter(this);
    }

    TreeRewriter rewriter() {
        return new TreeRewriter(this);
    }

    ParamsStorage loans() {
        return loans;
    }
}
