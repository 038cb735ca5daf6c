package org.rangedsl.parser;

import java.util.Optional;
import org.rangedsl.code.Blanking;
import org.rangedsl.compiler.Region;

/**
 * A text with some changes that move nothing: tokens are blanked, or written over white space.
 *
 * @param changed the stretch of the last change
 */
record RepairedText(String text, Region changed) {

    RepairedText blank(Region region) {
        StringBuilder blanked = new StringBuilder(text);
        Blanking.blank(blanked, region);
        return new RepairedText(blanked.toString(), region);
    }

    /** Puts tokens in the place of a region and of the comments in it, if they fit. */
    Optional<RepairedText> write(String tokens, Region region) {
        if (tokens.length() > region.length()) {
            return Optional.empty();
        }
        return Optional.of(new RepairedText(new StringBuilder(blank(region).text)
                .replace(region.start(), region.start() + tokens.length(), tokens).toString(),
                new Region(region.start(), region.start() + tokens.length())));
    }
}
