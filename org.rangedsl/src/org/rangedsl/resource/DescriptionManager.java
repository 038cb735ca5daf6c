package org.rangedsl.resource;

import com.google.inject.Singleton;
import java.util.Collection;
import org.eclipse.xtext.resource.DerivedStateAwareResourceDescriptionManager;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.resource.IResourceDescriptions;

/** Describes a resource for Xtext's builders, without running Xbase's type system as Xbase's own manager does. */
@Singleton
public class DescriptionManager extends DerivedStateAwareResourceDescriptionManager {
    /** The index does not hold all that a file's Java depends on, such as constants, so any change may affect it. */
    @Override
    public boolean isAffected(Collection<IResourceDescription.Delta> deltas, IResourceDescription candidate,
            IResourceDescriptions index) {
        return !deltas.isEmpty();
    }
}
