package org.rangedsl.javac;

import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** Finds the Java compiler of the running JDK. */
public final class SystemCompiler {
    private SystemCompiler() {
    }

    /** The JDK's compiler. On a Java runtime that has none, throws with advice. */
    public static JavaCompiler get() {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        if (javac == null) {
            throw new JavacException("the Java runtime at " + System.getProperty("java.home")
                    + " has no compiler; set JAVA_HOME to a JDK, version 17 or later");
        }
        return javac;
    }
}
