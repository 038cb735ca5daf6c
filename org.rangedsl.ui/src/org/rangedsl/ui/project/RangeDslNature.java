package org.rangedsl.ui.project;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.core.JavaCore;

/** Puts one builder before a project's Java builder and one after it. */
public final class RangeDslNature implements IProjectNature {
    public static final String ID = "org.rangedsl.ui.nature";

    private static final String GENERATOR = "org.rangedsl.ui.generator";
    private static final String LINKER = "org.rangedsl.ui.linker";
    /** Eclipse lists this in the place of a builder that is switched off. */
    private static final String SWITCHED_OFF = "org.eclipse.ui.externaltools.ExternalToolBuilder";

    private IProject project;

    @Override
    public void configure() throws CoreException {
        IProjectDescription description = project.getDescription();
        List<ICommand> commands = othersIn(description);
        int java = commands.stream().map(ICommand::getBuilderName).toList().indexOf(JavaCore.BUILDER_ID);
        commands.add(java + 1, command(description, LINKER));
        commands.add(Math.max(java, 0), command(description, GENERATOR));
        store(description, commands);
    }

    /** Adds the builders if the project has neither, unless the user may have switched them off. */
    void restoreBuilders() throws CoreException {
        IProjectDescription description = project.getDescription();
        if (othersIn(description).size() == description.getBuildSpec().length && Stream.of(description.getBuildSpec())
                .noneMatch(command -> command.getBuilderName().equals(SWITCHED_OFF))) {
            configure();
        }
    }

    @Override
    public void deconfigure() throws CoreException {
        IProjectDescription description = project.getDescription();
        store(description, othersIn(description));
    }

    private static List<ICommand> othersIn(IProjectDescription description) {
        List<ICommand> commands = new ArrayList<>(List.of(description.getBuildSpec()));
        commands.removeIf(command -> List.of(GENERATOR, LINKER).contains(command.getBuilderName()));
        return commands;
    }

    private static ICommand command(IProjectDescription description, String builder) {
        ICommand command = description.newCommand();
        command.setBuilderName(builder);
        return command;
    }

    private void store(IProjectDescription description, List<ICommand> commands) throws CoreException {
        description.setBuildSpec(commands.toArray(ICommand[]::new));
        project.setDescription(description, null);
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}
