package org.rangedsl.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.rangedsl.compiler.Environment;
import org.rangedsl.io.BuildRecord;
import org.rangedsl.io.SourceSetRecord;

/** The language server does what the protocol asks of it, for a rich client and for a bare one. */
@Timeout(180)
class ProtocolTest {

    private static final String TEXT =
            "class Main { record Pair(int left) { }\nint f(String text) { return txet.length(); } }";
    private static final Range TYPO = new Range(new Position(1, 28), new Position(1, 32));
    private static final String RICH = """
            {textDocument: {rename: {prepareSupport: true},
                codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: []}}}},
            workspace: {workspaceEdit: {documentChanges: true}, didChangeWatchedFiles: {dynamicRegistration: true}}}""";

    @TempDir
    private Path folder;

    private static int codeOf(CompletableFuture<?> request) {
        return ((ResponseErrorException) assertThrows(ExecutionException.class, request::get).getCause())
                .getResponseError().getCode();
    }

    private static List<String> nextCodes(ServerProcess client) throws InterruptedException {
        return client.next(PublishDiagnosticsParams.class).getDiagnostics().stream()
                .map(found -> found.getCode().getLeft()).toList();
    }

    @Test
    @SuppressWarnings("deprecation") // A bare client gets the older kind of symbol.
    void aBareClientGetsOnlyWhatItKnows() throws IOException, InterruptedException, ExecutionException {
        try (ServerProcess client = new ServerProcess(folder)) {
            TextDocumentService documents = client.server().getTextDocumentService();
            HoverParams hover = new HoverParams(client.open(folder.resolve("Main.rdsl"), TEXT), new Position(1, 4));
            assertEquals(ResponseErrorCode.ServerNotInitialized.getValue(), codeOf(documents.hover(hover)));
            client.initialize(folder, "{workspace: {applyEdit: true}}");
            TextDocumentIdentifier main = client.open(folder.resolve("Main.rdsl"), TEXT);

            assertEquals(new MarkupContent(MarkupKind.PLAINTEXT, "int Main.f(String text)"),
                    documents.hover(hover).get().getContents().getRight());
            assertEquals(List.of("Class Main", "Class Pair", "Method f"),
                    documents.documentSymbol(new DocumentSymbolParams(main)).get().stream()
                            .map(symbol -> symbol.getLeft().getKind() + " " + symbol.getLeft().getName()).toList());
            Command fix = documents.codeAction(new CodeActionParams(main, TYPO, new CodeActionContext(List.of()))).get()
                    .get(0).getLeft();
            client.server().getWorkspaceService()
                    .executeCommand(new ExecuteCommandParams(fix.getCommand(), fix.getArguments())).get();
            assertEquals(Map.of(main.getUri(), List.of(new TextEdit(TYPO, "text"))),
                    client.next(ApplyWorkspaceEditParams.class).getEdit().getChanges());

            client.server().shutdown().get();
            client.open(folder.resolve("Late.rdsl"), TEXT);
            assertEquals(ResponseErrorCode.InvalidRequest.getValue(), codeOf(documents.hover(hover)));
            assertEquals("", Files.readString(folder.resolve("errors.txt")));
        }
    }

    @Test
    void aRichClientGetsVersionsKindsAndProgress() throws IOException, InterruptedException, ExecutionException {
        try (ServerProcess client = new ServerProcess(folder)) {
            TextDocumentService documents = client.server().getTextDocumentService();
            assertTrue(client.initialize(folder, RICH).getRenameProvider().getRight().getPrepareProvider());
            assertEquals("workspace/didChangeWatchedFiles",
                    client.next(RegistrationParams.class).getRegistrations().get(0).getMethod());
            TextDocumentIdentifier main = client.open(folder.resolve("Main.rdsl"), TEXT);
            assertEquals(1, client.next(PublishDiagnosticsParams.class).getVersion());

            assertEquals(List.of(), documents.codeAction(new CodeActionParams(main, TYPO,
                    new CodeActionContext(List.of(), List.of("refactor")))).get());
            assertEquals(1, documents.codeAction(new CodeActionParams(main, TYPO, new CodeActionContext(List.of(),
                    List.of("quickfix")))).get().get(0).getRight().getEdit().getDocumentChanges().get(0).getLeft()
                    .getTextDocument().getVersion());
            assertEquals(new Range(new Position(1, 13), new Position(1, 17)),
                    documents.prepareRename(new PrepareRenameParams(main, new Position(1, 14))).get().getFirst());
            assertEquals(ResponseErrorCode.RequestFailed.getValue(),
                    codeOf(documents.prepareRename(new PrepareRenameParams(main, new Position(1, 8)))));

            ReferenceParams references = new ReferenceParams(main, new Position(1, 4), new ReferenceContext(true));
            references.setWorkDoneToken("search");
            documents.references(references).get();
            assertEquals(List.of("begin", "end"), List.of(
                    client.next(ProgressParams.class).getValue().getLeft().getKind().name(),
                    client.next(ProgressParams.class).getValue().getLeft().getKind().name()));
        }
    }

