package org.rangedsl.jvmmodel

import com.google.inject.Inject
import org.eclipse.emf.ecore.EObject
import org.eclipse.xtext.common.types.JvmDeclaredType
import org.eclipse.xtext.xbase.jvmmodel.AbstractModelInferrer
import org.eclipse.xtext.xbase.jvmmodel.IJvmDeclaredTypeAcceptor
import org.eclipse.xtext.xbase.jvmmodel.JvmTypesBuilder
import org.rangedsl.model.CompilationUnit
import org.rangedsl.model.TypeDeclaration
import org.rangedsl.model.TypeKind

/**
 * Names the Java types that a file declares, for Xtext's index. Their members are left out: the Java compiler, not
 * Xbase, types the code.
 */
class RangeDslJvmModelInferrer extends AbstractModelInferrer {
    @Inject extension JvmTypesBuilder

    override void infer(EObject root, IJvmDeclaredTypeAcceptor acceptor, boolean preIndexingPhase) {
        if (root instanceof CompilationUnit) {
            val String prefix = if (root.packageDeclaration === null) "" else root.packageDeclaration.name + "."
            for (TypeDeclaration declaration : root.types.filter[name !== null]) {
                acceptor.accept(declaration.toType(prefix + declaration.name))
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
        if (declaration.body !== null) {
            for (TypeDeclaration nested : declaration.body.members.filter(TypeDeclaration).filter[it.name !== null]) {
                type.members += nested.toType(nested.name)
            }
        }
        return type
    }
}
