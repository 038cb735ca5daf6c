package org.rangedsl.build;

import java.util.Set;

/**
 * What other files can depend on in a source.
 *
 * @param fingerprint of its declarations without their bodies
 * @param declared the names of its types
 */
public record ExportedSignatures(String fingerprint, Set<String> declared) {
}
