package org.rangedsl.cli;

import java.util.Map;

/**
 * A compiled source file.
 *
 * @param files class files and resources, by their paths in a class folder
 * @param warnings as they are printed, on every run
 */
record CompiledProgram(String mainClass, Map<String, byte[]> files, String warnings) {
}
