package org.rangedsl.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.driver.Settings;

/** A program prints the same with flattening and the reuse of storage as without. */
class OptimisationsAreInvisibleTest {
    private static final int ROUNDS = 12;

    @TempDir
    static Path scratch;

    @TestFactory
    Stream<DynamicTest> randomClassFamilies() {
        return LongStream.range(Fuzzing.SEED, Fuzzing.SEED + (long) ROUNDS * Fuzzing.SCALE)
                .mapToObj(seed -> dynamicTest("seed " + seed, () -> compare(new ClassFamily(new Dice(seed)).stages())));
    }

    private static void compare(List<List<SourceFile>> stages) {
        Build plain = Build.of(stages, Settings.Optimisation.OFF, scratch);
        assertEquals(List.of(), plain.errors(), "without optimisations");
        Build optimised = Build.of(stages, Settings.Optimisation.ON, scratch);
        assertEquals(List.of(), optimised.errors());
        List<String> expected = plain.run("family.Main");
        assertIterableEquals(expected, optimised.run("family.Main"));
        assertIterableEquals(expected, optimised.runInEclipse("family.Main"), "in Eclipse");
    }
}
