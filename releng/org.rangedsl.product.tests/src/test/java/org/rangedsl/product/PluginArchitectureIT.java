package org.rangedsl.product;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the layers of the Eclipse plug-in, which also rules out cycles. */
class PluginArchitectureIT {
    /** From the bottom up. A package uses only those before it. */
    private static final List<String> LAYERS = List.of("", ".project", ".builder", ".documents", ".debug",
            ".launch", ".navigation", ".refactoring", ".assist", ".editor", ".views", ".wizards");

    @Test
    void noPackageLooksUpwards() {
        JavaClasses plugin = new ClassFileImporter().withImportOption(PluginArchitectureIT::hasSource)
                .importPath("../../org.rangedsl.ui/target/classes");
        List<String> packages = LAYERS.stream().map(name -> "org.rangedsl.ui" + name).toList();

        classes().should().resideInAnyPackage(packages.toArray(String[]::new)).check(plugin);
        for (int layer = 0; layer < packages.size(); layer++) {
            classes().that().resideInAPackage(packages.get(layer)).should().onlyHaveDependentClassesThat()
                    .resideInAnyPackage(packages.subList(layer, packages.size()).toArray(String[]::new)).check(plugin);
        }
    }

    /** Tycho leaves the class of a deleted source behind. */
    private static boolean hasSource(Location classFile) {
        return Files.exists(Path.of(URI.create(classFile.asURI().toString()
                .replaceFirst("/target/classes/([^$]*)(\\$.*)?\\.class$", "/src/$1.java"))));
    }
}
