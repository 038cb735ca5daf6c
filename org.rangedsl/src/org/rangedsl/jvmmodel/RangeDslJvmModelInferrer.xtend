package org.rangedsl.jvmmodel

import com.google.inject.Inject
import java.util.List
import org.eclipse.emf.ecore.EObject
import org.eclipse.xtext.common.types.JvmDeclaredType
import org.eclipse.xtext.common.types.JvmGenericType
import org.eclipse.xtext.common.types.JvmMember
import org.eclipse.xtext.common.types.JvmTypeParameter
import org.eclipse.xtext.common.types.JvmTypeParameterDeclarator
import org.eclipse.xtext.common.types.TypesFactory
import org.eclipse.xtext.xbase.jvmmodel.AbstractModelInferrer
import org.eclipse.xtext.xbase.jvmmodel.IJvmDeclaredTypeAcceptor
import org.eclipse.xtext.xbase.jvmmodel.JvmTypesBuilder
import org.rangedsl.model.CompilationUnit
import org.rangedsl.model.ConstructorDeclaration
import org.rangedsl.model.FieldDeclaration
import org.rangedsl.model.Member
import org.rangedsl.model.MethodDeclaration
import org.rangedsl.model.TypeDeclaration
import org.rangedsl.model.TypeKind
import org.rangedsl.model.TypeParameter
import org.rangedsl.resource.RangeDslResource
import org.rangedsl.syntax.DocComments

/**
 * Maps a file onto the Java types that it becomes. What the syntax tells is there at once, for Xtext's index. The
 * signatures and implicit members follow when they are first asked for, since they come from javac.
 */
class RangeDslJvmModelInferrer extends AbstractModelInferrer {
    @Inject extension JvmTypesBuilder
    @Inject JvmSignatures signatures

    override void infer(EObject root, IJvmDeclaredTypeAcceptor acceptor, boolean preIndexingPhase) {
        if (root instanceof CompilationUnit) {
            val RangeDslResource resource = root.eResource as RangeDslResource
            val String prefix = if (resource.tree.packageName.empty) "" else resource.tree.packageName + "."
            val List<JvmDeclaredType> types = root.types.filter[name !== null].map[toType(prefix + name)].toList
            types.forEach[acceptor.accept(it)]
            if (!preIndexingPhase) {
                resource.addJvmMemberInitializer[signatures.fillIn(types, resource)]
            }
        }
    }

    def private JvmDeclaredType toType(TypeDeclaration declaration, String name) {
        val JvmDeclaredType type = switch declaration.kind {
            case TypeKind.INTERFACE: declaration.toInterface(name, null)
            case TypeKind.ENUM: declaration.toEnumerationType(name, null)
            case TypeKind.ANNOTATION: declaration.toAnnotationType(name, null)
            default: declaration.toClass(name)
        }
        if (type instanceof JvmGenericType) {
            type.declare(declaration.typeParameters)
        }
        for (component : (declaration.components?.parameters ?: #[]).filter[it.name !== null]) {
            type.members += component.toField(component.name, null)
        }
        for (constant : (declaration.body?.constants ?: #[]).filter[it.name !== null]) {
            type.members += constant.toEnumerationLiteral(constant.name).documentedBy(constant)
        }
        for (Member member : declaration.body?.members ?: #[]) {
            type.members += member.toMembers(type).map[documentedBy(member)].toList
        }
        type.documentedBy(declaration)
        return type
    }

    /** An initialiser block is no member, and a broken declaration may lack its name. */
    def private Iterable<? extends JvmMember> toMembers(Member member, JvmDeclaredType owner) {
        switch member {
            TypeDeclaration case member.name !== null:
                #[member.toType(member.name)]
            FieldDeclaration:
                member.variables.filter[name !== null].map[toField(name, null)]
            MethodDeclaration case member.name !== null:
                #[member.toMethod(member.name, null, null) => [declare(member.typeParameters)]]
            ConstructorDeclaration:
                #[member.toConstructor[simpleName = owner.simpleName] => [declare(member.typeParameters)]]
            default:
                #[]
        }
    }

    def private void declare(JvmTypeParameterDeclarator owner, List<TypeParameter> parameters) {
        for (TypeParameter parameter : parameters.filter[name !== null]) {
            val JvmTypeParameter variable = TypesFactory.eINSTANCE.createJvmTypeParameter
            variable.name = parameter.name
            owner.typeParameters += parameter.associate(variable)
        }
    }

    def private JvmMember documentedBy(JvmMember member, EObject source) {
        val String comment = DocComments.of(source, (source.eResource as RangeDslResource).tree).text
        member.documentation = if (comment.empty) null else comment
        return member
    }
}
