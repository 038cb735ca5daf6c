package org.rangedsl.cli;

import java.util.Map;

/**
 * A compiled source file.
 *
 * @param classes class files by binary name
 * @param warnings as they are printed, on every run
 */
record CompiledProgram(String mainClass, Map<String, byte[]> classes, String warnings) {
}
