package org.rangedsl.jvmmodel

import com.google.inject.Inject
import java.util.List
import java.util.Map
import javax.lang.model.element.Element
import javax.lang.model.element.ElementKind
import javax.lang.model.element.ExecutableElement
import javax.lang.model.element.Modifier
import javax.lang.model.element.Parameterizable
import javax.lang.model.element.TypeElement
import javax.lang.model.element.TypeParameterElement
import javax.lang.model.element.VariableElement
import javax.lang.model.type.TypeKind
import org.eclipse.emf.ecore.EObject
import org.eclipse.xtext.common.types.JvmDeclaredType
import org.eclipse.xtext.common.types.JvmExecutable
import org.eclipse.xtext.common.types.JvmField
import org.eclipse.xtext.common.types.JvmFormalParameter
import org.eclipse.xtext.common.types.JvmGenericType
import org.eclipse.xtext.common.types.JvmMember
import org.eclipse.xtext.common.types.JvmOperation
import org.eclipse.xtext.common.types.JvmTypeParameter
import org.eclipse.xtext.common.types.JvmTypeParameterDeclarator
import org.eclipse.xtext.common.types.JvmVisibility
import org.eclipse.xtext.common.types.TypesFactory
import org.eclipse.xtext.common.types.util.TypeReferences
import org.eclipse.xtext.xbase.jvmmodel.IJvmModelAssociations
import org.eclipse.xtext.xbase.jvmmodel.JvmTypesBuilder
import org.rangedsl.model.ConstructorDeclaration
import org.rangedsl.model.MethodDeclaration
import org.rangedsl.model.Parameter
import org.rangedsl.model.TypeDeclaration
import org.rangedsl.resource.RangeDslResource
import org.rangedsl.scoping.ResourceTypes
import org.rangedsl.typing.Semantics

/** Copies signatures from javac, so that they are those that Java sees, and adds the members that Java implies. */
class JvmSignatures {
    @Inject extension JvmTypesBuilder
    @Inject extension IJvmModelAssociations
    @Inject ResourceTypes javac
    @Inject TypeReferences references

    def void fillIn(List<JvmDeclaredType> types, RangeDslResource resource) {
        javac.ask(resource) [ Semantics semantics |
            val Map<Element, JvmMember> members = newLinkedHashMap
            types.forEach[collect(semantics, members)]
            val JvmReferences mirrors = new JvmReferences(references, resource, semantics.symbols.elements, members)
            members.forEach[element, member|member.copy(element, mirrors)]
            types
        ]
    }

    /** Finds javac's element for a type and for each member; a declaration with an error may have none. */
    def private void collect(JvmDeclaredType type, Semantics semantics, Map<Element, JvmMember> found) {
        val TypeDeclaration declaration = type.primarySourceElement as TypeDeclaration
        val Element element = semantics.elementOf(declaration).orElse(null)
        if (element === null) {
            return
        }
        found.put(element, type)
        for (JvmMember member : type.members) {
            switch member {
                JvmDeclaredType:
                    member.collect(semantics, found)
                JvmField:
                    semantics.symbols.declared(element, member.simpleName).filter[kind.field].forEach [
                        found.putIfAbsent(it, member)
                    ]
                default:
                    semantics.elementOf(member.primarySourceElement).ifPresent[found.put(it, member)]
            }
        }
        for (implied : element.enclosedElements.filter(ExecutableElement).filter[!found.containsKey(it)].toList) {
            val String name = implied.simpleName.toString
            val EObject origin = declaration.components?.parameters?.findFirst[it.name == name] ?: declaration
            val JvmMember member = if (implied.kind == ElementKind.METHOD) origin.toMethod(name, null, null)
                else origin.toConstructor[simpleName = type.simpleName]
            type.members += member
            found.put(implied, member)
        }
    }

    def private void copy(JvmMember member, Element element, extension JvmReferences mirrors) {
        member.visibility = switch element {
            case element.has(Modifier.PUBLIC): JvmVisibility.PUBLIC
            case element.has(Modifier.PROTECTED): JvmVisibility.PROTECTED
            case element.has(Modifier.PRIVATE): JvmVisibility.PRIVATE
            default: JvmVisibility.DEFAULT
        }
        member.deprecated = element.isDeprecated
        member.annotations += element.annotationsOf
        if (member instanceof JvmTypeParameterDeclarator) {
            for (TypeParameterElement parameter : (element as Parameterizable).typeParameters) {
                val JvmTypeParameter variable = member.typeParameters.findFirst[name == parameter.simpleName.toString]
                variable?.constraints?.addAll(parameter.bounds.map[toUpperBound])
            }
        }
        switch member {
            JvmDeclaredType: member.copyType(element as TypeElement, mirrors)
            JvmField: member.copyField(element as VariableElement, mirrors)
            JvmExecutable: member.copyExecutable(element as ExecutableElement, mirrors)
        }
    }

    def private void copyType(JvmDeclaredType type, TypeElement element, extension JvmReferences mirrors) {
        if (type instanceof JvmGenericType) {
            type.abstract = element.has(Modifier.ABSTRACT)
            type.static = element.has(Modifier.STATIC) && element.nestingKind.nested
            type.final = element.has(Modifier.FINAL)
        }
        if (element.superclass.kind != TypeKind.NONE) {
            type.superTypes += element.superclass.toReference
        }
        type.superTypes += element.interfaces.map[toReference]
        if (type.superTypes.empty) {
            type.superTypes += references.getTypeForName(Object, type)
        }
    }

    def private void copyField(JvmField field, VariableElement element, extension JvmReferences mirrors) {
        field.type = element.asType.toReference
        field.static = element.has(Modifier.STATIC)
        field.final = element.has(Modifier.FINAL)
        field.volatile = element.has(Modifier.VOLATILE)
        field.transient = element.has(Modifier.TRANSIENT)
        field.constant = element.constantValue !== null
        field.constantValue = element.constantValue
    }

    def private void copyExecutable(JvmExecutable method, ExecutableElement element, extension JvmReferences mirrors) {
        val List<Parameter> written = method.primarySourceElement.writtenParameters
        element.parameters.forEach [ VariableElement parameter, int index |
            val JvmFormalParameter formal = TypesFactory.eINSTANCE.createJvmFormalParameter
            val Parameter source = if (written.size == element.parameters.size) written.get(index)
            formal.name = source?.name ?: parameter.simpleName.toString
            formal.parameterType = parameter.asType.toReference
            formal.annotations += parameter.annotationsOf
            method.parameters += if (source === null) formal else source.associate(formal)
        ]
        method.varArgs = element.varArgs
        method.exceptions += element.thrownTypes.map[toReference]
        if (method instanceof JvmOperation) {
            method.returnType = element.returnType.toReference
            method.static = element.has(Modifier.STATIC)
            method.final = element.has(Modifier.FINAL)
            method.abstract = element.has(Modifier.ABSTRACT)
            method.synchronized = element.has(Modifier.SYNCHRONIZED)
            method.native = element.has(Modifier.NATIVE)
            method.^default = element.isDefault
            method.defaultValue = element.defaultValue?.toValue(element)
        }
    }

    /** Without the receiver parameter, which Java does not count. */
    def private static List<Parameter> writtenParameters(EObject source) {
        val List<Parameter> all = switch source {
            MethodDeclaration: source.parameters?.parameters
            ConstructorDeclaration: source.parameters?.parameters
        }
        return (all ?: #[]).filter[name != "this" && !(name ?: "").endsWith(".this")].toList
    }

    def private static boolean has(Element element, Modifier modifier) {
        return element.modifiers.contains(modifier)
    }
}
