package org.rangedsl.ide.writing;

import java.util.List;
import javax.lang.model.type.TypeMirror;
import org.eclipse.emf.ecore.EObject;
import org.rangedsl.ide.names.SignatureText;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.typing.JavaTypes;
import org.rangedsl.typing.RuntimeTypes;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.SourceSite;
import org.rangedsl.typing.TypeNames;

/** Writes types as a {@code .rdsl} file has them, and collects the imports that this takes. */
public final class SourceTypes {
    private final Semantics semantics;
    private final TypeNames names = new TypeNames(TypeNames.Style.IMPORTED, name -> false);

    public SourceTypes(Semantics semantics) {
        this.semantics = semantics;
    }

    public String of(TypeMirror type, EObject at) {
        return of(type, new SourceSite(at, semantics));
    }

    String of(TypeMirror type, SourceSite site) {
        return JavaTypes.anyPart(type, SourceTypes::isSpelledOtherwise) ? SignatureText.of(type) : names.of(type, site);
    }

    private static boolean isSpelledOtherwise(TypeMirror part) {
        return JavaTypes.nameOf(part).startsWith(RuntimeTypes.PACKAGE + ".")
                && JavaTypes.nameOf(part).matches(".*(Out|[a-z]Span)") && !JavaTypes.nameOf(part).endsWith("OnlySpan");
    }

    /** The runtime's types need no import. */
    public List<String> importedNames() {
        return names.imports().stream().filter(name -> !name.startsWith(RuntimeTypes.PACKAGE + ".")).toList();
    }

    /** Some edits, with those that add the imports for the types written so far. */
    public List<Edit> withImports(List<Edit> edits) {
        return Imports.add(importedNames(), semantics.tree().file(), edits);
    }
}
