package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** Needs the class path of the tests. */
class NamesTest {
    @Test
    void greetsAStranger() {
        String greeting = Plain.greet(null);
        assertEquals('g', greeting.charAt(greeting.length() - 2));
        assertEquals("g.", java.util.List.of(greeting.split(" ")).get(1));
    }
}
