package org.rangedsl.ui.documents;

import java.util.List;
import org.eclipse.jdt.core.IPackageFragment;
import org.rangedsl.model.TypeKind;

/**
 * A type that some code uses and that does not exist. A quick fix hands it to the class wizard as its selection.
 *
 * @param superclass qualified, or empty if the code asks for none
 * @param interfaces qualified
 */
public record WantedType(IPackageFragment place, String name, TypeKind kind, String superclass,
        List<String> interfaces) {
}
