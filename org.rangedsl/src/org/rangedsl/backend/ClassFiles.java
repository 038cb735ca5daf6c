package org.rangedsl.backend;

import java.nio.ByteBuffer;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;

/** Reads class files of any Java version. */
public final class ClassFiles {
    private static final int MAJOR_VERSION_OFFSET = 6;

    private ClassFiles() {
    }

    /** ASM refuses versions newer than itself, though names and line numbers are stored alike in all. */
    public static ClassReader reader(byte[] classFile) {
        byte[] copy = classFile.clone();
        ByteBuffer.wrap(copy).putShort(MAJOR_VERSION_OFFSET, (short) Math.min(majorVersion(classFile), Opcodes.V17));
        return new ClassReader(copy);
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

    /** Gives a class file that was made from a {@link #reader} the version of its original again. */
    static void restoreVersion(byte[] rewritten, byte[] original) {
        ByteBuffer.wrap(rewritten).putShort(MAJOR_VERSION_OFFSET, majorVersion(original));
    }

    private static short majorVersion(byte[] classFile) {
        return ByteBuffer.wrap(classFile).getShort(MAJOR_VERSION_OFFSET);
    }
}
