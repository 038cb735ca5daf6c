package org.rangedsl.compiler;

/**
 * An edit that removes the cause of a diagnostic.
 *
 * @param title what the edit does, as one line that makes sense on a console
 */
public record Fix(String title, Region region, String replacement) {
}
