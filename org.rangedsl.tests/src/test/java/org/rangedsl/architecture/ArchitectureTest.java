package org.rangedsl.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rangedsl.compiler.RangeDslBuilder;
import org.rangedsl.compiler.RangeDslCompiler;
import org.rangedsl.ide.analysis.Analysis;
import org.rangedsl.io.Sources;
import org.rangedsl.tests.Program;

/** Holds the layers of {@code docs/architecture.md}. The Eclipse plug-in's are held where that is built. */
class ArchitectureTest {
    /** From the top down. A package uses only those on later lines. */
    private static final List<String> LAYERS = List.of(
            "ide.lsp",
            "ide.refactoring ide.migrate",
            "ide.navigation ide.corrections",
            "ide.analysis",
            "ide.assists ide.checks ide.completion ide.formatting ide.meaning",
            "ide.writing",
            "ide.names ide.project",
            "ide.syntax",
            "ide.text",
            "",
            "generator jvmmodel validation",
            "resource build",
            "driver",
            "backend flattening polishing",
            "constructs..",
            "advice lowering matching..",
            "ir..",
            "scoping",
            "processing typing",
            "javac parser",
            "syntax",
            "io",
            "code lexer",
            "compiler");
    private static final List<String> MODULES = List.of("org.rangedsl", "org.rangedsl.ide", "org.rangedsl.ui");
    private static final DescribedPredicate<JavaClass> GENERATED =
            resideInAnyPackage("org.rangedsl.model..", "org.rangedsl.services", "org.rangedsl.parser.antlr..");
    /** The released entry point, and a released type that names one of a higher layer. */
    private static final DescribedPredicate<JavaClass> FRONT = belongToAnyOf(RangeDslCompiler.class,
            RangeDslBuilder.class).or(JavaClass.Predicates.simpleName("JavaPass"));
    private static final JavaClasses CLASSES = new ClassFileImporter().importLocations(
            Stream.of(RangeDslCompiler.class, Analysis.class).map(Program::locationOf)
                    .map(place -> Location.of(place.toUri())).toList());

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.rangedsl.(**)").should().beFreeOfCycles()
                .ignoreDependency(GENERATED.or(FRONT), alwaysTrue()).check(CLASSES);
    }

    @Test
    void noPackageLooksUpwards() {
        List<String> above = new ArrayList<>();
        for (String layer : LAYERS) {
            List<String> packages = Stream.of(layer.split(" "))
                    .map(name -> name.isEmpty() ? "org.rangedsl" : "org.rangedsl." + name).toList();
            above.addAll(packages);
            for (String own : packages) {
                noClasses().that(resideInAnyPackage(own).and(DescribedPredicate.not(FRONT))).should()
                        .dependOnClassesThat().resideInAnyPackage(
                                above.stream().filter(other -> !other.equals(own)).toArray(String[]::new))
                        .check(CLASSES);
            }
        }
        classes().that(DescribedPredicate.not(GENERATED)).should().resideInAnyPackage(above.toArray(String[]::new))
                .check(CLASSES);
    }

    @Test
    void matchingKnowsNeitherEmfNorJavac() {
        classes().that().resideInAPackage("org.rangedsl.matching..").should().onlyDependOnClassesThat()
                .resideInAnyPackage("org.rangedsl.matching..", "java..").check(CLASSES);
    }

    @Test
    void noTwoClassesShareAName() throws IOException {
        Map<String, List<Path>> byName = sources().stream().collect(Collectors.groupingBy(
                file -> file.getFileName().toString().replaceFirst("\\..*", "")));
        byName.remove("package-info");
        byName.values().removeIf(files -> files.size() == 1);

        assertEquals(Map.of(), byName);
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        assertEquals(List.of(), sources().stream().map(Path::getParent).distinct()
                .filter(folder -> !Files.exists(folder.resolve("package-info.java"))).toList());
    }

    private static List<Path> sources() throws IOException {
        return Sources.find(MODULES.stream().map(module -> Path.of("..", module, "src")).toList());
    }
}
