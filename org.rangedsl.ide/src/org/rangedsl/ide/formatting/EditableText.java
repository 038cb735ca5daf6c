package org.rangedsl.ide.formatting;

import java.util.ArrayList;
import java.util.List;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;

/** What may be changed in a file: the selected stretches, less those in which a tag has switched formatting off. */
record EditableText(List<Region> selected, List<Region> switchedOff) {
    static EditableText of(Lexemes tokens, List<Region> selected, Profile profile) {
        List<Region> switchedOff = new ArrayList<>();
        int start = -1;
        for (Lexeme hidden : tokens.all().stream().filter(Lexeme::isHidden).toList()) {
            boolean isOff = profile.isOffAfter(hidden.region().in(tokens.text()), start >= 0);
            if (isOff && start < 0) {
                start = hidden.start();
            } else if (!isOff && start >= 0) {
                switchedOff.add(new Region(start, hidden.end()));
                start = -1;
            }
        }
        if (start >= 0) {
            switchedOff.add(new Region(start, tokens.text().length()));
        }
        return new EditableText(selected, switchedOff);
    }

    boolean contains(Region place) {
        return selected.stream().anyMatch(stretch -> stretch.contains(place))
                && switchedOff.stream().noneMatch(off -> off.start() < place.end() && place.start() < off.end());
    }
}
