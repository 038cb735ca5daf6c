package org.rangedsl.backend;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.LineMap;
import org.rangedsl.compiler.Trace;

/**
 * The source line behind each line of a generated file, for stack traces and debuggers.
 *
 * @param fileName the name of the {@code .rdsl} file, without its folder
 * @param lines the source line of the first generated line, of the second, and so on
 */
public record SourceLines(String fileName, List<Integer> lines) {

    /** What a debugger does in a method that only leads to its twin or back. It stops in none that has no lines. */
    public enum Bridges { STOPPED_IN, STEPPED_THROUGH }

    public static SourceLines of(GeneratedFile file) {
        LineMap generated = new LineMap(file.text());
        LineMap source = file.source().lines();
        List<Integer> lines = IntStream.rangeClosed(1, generated.count())
                .mapToObj(line -> source.line(file.trace().toSource(anchor(file, generated, line))))
                .toList();
        return new SourceLines(file.source().path().getFileName().toString(), lines);
    }

    /** The character that stands for a line. A copied word says more than text written for a whole construct. */
    private static int anchor(GeneratedFile file, LineMap generated, int line) {
        int start = generated.start(line);
        int end = start + generated.text(line).length();
        int offset = start;
        while (offset < end) {
            Trace.Segment segment = file.trace().segmentAt(offset);
            if (segment.kind() != Trace.Kind.COPIED) {
                offset = Math.max(offset + 1, segment.generated().end());
            } else if (Character.isJavaIdentifierPart(file.text().charAt(offset))) {
                return offset;
            } else {
                offset++;
            }
        }
        return start + generated.indentation(start).length();
    }

    public int toSource(int generatedLine) {
        return lines.get(Math.max(1, Math.min(generatedLine, lines.size())) - 1);
    }

    /** Rewrites a class file that was compiled from the generated Java so that it names the source and its lines. */
    public byte[] install(byte[] classFile) {
        return install(classFile, Bridges.STOPPED_IN);
    }

    public byte[] install(byte[] classFile, Bridges bridges) {
        ClassReader reader = ClassFiles.reader(classFile);
        ClassWriter writer = new ClassWriter(reader, 0);
        reader.accept(new Installer(writer, ForwardingMethods.in(reader), bridges), 0);
        byte[] result = writer.toByteArray();
        ClassFiles.restoreVersion(result, classFile);
        return result;
    }

    private final class Installer extends ClassVisitor {
        private final Set<String> forwarding;
        private final Bridges bridges;

        Installer(ClassVisitor next, Set<String> forwarding, Bridges bridges) {
            super(Opcodes.ASM9, next);
            this.bridges = bridges;
            this.forwarding = forwarding;
        }

        @Override
        public void visitSource(String source, String debug) {
            super.visitSource(fileName, debug);
        }

        @Override
        public MethodVisitor visitMethod(int access, String name, String descriptor, String signature,
                String[] exceptions) {
            MethodVisitor method = super.visitMethod(access, name, descriptor, signature, exceptions);
            if (forwarding.contains(name + descriptor)) {
                method.visitAnnotation(ForwardingMethods.ANNOTATION, false).visitEnd();
            }
            return new MethodVisitor(api, new BindingBranches(method)) {
                @Override
                public void visitLineNumber(int line, Label start) {
                    if (bridges == Bridges.STOPPED_IN || !forwarding.contains(name + descriptor)) {
                        super.visitLineNumber(toSource(line), start);
                    }
                }
            };
        }
    }
}
