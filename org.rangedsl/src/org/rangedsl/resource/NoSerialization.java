package org.rangedsl.resource;

import java.io.IOException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.parsetree.reconstr.IParseTreeConstructor;
import org.eclipse.xtext.parsetree.reconstr.ITokenStream;

/** Xtext needs a serializer to start. RangeDSL edits text and never the model, so saving a model is refused. */
public class NoSerialization implements IParseTreeConstructor {
    @Override
    public TreeConstructionReport serializeSubtree(EObject object, ITokenStream out) throws IOException {
        throw new IOException("A RangeDSL model is read-only; edit its text instead");
    }
}
