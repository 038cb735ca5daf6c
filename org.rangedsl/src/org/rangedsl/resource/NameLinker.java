package org.rangedsl.resource;

import com.google.inject.Inject;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.xtext.common.types.JvmMember;
import org.eclipse.xtext.common.types.TypesFactory;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.rangedsl.model.ModelPackage;
import org.rangedsl.model.PropertyName;
import org.rangedsl.model.SimpleName;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/**
 * Links each name of a local variable to its declaration, and each property in a pattern to its member. A name that is
 * linked to nothing is no error here: it may be a field or a type, and the validator knows.
 */
public class NameLinker implements ILinker {
    private static final String PROPERTY = "property-at-";

    private final IScopeProvider scopes;

    @Inject
    public NameLinker(IScopeProvider scopes) {
        this.scopes = scopes;
    }

    @Override
    public void linkModel(EObject root, IDiagnosticConsumer diagnostics) {
        LocalScopes locals = new LocalScopes(root);
        for (EObject node : Nodes.all(root, EObject.class)) {
            if (node instanceof SimpleName name) {
                locals.resolve(name).ifPresent(name::setVariable);
            } else if (node instanceof PropertyName name) {
                // A property takes a run of javac to find, so it waits until it is asked for.
                JvmMember proxy = TypesFactory.eINSTANCE.createJvmOperation();
                ((InternalEObject) proxy).eSetProxyURI(
                        root.eResource().getURI().appendFragment(PROPERTY + Nodes.region(name).start()));
                name.setMember(proxy);
            }
        }
    }

    static boolean isProperty(String fragment) {
        return fragment.startsWith(PROPERTY);
    }

    /** Null if there is no such property. */
    EObject resolveProperty(String fragment, SyntaxTree tree) {
        if (!(Nodes.at(tree.root(), Integer.parseInt(fragment.substring(PROPERTY.length())))
                instanceof PropertyName name) || name.getName() == null) {
            return null;
        }
        IEObjectDescription found = scopes.getScope(name, ModelPackage.Literals.PROPERTY_NAME__MEMBER)
                .getSingleElement(QualifiedName.create(name.getName()));
        return found == null ? null : found.getEObjectOrProxy();
    }
}