    @Test
    void anAddedFolderBringsItsSources() throws IOException, InterruptedException, ExecutionException {
        Path other = Files.createDirectory(folder.resolve("other"));
        Files.writeString(other.resolve("Tool.rdsl"), "class Tool { }");
        try (ServerProcess client = new ServerProcess(folder)) {
            client.initialize(Files.createDirectory(folder.resolve("first")), "{}");
            client.open(other.resolve("Main.rdsl"), "class Main { Tool tool; }");
            assertEquals(List.of("unresolved-name"), nextCodes(client));
            client.server().getWorkspaceService().didChangeWorkspaceFolders(new DidChangeWorkspaceFoldersParams(
                    new WorkspaceFoldersChangeEvent(List.of(new WorkspaceFolder(other.toUri().toString(), "other")),
                            List.of())));
            assertEquals(List.of(), nextCodes(client));
        }
    }

    @Test
    void aModuleSeesItsDependenciesAndARenameReachesItsUsers()
            throws IOException, InterruptedException, ExecutionException {
        write("pom.xml", "<project><artifactId>all</artifactId><module>core</module><module>app</module></project>");
        write("core/pom.xml", "<project><parent><artifactId>all</artifactId></parent><artifactId>core</artifactId>");
        write("app/pom.xml", "<artifactId>app</artifactId>"
                + "<dependencies><dependency><artifactId>core</artifactId></dependency></dependencies>");
        Path core = write("core/src/main/java/Core.rdsl", "class Core { static String name() { return \"a\"; } }");
        Path app = write("app/src/main/java/App.rdsl", "class App { char last = Core.name()[^1]; }");
        try (ServerProcess client = new ServerProcess(folder)) {
            client.initialize(folder, "{}");
            client.open(app, Files.readString(app));
            assertEquals(List.of(), nextCodes(client));
            assertEquals(Set.of(core.toUri().toString(), app.toUri().toString()),
                    client.server().getTextDocumentService().rename(new RenameParams(
                            client.open(core, Files.readString(core)), new Position(0, 28), "title")).get()
                            .getChanges().keySet());
        }
    }

    private void record(String module, String sourceSet, Charset encoding, Path... classPath) throws IOException {
        write(module + "/pom.xml", "");
        Path base = folder.resolve(module);
        BuildRecord.ofMaven(base, base.resolve("out")).write(sourceSet, new SourceSetRecord(module,
                List.of(base.resolve(sourceSet)), encoding, Environment.of(List.of(classPath), List.of()),
                List.of(folder.resolve("core"), folder.resolve("app"), folder.resolve("other"))));
    }

    @Test
    void aRecordSaysWhatAFileSeesAndWhatARenameReaches() throws IOException, InterruptedException, ExecutionException {
        record("core", "main", StandardCharsets.UTF_8);
        record("core", "test", StandardCharsets.UTF_8);
        record("app", "main", StandardCharsets.ISO_8859_1, folder.resolve("core/out/classes"));
        record("other", "main", StandardCharsets.UTF_8);
        Path core = write("core/main/Core.rdsl", "class Core { static String name() { return \"a\"; } }");
        Path test = write("core/test/Helper.java", "class Helper { String name = Core.name(); }");
        Path app = write("app/main/App.java", "");
        Files.writeString(app, "class App { String größe = Core.name(); }", StandardCharsets.ISO_8859_1);
        write("core/resources/Sample.java", "class Sample { String name = Core.name(); }");
        write("other/main/Other.java", "class Other { String name = Core.name(); }");
        try (ServerProcess client = new ServerProcess(folder)) {
            client.initialize(folder, "{}");
            client.open(folder.resolve("core/main/New.rdsl"), "class New { Helper helper; }");
            assertEquals(List.of("unresolved-name"), nextCodes(client));
            assertEquals(Stream.of(core, test, app).map(file -> file.toUri().toString()).collect(Collectors.toSet()),
                    client.server().getTextDocumentService().rename(new RenameParams(
                            client.open(core, Files.readString(core)), new Position(0, 28), "title")).get()
                            .getChanges().keySet());
        }
    }

