package org.rangedsl.ui.assist;

import java.util.List;
import java.util.OptionalInt;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationExtension;
import org.eclipse.jface.text.contentassist.IContextInformationPresenter;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Image;
import org.rangedsl.ide.completion.ParameterHints;

/** Keeps a parameter hint open while the caret is in its call, with the current parameter in bold. */
final class HintPresenter implements IContextInformationValidator, IContextInformationPresenter {
    private ITextViewer viewer;
    private Hint hint;

    /** The offset is that of the call's parenthesis. */
    record Hint(ParameterHints.Overload overload, int opening)
            implements IContextInformation, IContextInformationExtension {
        @Override
        public String getContextDisplayString() {
            return overload.label();
        }

        @Override
        public String getInformationDisplayString() {
            return overload.parameters().isEmpty() ? "no parameters" : String.join(", ", overload.parameters());
        }

        @Override
        public int getContextInformationPosition() {
            return opening + 1;
        }

        @Override
        public Image getImage() {
            return null;
        }
    }

    @Override
    public void install(IContextInformation shown, ITextViewer target, int offset) {
        hint = (Hint) shown;
        viewer = target;
    }

    @Override
    public boolean isContextInformationValid(int offset) {
        return argumentAt(offset).isPresent();
    }

    @Override
    public boolean updatePresentation(int offset, TextPresentation presentation) {
        List<String> parameters = hint.overload().parameters();
        int current = hint.overload().parameterFor(argumentAt(offset).orElse(0));
        presentation.clear();
        if (current < parameters.size()) {
            int start = parameters.stream().limit(current).mapToInt(each -> each.length() + ", ".length()).sum();
            presentation.addStyleRange(new StyleRange(start, parameters.get(current).length(), null, null, SWT.BOLD));
        }
        return true;
    }

    private OptionalInt argumentAt(int offset) {
        String text = viewer.getDocument().get();
        return hint.opening() >= text.length() ? OptionalInt.empty()
                : ParameterHints.argumentAt(text, hint.opening(), Math.min(offset, text.length()));
    }
}
