package org.rangedsl.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.tests.Program;

/** A type that is missing from another file never selects a meaning. */
class UnknownTypesTest {
    private static final SourceFile BASE = Program.source("Base.java", """
            class Base {
                Generated db;
                Partial partial;
                Generated.Rows rows;
                void take(Generated value) { }
                void take(String text) { }
                static void show(org.rangedsl.runtime.Variant value) { }
                static void show(String text) { }
            }
            class Partial extends Generated {
                void query(String sql) { }
                int size() { return 0; }
                int get(int index) { return 0; }
                int count;
            }
            """);

    @ParameterizedTest
    @ValueSource(strings = {
        "db.query($\"name = {name}\");",
        "db.query(name.isEmpty() ? $\"all\" : ($\"name = {name}\"));",
        "partial.query($\"name = {name}\");",
        "take($\"name = {name}\");",
        "rows.remove(^1);",
        "show(db.value(name[^1]));",
        "Object last = partial[^1];",
        "boolean none = partial is { count: 0 };",
        "boolean some = name?.length() == db.limit();",
        "Object limit = Integer.getInteger(name) ?? db.limit();"})
    void isReportedWhereItCouldChangeTheMeaning(String statement) {
        assertEquals(List.of("3 type-unknown"), translate(statement).diagnostics().stream()
                .map(diagnostic -> diagnostic.line() + " " + diagnostic.code().id()).toList());
    }

    @Test
    void plainJavaBesideNewConstructsMayUseIt() {
        assertEquals(List.of(), translate("db.query(\"last = \" + name[^1]);").diagnostics());
    }

    private static Translation translate(String statement) {
        SourceFile user = Program.source("User.rdsl",
                "class User extends Base {\n    void use(String name) {\n" + statement + "\n    }\n}\n");
        return new RangeDslCompiler().translate(CompileRequest.of(List.of(user, BASE), List.of(Program.RUNTIME)));
    }
}
