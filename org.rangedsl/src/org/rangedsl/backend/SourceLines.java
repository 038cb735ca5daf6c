package org.rangedsl.backend;

import java.nio.ByteBuffer;
import java.util.List;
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
    private static final int MAJOR_VERSION_OFFSET = 6;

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
        for (int offset = start; offset < end; offset++) {
            if (Character.isJavaIdentifierPart(file.text().charAt(offset))
                    && file.trace().segmentAt(offset).kind() == Trace.Kind.COPIED) {
                return offset;
            }
        }
        return start + generated.indentation(start).length();
    }

    public int toSource(int generatedLine) {
        return lines.get(Math.max(1, Math.min(generatedLine, lines.size())) - 1);
    }

    /** Rewrites a class file that was compiled from the generated Java so that it names the source and its lines. */
    public byte[] install(byte[] classFile) {
        ClassReader reader = reader(classFile);
        ClassWriter writer = new ClassWriter(reader, 0);
        reader.accept(new Installer(writer), 0);
        byte[] result = writer.toByteArray();
        ByteBuffer.wrap(result).putShort(MAJOR_VERSION_OFFSET, majorVersion(classFile));
        return result;
    }

    /** The path of the file that a class file names as its source, below the root of its packages; else empty. */
    public static String sourcePath(byte[] classFile) {
        ClassReader reader = reader(classFile);
        String folder = reader.getClassName().substring(0, reader.getClassName().lastIndexOf('/') + 1);
        StringBuilder path = new StringBuilder();
        reader.accept(new ClassVisitor(Opcodes.ASM9) {
            @Override
            public void visitSource(String source, String debug) {
                if (source != null) {
                    path.append(folder).append(source);
                }
            }
        }, ClassReader.SKIP_CODE);
        return path.toString();
    }

    /** ASM refuses versions newer than itself, though the two attributes that matter here are the same in all. */
    private static ClassReader reader(byte[] classFile) {
        byte[] copy = classFile.clone();
        ByteBuffer.wrap(copy).putShort(MAJOR_VERSION_OFFSET, (short) Math.min(majorVersion(classFile), Opcodes.V17));
        return new ClassReader(copy);
    }

    private static short majorVersion(byte[] classFile) {
        return ByteBuffer.wrap(classFile).getShort(MAJOR_VERSION_OFFSET);
    }

    private final class Installer extends ClassVisitor {
        Installer(ClassVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitSource(String source, String debug) {
            super.visitSource(fileName, debug);
        }

        @Override
        public MethodVisitor visitMethod(int access, String name, String descriptor, String signature,
                String[] exceptions) {
            return new MethodVisitor(api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
                @Override
                public void visitLineNumber(int line, Label start) {
                    super.visitLineNumber(toSource(line), start);
                }
            };
        }
    }
}
