package org.rangedsl.flattening;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import org.rangedsl.code.Code;
import org.rangedsl.code.CodeEdit;
import org.rangedsl.code.Rendering;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.javac.Supplements;
import org.rangedsl.javac.TreePlaces;
import org.rangedsl.typing.JavaTypes;

/** Flattens the lowered files of one translation, which javac has attributed together. */
public final class Flattener {
    private final Map<CompilationUnitTree, Boolean> flattened = new IdentityHashMap<>();
    private final Predicate<Element> isRangeDsl;
    private final Supplements supplements;
    private final Map<CompilationUnitTree, String> stubs = new LinkedHashMap<>();

    /**
     * A file with errors stays as it is, so that the Java compiler's messages are about what was written.
     *
     * @param isRangeDsl whether a top-level class of any other source is known to be flattened when it is translated
     */
    public Flattener(List<AttributedText> lowered, Predicate<Element> isRangeDsl, Supplements supplements) {
        this.supplements = supplements;
        lowered.forEach(text -> flattened.put(text.unit(), text.errors().isEmpty()));
        this.isRangeDsl = isRangeDsl;
    }

    /** Empty if the file stays as it is. */
    public Optional<Rendering> flatten(GeneratedFile file, AttributedText text) {
        if (!text.errors().isEmpty()) {
            return Optional.empty();
        }
        LoweredFile unit = new LoweredFile(text.unit(), text.trees(), new JavaTypes(text.symbols()));
        FlatteningContext context =
                new FlatteningContext(unit, other -> other == text.unit() || isFlattened(other, text.trees()));
        Code code = CodeEdit.applyAll(new Region(0, file.text().length()), context.rewriter().file());
        Rendering flat = Rendering.of(code, new SourceFile(file.source().path(), file.text()), Rendering.Layout.EXACT);
        context.calledTwins().stream().flatMap(method -> context.twins().declarationOf(method).stream())
                .map(TreePath::getCompilationUnit).filter(other -> !flattened.containsKey(other))
                .forEach(other -> stubs.computeIfAbsent(other, key -> TwinStubs.addTo(
                        new LoweredFile(other, text.trees(), unit.javaTypes()), context.twins())));
        return Optional.of(flat).filter(any -> !flat.text().equals(file.text()));
    }

    /** The declarations, with their twins, of the other sources whose twins the flattened files call. */
    public List<String> calledDeclarations() {
        return List.copyOf(stubs.values());
    }

    private boolean isFlattened(CompilationUnitTree unit, Trees trees) {
        // Such a file may stay as it is, for an error that Lombok removes.
        if (supplements.concerns(new TreePlaces(unit, trees).text())) {
            return false;
        }
        return flattened.containsKey(unit) ? flattened.get(unit) : unit.getTypeDecls().stream()
                .flatMap(type -> Stream.ofNullable(trees.getElement(new TreePath(new TreePath(unit), type))))
                .anyMatch(isRangeDsl);
    }
}
