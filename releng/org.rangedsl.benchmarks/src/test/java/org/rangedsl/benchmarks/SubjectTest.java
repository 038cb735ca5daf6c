package org.rangedsl.benchmarks;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.rangedsl.benchmarks.Subject.Way;

/** A benchmark compares only methods that compute the same. */
class SubjectTest {
    /** A subject with a fault. */
    public static final class OffByOne {
        public int[] countTuned() {
            return new int[] {1, 2};
        }

        public int[] countRangeDsl() {
            return new int[] {1, 3};
        }
    }

    @TestFactory
    Stream<DynamicTest> allWaysOfASubjectAgree() throws ReflectiveOperationException {
        assertFalse(Subject.all().isEmpty());
        return Subject.all().stream()
                .map(subject -> DynamicTest.dynamicTest(subject.name(), subject::requireAgreement));
    }

    @Test
    void aDifferenceIsNoticed() throws ReflectiveOperationException {
        Subject subject = new Subject(OffByOne.class, "count", Map.of(Way.TUNED, OffByOne.class.getMethod("countTuned"),
                Way.RANGE_DSL, OffByOne.class.getMethod("countRangeDsl")));
        String message = assertThrows(IllegalStateException.class, subject::requireAgreement).getMessage();
        assertTrue(message.contains("[1, 3]"), message);
    }
}
