package org.rangedsl.spans;

import java.util.Optional;
import org.rangedsl.code.Code;
import org.rangedsl.lowering.Construct;
import org.rangedsl.lowering.JavaWriter;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.model.TypeDeclaration;

/**
 * Marks the sketch of a file that will be flattened. Other files see only that sketch, and learn from the mark that
 * its methods have twins.
 */
public final class TwinMarks implements Construct<TypeDeclaration> {
    public static final String MARK = "/*$flattened*/";

    @Override
    public Class<TypeDeclaration> subject() {
        return TypeDeclaration.class;
    }

    @Override
    public Optional<Code> sketch(TypeDeclaration type, JavaWriter out) {
        return type.eContainer() instanceof CompilationUnit && Dialect.isUsed(out.semantics())
                ? Optional.of(Code.of(Code.text(MARK), out.next(type))) : Optional.empty();
    }
}
