package org.rangedsl.runtime;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Makes random texts, and puts them at the start, in the middle or at the end of arrays that hold more of the kind. */
record Windowed(Random random) {
    String text(List<String> pieces, int most) {
        return random.ints(random.nextInt(most + 1), 0, pieces.size()).mapToObj(pieces::get)
                .collect(Collectors.joining());
    }

    ReadOnlyCharSpan chars(String text) {
        String before = (text + "a").repeat(margin());
        String all = before + text + (text + "\n").repeat(margin());
        return (random.nextBoolean() ? ReadOnlySpan.of(all) : ReadOnlySpan.of(all.toCharArray()))
                .slice(before.length(), text.length());
    }

    ByteSpan bytes(byte[] content) {
        int before = margin();
        byte[] all = new byte[before + content.length + margin()];
        for (int at = 0; at < all.length; at++) {
            all[at] = content.length == 0 || random.nextInt(4) == 0 ? (byte) '\n'
                    : content[random.nextInt(content.length)];
        }
        System.arraycopy(content, 0, all, before, content.length);
        return Span.of(all).slice(before, content.length);
    }

    /** Mostly UTF-8, with bytes that start a character or go on with one strewn in. */
    byte[] damaged(byte[] text) {
        byte[] all = text.clone();
        for (int count = all.length == 0 ? 0 : random.nextInt(3); count > 0; count--) {
            all[random.nextInt(all.length)] = (byte) (0x80 + random.nextInt(0x80));
        }
        return all;
    }

    private int margin() {
        return random.nextInt(2) * random.nextInt(40);
    }
}
