package org.rangedsl.backend;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Finds the methods of a class file that only lead from a method to its twin or back. No test can be asked to call
 * both of the two, so one is marked for coverage tools to skip.
 */
final class ForwardingMethods extends ClassVisitor {

    static final String ANNOTATION = "Lorg/rangedsl/runtime/flat/Generated;";

    private static final String INFIX = "$flat";

    private final Set<String> found = new HashSet<>();
    private final Set<String> calledTwins = new HashSet<>();
    private String previous = "";

    private ForwardingMethods() {
        super(Opcodes.ASM9);
    }

    /** The name and descriptor of each forwarding method. */
    static Set<String> in(ClassReader classFile) {
        ForwardingMethods methods = new ForwardingMethods();
        classFile.accept(methods, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        return methods.found;
    }

    /** A method's twins stand right after it. One that the method calls has the body. */
    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] thrown) {
        if (name.contains(INFIX) && previous.startsWith(name.substring(0, name.lastIndexOf(INFIX)) + "(")) {
            found.add(calledTwins.contains(name + descriptor) ? previous : name + descriptor);
            return null;
        } else if ((access & Opcodes.ACC_SYNTHETIC) != 0) {
            return null;
        }
        previous = name + descriptor;
        calledTwins.clear();
        return new MethodVisitor(api) {
            @Override
            public void visitMethodInsn(int opcode, String owner, String called, String type, boolean isInterface) {
                if (called.startsWith(name + INFIX)) {
                    calledTwins.add(called + type);
                }
            }
        };
    }
}
