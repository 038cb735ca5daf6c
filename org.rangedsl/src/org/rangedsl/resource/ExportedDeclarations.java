package org.rangedsl.resource;

import com.google.inject.Singleton;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.common.types.JvmDeclaredType;
import org.eclipse.xtext.common.types.JvmMember;
import org.eclipse.xtext.common.types.descriptions.JvmTypesResourceDescriptionStrategy;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.util.IAcceptor;

/** Puts a file's types and their members into Xtext's index, and nothing from within a body. */
@Singleton
public class ExportedDeclarations extends JvmTypesResourceDescriptionStrategy {
    @Override
    public boolean createEObjectDescriptions(EObject object, IAcceptor<IEObjectDescription> acceptor) {
        return object instanceof JvmMember && super.createEObjectDescriptions(object, acceptor)
                && object instanceof JvmDeclaredType;
    }
}
