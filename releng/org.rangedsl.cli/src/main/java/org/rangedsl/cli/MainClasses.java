package org.rangedsl.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.rangedsl.backend.ClassFiles;
import org.rangedsl.compiler.SourceFile;

/** Finds the class to start. */
final class MainClasses {
    /** From this Java on, a main method may be an instance method, need not be public and may lack its parameter. */
    static final int FLEXIBLE_MAIN = 25;

    private static final int PUBLIC_STATIC = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;
    private static final String WITH_ARGUMENTS = "([Ljava/lang/String;)V";

    /** What a class file says about being started. */
    private static final class Startable extends ClassVisitor {
        private final List<String> supertypes = new ArrayList<>();
        private String sourceName = "";
        private boolean hasClassicMain;
        private boolean hasMain;

        Startable(byte[] classFile) {
            super(Opcodes.ASM9);
            ClassReader reader = ClassFiles.reader(classFile);
            reader.accept(this, ClassReader.SKIP_CODE);
            Stream.concat(Stream.ofNullable(reader.getSuperName()), Stream.of(reader.getInterfaces()))
                    .forEach(name -> supertypes.add(name.replace('/', '.')));
        }

        @Override
        public void visitSource(String source, String debug) {
            sourceName = source;
        }

        @Override
        public MethodVisitor visitMethod(int access, String method, String descriptor, String signature,
                String[] exceptions) {
            if (method.equals("main") && (access & Opcodes.ACC_PRIVATE) == 0) {
                hasMain |= descriptor.equals(WITH_ARGUMENTS) || descriptor.equals("()V");
                hasClassicMain |= descriptor.equals(WITH_ARGUMENTS) && (access & PUBLIC_STATIC) == PUBLIC_STATIC;
            }
            return null;
        }
    }

    private MainClasses() {
    }

    /**
     * Of the file's classes with a main method: the one named as the file, else one that declares a classic main
     * method, else the outermost, else the first.
     */
    static String choose(Map<String, byte[]> classes, SourceFile source) {
        Map<String, Startable> all = new TreeMap<>();
        classes.forEach((name, bytes) -> all.put(name, new Startable(bytes)));
        boolean isFlexible = Runtime.version().feature() >= FLEXIBLE_MAIN;
        List<String> own = all.keySet().stream()
                .filter(name -> source.path().endsWith(all.get(name).sourceName)).toList();
        return own.stream().filter(name -> inherits(name, all, type -> isFlexible ? type.hasMain : type.hasClassicMain))
                .min(Comparator.comparing((String name) -> !simpleName(name).equals(source.className()))
                        .thenComparing(name -> !all.get(name).hasClassicMain)
                        .thenComparing(name -> name.contains("$"))
                        .thenComparing(name -> source.text().indexOf("class " + simpleName(name)),
                                Integer::compareUnsigned))
                .orElseThrow(() -> new CommandFailure(source + " has no method '"
                        + (isFlexible ? "void main()" : "public static void main(String[] args)") + "' to run"
                        + (own.stream().anyMatch(name -> all.get(name).hasMain)
                                ? "; any other form of main needs Java " + FLEXIBLE_MAIN : "")));
    }

    private static boolean inherits(String name, Map<String, Startable> all, Predicate<Startable> hasMain) {
        Startable type = all.get(name);
        return type != null
                && (hasMain.test(type) || type.supertypes.stream().anyMatch(parent -> inherits(parent, all, hasMain)));
    }

    private static String simpleName(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
