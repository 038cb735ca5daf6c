package org.rangedsl.scoping;

import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.Element;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.common.types.JvmMember;
import org.rangedsl.typing.Semantics;

/** javac's view of an Xtext resource, which only the layers above can get. */
public interface ResourceTypes {
    /** Empty if the file could not be typed. The semantics are valid only during the call. */
    <T> Optional<T> ask(Resource resource, Function<Semantics, T> question);

    /** Xtext's object for a field or a method without parameters; empty for one of a local class. */
    Optional<JvmMember> inJvmModel(Element member, Resource resource, Semantics semantics);
}
