package org.rangedsl.build;

import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.rangedsl.backend.ClassFiles;
import org.rangedsl.io.Fingerprint;

/** Copies a class file without all that an edit within a body can change. */
final class ClassSignature extends ClassVisitor {
    /** The holder of constant {@code params} arguments. */
    private static final String PACKS = "$Packs$";

    private String name;
    private boolean isLocal;

    private ClassSignature(ClassWriter writer) {
        super(Opcodes.ASM9, writer);
    }

    /** Empty for a class that only bodies can name. */
    static Optional<String> of(byte[] classFile) {
        ClassWriter writer = new ClassWriter(0);
        ClassSignature signature = new ClassSignature(writer);
        ClassFiles.reader(classFile).accept(signature, ClassReader.SKIP_CODE);
        return signature.isLocal || signature.name.contains(PACKS) ? Optional.empty()
                : Optional.of(Fingerprint.of(writer.toByteArray()));
    }

    @Override
    public void visit(int version, int access, String own, String signature, String parent, String[] interfaces) {
        name = own;
        super.visit(version, access, own, signature, parent, interfaces);
    }

    @Override
    public void visitSource(String source, String debug) {
        // Tracing changes it.
    }

    @Override
    public void visitOuterClass(String owner, String method, String descriptor) {
        isLocal = true;
    }

    @Override
    public void visitNestMember(String member) {
        // Local classes are among them, and the others are inner classes too.
    }

    /** A class file also lists the inner classes that its code uses. */
    @Override
    public void visitInnerClass(String inner, String outer, String simpleName, int access) {
        if ((name.equals(inner) || name.equals(outer)) && !inner.contains(PACKS)) {
            super.visitInnerClass(inner, outer, simpleName, access);
        }
    }

    @Override
    public FieldVisitor visitField(int access, String field, String descriptor, String signature, Object value) {
        return (access & Opcodes.ACC_SYNTHETIC) != 0 ? null
                : super.visitField(access, field, descriptor, signature, value);
    }

    @Override
    public MethodVisitor visitMethod(int access, String method, String descriptor, String signature, String[] thrown) {
        if ((access & (Opcodes.ACC_SYNTHETIC | Opcodes.ACC_PRIVATE)) != 0 || method.equals("<clinit>")) {
            return null;
        }
        // Without a visitor in between, ASM would copy the method with its code.
        return new MethodVisitor(api, super.visitMethod(access, method, descriptor, signature, thrown)) { };
    }
}
