package org.rangedsl.runtime;

import java.util.ArrayList;
import java.util.List;

/** A picture of up to three sections: for positive numbers, for negative ones, and for zero. */
final class CustomPicture {
    private static final int NEGATIVE = 1;
    private static final int ZERO = 2;

    private final List<PictureSection> sections = new ArrayList<>();

    CustomPicture(String text) {
        for (int start = 0; start <= text.length(); start = sections.get(sections.size() - 1).end() + 1) {
            sections.add(new PictureSection(text, start));
        }
    }

    /** Mere text, a stray sign and a fourth section would lose something without a word, so they are mistakes. */
    boolean isValid() {
        return (sections.size() > 1 || sections.get(0).hasPlaces()) && sections.size() <= ZERO + 1
                && sections.stream().noneMatch(PictureSection::hasStraySign);
    }

    String format(ExactNumber value) {
        PictureSection section = section(value.isNegative() ? NEGATIVE : 0);
        ExactNumber number = section.round(value);
        if (number.isZero()) {
            section = section(ZERO);
        }
        String text = section.format(number);
        // A section of their own says by itself that numbers are negative.
        return number.isNegative() && section == sections.get(0) && !text.isEmpty() ? "-" + text : text;
    }

    private PictureSection section(int index) {
        return sections.get(index < sections.size() && !sections.get(index).isEmpty() ? index : 0);
    }
}
