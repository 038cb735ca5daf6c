package org.rangedsl.scoping;

import com.google.inject.Inject;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.SimpleScope;
import org.rangedsl.model.ModelPackage;
import org.rangedsl.model.PropertyName;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.typing.Semantics;

/** Gives Xtext the variables that a name may mean, and the properties that a pattern may read. */
public class RangeDslScopeProvider implements IScopeProvider {
    private final ResourceTypes types;

    @Inject
    public RangeDslScopeProvider(ResourceTypes types) {
        this.types = types;
    }

    @Override
    public IScope getScope(EObject context, EReference reference) {
        if (reference == ModelPackage.Literals.SIMPLE_NAME__VARIABLE) {
            return new SimpleScope(new LocalScopes(EcoreUtil.getRootContainer(context))
                    .visibleAt(Nodes.region(context).start()).stream()
                    .map(variable -> describe(variable.getName(), variable)).toList());
        }
        return reference == ModelPackage.Literals.PROPERTY_NAME__MEMBER && context instanceof PropertyName name
                ? types.ask(name.eResource(), semantics -> properties(name, semantics)).orElse(IScope.NULLSCOPE)
                : IScope.NULLSCOPE;
    }

    /** The name that is written comes first, since it may be a longer one of a property. */
    private IScope properties(PropertyName name, Semantics semantics) {
        PatternTypes patterns = new PatternTypes(semantics);
        Stream<PatternProperty> others = patterns.ownerOf(name).stream()
                .flatMap(owner -> PatternProperty.all(owner, name, semantics).stream())
                .filter(property -> !property.name().equals(name.getName()));
        return new SimpleScope(Stream.concat(patterns.property(name).stream(), others).flatMap(property ->
                types.inJvmModel(property.member(), name.eResource(), semantics).stream()
                        .map(member -> describe(property.name(), member))).toList());
    }

    private static IEObjectDescription describe(String name, EObject declaration) {
        return EObjectDescription.create(QualifiedName.create(name), declaration);
    }
}
