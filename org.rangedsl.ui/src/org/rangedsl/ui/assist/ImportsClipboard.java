package org.rangedsl.ui.assist;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.internal.ui.javaeditor.ClipboardOperationAction;
import org.eclipse.jdt.internal.ui.javaeditor.ClipboardOperationAction.ClipboardData;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.HTMLTransfer;
import org.eclipse.swt.dnd.RTFTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.rangedsl.ide.writing.CopiedImports;
import org.rangedsl.ui.Failures;

/** The clipboard, with imports in the Java editor's format, so that they travel between both kinds of editor. */
@SuppressWarnings("restriction")
final class ImportsClipboard implements AutoCloseable {
    private static final Optional<Transfer> FORMAT = javaEditorsFormat();

    private final Clipboard clipboard = new Clipboard(Display.getCurrent());

    /** The format's name has the time of Eclipse's start in it, so only its one instance will do. */
    private static Optional<Transfer> javaEditorsFormat() {
        try {
            Field instance = ClipboardOperationAction.class.getDeclaredField("fgTransferInstance");
            instance.setAccessible(true);
            return Optional.of((Transfer) instance.get(null));
        } catch (ReflectiveOperationException e) {
            Failures.log("Imports cannot be pasted in this version of Eclipse", e);
            return Optional.empty();
        }
    }

    String text() {
        return clipboard.getContents(TextTransfer.getInstance()) instanceof String text ? text : "";
    }

    /** Those that were copied with the text, unless that came from the given file. */
    Optional<CopiedImports> importsFor(IJavaElement target) {
        return FORMAT.map(clipboard::getContents).map(ClipboardData.class::cast)
                .filter(data -> !data.isFromSame(target))
                .map(data -> new CopiedImports(List.of(data.getTypeImports()), List.of(data.getStaticImports())));
    }

    /** Adds imports to the text that has just been copied. */
    void add(CopiedImports imports, IJavaElement origin) {
        List<Transfer> formats = new ArrayList<>();
        List<Object> contents = new ArrayList<>();
        for (Transfer format : List.of(TextTransfer.getInstance(), RTFTransfer.getInstance(),
                HTMLTransfer.getInstance())) {
            if (clipboard.getContents(format) instanceof String text && !text.isEmpty()) {
                formats.add(format);
                contents.add(text);
            }
        }
        if (FORMAT.isPresent() && !formats.isEmpty()) {
            formats.add(FORMAT.get());
            contents.add(new ClipboardData(origin, imports.types().toArray(String[]::new),
                    imports.members().toArray(String[]::new)));
            clipboard.setContents(contents.toArray(), formats.toArray(Transfer[]::new));
        }
    }

    @Override
    public void close() {
        clipboard.dispose();
    }
}
