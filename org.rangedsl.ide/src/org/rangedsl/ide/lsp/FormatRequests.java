package org.rangedsl.ide.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.formatter.DefaultCodeFormatterConstants;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.formatting.FormatStyle;
import org.rangedsl.ide.formatting.SourceFormatter;
import org.rangedsl.ide.formatting.StyleSettings;

/** Formats in the project's style. Where that is Eclipse's without a profile, the indentation is the editor's. */
record FormatRequests(SourceFile file, FormattingOptions options) {
    List<TextEdit> in(Region selection) {
        try {
            String size = Integer.toString(options.getTabSize());
            Map<String, String> profile = StyleSettings.profileFor(file.path()).orElse(Map.of(
                    DefaultCodeFormatterConstants.FORMATTER_TAB_CHAR,
                    options.isInsertSpaces() ? JavaCore.SPACE : JavaCore.TAB,
                    DefaultCodeFormatterConstants.FORMATTER_TAB_SIZE, size,
                    DefaultCodeFormatterConstants.FORMATTER_INDENTATION_SIZE, size));
            return new Positions(file).edits(
                    new SourceFormatter(FormatStyle.around(file.path()), profile).format(file, selection));
        } catch (SourceFormatter.Refusal e) {
            throw new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, e.getMessage(), null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
