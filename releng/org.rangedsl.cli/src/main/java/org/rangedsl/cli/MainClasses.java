package org.rangedsl.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.rangedsl.backend.ClassFiles;
import org.rangedsl.compiler.SourceFile;

/** Finds the class to start. */
final class MainClasses {
    private static final int PUBLIC_STATIC = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;

    private MainClasses() {
    }

    /** Of the classes with a main method: the one named as the file, else the outermost, else the first. */
    static String choose(Map<String, byte[]> classes, SourceFile source) {
        List<String> candidates = new ArrayList<>();
        classes.forEach((name, bytes) -> ClassFiles.reader(bytes).accept(new ClassVisitor(Opcodes.ASM9) {
            @Override
            public MethodVisitor visitMethod(int access, String method, String descriptor, String signature,
                    String[] exceptions) {
                if ((access & PUBLIC_STATIC) == PUBLIC_STATIC && method.equals("main")
                        && descriptor.equals("([Ljava/lang/String;)V")) {
                    candidates.add(name);
                }
                return null;
            }
        }, ClassReader.SKIP_CODE));
        return candidates.stream()
                .min(Comparator.comparing((String name) -> !simpleName(name).equals(source.baseName()))
                        .thenComparing(name -> name.contains("$"))
                        .thenComparing(name -> source.text().indexOf("class " + simpleName(name)),
                                Integer::compareUnsigned))
                .orElseThrow(() -> new CommandFailure(
                        source + " has no method 'public static void main(String[] args)' to run"));
    }

    private static String simpleName(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