    @Test
    void anErrorGoesOnceALibraryIsBuiltAgain() throws IOException, InterruptedException, ExecutionException {
        Path classes = folder.resolve("generated");
        record("app", "main", StandardCharsets.UTF_8, classes);
        Call.rdsl("build", write("Made.java", "class Made { }"), "-d", classes);
        try (ServerProcess client = new ServerProcess(folder)) {
            client.initialize(folder, "{}");
            client.open(folder.resolve("app/main/App.rdsl"), "class App { char last = Made.name[^1]; }");
            assertEquals(List.of("unresolved-name"), nextCodes(client));
            Call.rdsl("build", write("Made.java", "class Made { static String name; }"), "-d", classes);
            client.server().getWorkspaceService().didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of()));
            assertEquals(List.of(), nextCodes(client));
        }
    }

    @Test
    void withoutARecordItSaysOnceWhatToRun() throws IOException, InterruptedException, ExecutionException {
        write("app/build.gradle", "");
        try (ServerProcess client = new ServerProcess(folder)) {
            client.initialize(folder, "{}");
            for (String name : List.of("A", "B")) {
                client.open(folder.resolve("app/src/main/java/" + name + ".rdsl"), "class " + name + " { }");
                assertEquals(List.of(), nextCodes(client));
            }
            assertEquals(List.of("RangeDSL does not know the libraries and settings of " + folder.resolve("app")
                    + " yet. Run 'gradle testClasses' there."), client.shownMessages());
        }
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "NEOVIM", matches = ".+", disabledReason = "left out: set NEOVIM to nvim")
    void neovimWorksWithTheManualsSnippet() throws IOException, InterruptedException {
        String manual = Files.readString(Path.of("../../docs/language-server.md"));
        Path init = write("init.lua", manual.replaceFirst("(?s).*```lua\n(.*?)```.*", "$1"));
        Path rdsl = write("bin/rdsl", ServerProcess.command(folder).stream().map(word -> "'" + word + "'")
                .collect(Collectors.joining(" ", "#!/bin/sh\nexec ", " \"$@\"\n")));
        assertTrue(rdsl.toFile().setExecutable(true));
        write("work/.git/HEAD", "");
        Path main = write("work/Main.rdsl", TEXT);
        Path steps = write("steps.lua", """
                vim.cmd.edit('Main.rdsl')
                assert(vim.wait(120000, function() return #vim.diagnostic.get(0) == 1 end), 'no diagnostic')
                vim.api.nvim_win_set_cursor(0, {2, 29})
                vim.lsp.buf.code_action({apply = true, context = {only = {'quickfix'}}})
                assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == 0 end), 'no fix')
                vim.lsp.buf.rename('word')
                assert(vim.wait(60000, function() return vim.fn.getline(2):find('word') ~= nil end), 'no rename')
                vim.cmd.write()
                """);
        ProcessBuilder editor = new ProcessBuilder(System.getenv("NEOVIM"), "--headless", "-n", "-i", "NONE", "-u",
                init.toString(), "-l", steps.toString()).directory(main.getParent().toFile()).redirectErrorStream(true);
        editor.environment().put("XDG_STATE_HOME", folder.toString());
        editor.environment().put("PATH", rdsl.getParent() + File.pathSeparator + System.getenv("PATH"));
        Process neovim = editor.start();
        String printed = new String(neovim.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, neovim.waitFor(), printed);
        assertEquals("int f(String word) { return word.length(); } }", Files.readAllLines(main).get(1));
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }
}
