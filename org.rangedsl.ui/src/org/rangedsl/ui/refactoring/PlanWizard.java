package org.rangedsl.ui.refactoring;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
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
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.ide.refactoring.ChangePlan;

/** Asks for a name if a refactoring needs one, and then shows its warnings and its preview. */
public final class PlanWizard extends RefactoringWizard {
    private final Optional<UserInputWizardPage> page;

    /** Works a plan out, off the UI thread. */
    public interface Planner {
        ChangePlan plan(String answer, CancelIndicator cancel) throws CoreException;
    }

    /** The one field of the dialog, which answers will do, and the boxes below it. */
    public record Question(String label, String proposal, Predicate<String> isAnswer, List<Option> options) {
        public Question(String label, String proposal, Predicate<String> isAnswer) {
            this(label, proposal, isAnswer, List.of());
        }
    }

    /** A box to tick, whose state the planner reads. */
    public record Option(String label, AtomicBoolean isChosen) { }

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

    private static final class QuestionPage extends UserInputWizardPage {
        private final Question question;
        private final Planned planned;
        private Text field;

        QuestionPage(Question question, Planned planned) {
            super("name");
            this.question = question;
            this.planned = planned;
        }

        @Override
        public void createControl(Composite parent) {
            Composite form = new Composite(parent, SWT.NONE);
            form.setLayout(new GridLayout(2, false));
            new Label(form, SWT.NONE).setText(question.label());
            field = new Text(form, SWT.BORDER);
            field.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
            field.addModifyListener(event -> {
                planned.answer = field.getText().strip();
                setPageComplete(question.isAnswer().test(planned.answer));
            });
            for (Option option : question.options()) {
                Button box = new Button(form, SWT.CHECK);
                box.setText(option.label());
                box.setSelection(option.isChosen().get());
                box.setLayoutData(new GridData(SWT.LEAD, SWT.CENTER, false, false, 2, 1));
                box.addListener(SWT.Selection, event -> option.isChosen().set(box.getSelection()));
            }
            setPageComplete(false);
            field.setText(question.proposal());
            setControl(form);
        }

        /** The dialog would give the focus to its default button. */
        @Override
        public void setVisible(boolean visible) {
            super.setVisible(visible);
            if (visible) {
                field.setFocus();
                field.selectAll();
            }
        }
    }

    private PlanWizard(Planned planned, Optional<UserInputWizardPage> page) {
        super(planned, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
        this.page = page;
        setDefaultPageTitle(planned.name);
    }

    /** Without a question, the dialog opens with the preview. */
    public static void open(String title, Optional<Question> question, Planner planner, Shell parent) {
        Planned planned = new Planned(title, planner);
        new PlanWizard(planned, question.map(asked -> new QuestionPage(asked, planned))).open(parent);
    }

    /** With a page of the caller's own. The planner's answer is then empty. */
    public static void open(String title, UserInputWizardPage page, Planner planner, Shell parent) {
        new PlanWizard(new Planned(title, planner), Optional.of(page)).open(parent);
    }

    private void open(Shell parent) {
        try {
            new RefactoringWizardOpenOperation(this).run(parent, getDefaultPageTitle());
        } catch (InterruptedException cancelled) {
            // Nothing has been changed yet.
        }
    }

    @Override
    protected void addUserInputPages() {
        page.ifPresent(this::addPage);
    }
}
