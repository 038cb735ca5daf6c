package org.rangedsl.ide.navigation;

import org.rangedsl.compiler.Region;
import org.rangedsl.syntax.DocComments;

/**
 * What there is to say about a stretch of source. Any of the texts may be empty.
 *
 * @param signature the declaration of a name, or the type of an expression, in RangeDSL's syntax
 * @param doc the documentation comment, if the declaration lies in the project
 * @param java what the new construct here becomes
 */
public record Hover(Region region, String signature, DocComments.Doc doc, String java) {
}
