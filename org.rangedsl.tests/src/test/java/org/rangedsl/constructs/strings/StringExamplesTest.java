package org.rangedsl.constructs.strings;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.tests.Program;

/** Runs the logger and the SQL example, the latter against an embedded H2 database. */
class StringExamplesTest {
    @Test
    void theLoggerPrintsWhatIsEnabled() throws IOException {
        assertEquals(List.of("DEBUG order 000000 brings the total to 0.00",
                "DEBUG order 000001 brings the total to 1.25",
                "INFO  2 orders, 1.25 in all", "INFO  1,000,000 orders, 624,999,375,000.00 in all"),
                Program.of(examples("logger/Logger", "logger/Orders")).run("Orders"));
    }

    @Test
    void aDisabledLoggerNeitherRendersNorAllocates() throws IOException {
        List<SourceFile> sources = examples("logger/Logger");
        sources.add(Program.source("Quiet.rdsl", """
                public class Quiet {
                    @Override public String toString() { throw new AssertionError("rendered"); }

                    public static void main(String[] args) {
                        var threads = (com.sun.management.ThreadMXBean)
                                java.lang.management.ManagementFactory.getThreadMXBean();
                        Logger.configure(Logger.Level.ERROR, System.out::println);
                        Quiet value = new Quiet();
                        Logger.debug($"{value}");
                        long before = threads.getCurrentThreadAllocatedBytes();
                        for (int i : 0..100_000) Logger.debug($"{value} {i:X} {i / 3.0:F2}");
                        System.out.println((threads.getCurrentThreadAllocatedBytes() - before) / 100_000 + " bytes");
                    }
                }
                """));
        assertEquals(List.of("0 bytes"), Program.of(sources).run("Quiet"));
    }

    @Test
    void quotesAndBracesReachTheDatabaseAsData() throws IOException {
        assertEquals(List.of("[0] O'Brien", "[1] {0} \"{{x}}\" ?", "[2] Robert'); drop table students; --", "[]"),
                Program.of(examples("sql/Sql", "sql/Students")).run("Students"));
    }

    @Test
    void concatenatedSqlIsNotRun() throws IOException {
        List<SourceFile> sources = examples("sql/Sql");
        sources.add(Program.source("Careless.rdsl", """
                import java.sql.*;
                public class Careless {
                    public static void main(String[] args) throws SQLException {
                        try (Connection connection = DriverManager.getConnection("jdbc:h2:mem:")) {
                            Sql sql = new Sql(connection);
                            sql.update("create table notes as select '{0}' text");
                            try {
                                sql.update("delete from notes where text = '" + args[0] + "'");
                            } catch (SQLException refused) {
                                System.out.println(sql.column(String.class, "select text from notes"));
                            }
                        }
                    }
                }
                """));
        assertEquals(List.of("[{0}]"), Program.of(sources).run("Careless", "' or '' = '"));
    }

    private static List<SourceFile> examples(String... names) throws IOException {
        List<SourceFile> sources = new ArrayList<>();
        for (String name : names) {
            Path file = Path.of("../examples", name + SourceFile.EXTENSION);
            sources.add(new SourceFile(file, Files.readString(file)));
        }
        return sources;
    }
}
