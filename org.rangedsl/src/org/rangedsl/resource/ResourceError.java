package org.rangedsl.resource;

import org.eclipse.emf.ecore.resource.Resource;
import org.rangedsl.compiler.Diagnostic;

/** An error of syntax or encoding, as EMF lists it on a resource. */
record ResourceError(Diagnostic error) implements Resource.Diagnostic {
    @Override
    public String getMessage() {
        return error.message();
    }

    @Override
    public String getLocation() {
        return error.file().toString();
    }

    @Override
    public int getLine() {
        return error.line();
    }

    @Override
    public int getColumn() {
        return error.column();
    }
}
