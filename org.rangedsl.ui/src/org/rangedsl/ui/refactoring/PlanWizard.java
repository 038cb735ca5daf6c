package org.rangedsl.ui.refactoring;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.ide.refactoring.ChangePlan;

/** Asks for a name if a refactoring needs one, and then shows its warnings and its preview. */
public final class PlanWizard extends RefactoringWizard {
    private final Optional<Question> question;
    private final Planned planned;

    /** Works a plan out, off the UI thread. */
    public interface Planner {
        ChangePlan plan(String answer, CancelIndicator cancel) throws CoreException;
    }

    /** The one field of the dialog, and which answers will do. */
    public record Question(String label, String proposal, Predicate<String> isAnswer) { }

    private static final class Planned extends Refactoring {
        private final String name;
        private final Planner planner;
        private String answer = "";
        private ChangePlan plan;

        Planned(String name, Planner planner) {
            this.name = name;
            this.planner = planner;
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
            return new RefactoringStatus();
        }

        @Override
        public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) throws CoreException {
            monitor.beginTask(name, IProgressMonitor.UNKNOWN);
            try {
                plan = planner.plan(answer, monitor::isCanceled);
            } catch (CancellationException e) {
                throw new OperationCanceledException();
            }
            return PlanChanges.statusOf(plan);
        }

        @Override
        public Change createChange(IProgressMonitor monitor) {
            return PlanChanges.of(name, plan);
        }
    }

    private PlanWizard(Planned planned, Optional<Question> question) {
        super(planned, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
        this.planned = planned;
        this.question = question;
        setDefaultPageTitle(planned.name);
    }

    /** Without a question, the dialog opens with the preview. */
    public static void open(String title, Optional<Question> question, Planner planner, Shell parent) {
        try {
            new RefactoringWizardOpenOperation(new PlanWizard(new Planned(title, planner), question))
                    .run(parent, title);
        } catch (InterruptedException cancelled) {
            // Nothing has been changed yet.
        }
    }

    @Override
    protected void addUserInputPages() {
        question.ifPresent(asked -> addPage(new UserInputWizardPage("name") {
            @Override
            public void createControl(Composite parent) {
                Composite form = new Composite(parent, SWT.NONE);
                form.setLayout(new GridLayout(2, false));
                new Label(form, SWT.NONE).setText(asked.label());
                Text field = new Text(form, SWT.BORDER);
                field.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
                field.addModifyListener(event -> {
                    planned.answer = field.getText().strip();
                    setPageComplete(asked.isAnswer().test(planned.answer));
                });
                setPageComplete(false);
                field.setText(asked.proposal());
                field.selectAll();
                setControl(form);
            }
        }));
    }
}
