package org.spindrift.cli;

import org.spindrift.config.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code spindrift} command. Exit status: 0 done, 2 bad input, 1 anything else. */
@Command(
        name = "spindrift",
        description = "A discontinuous Galerkin ocean model and coupling component.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {MeshCommand.class, RegridCommand.class, InspectCommand.class})
public final class Main {
    private static final int FAILURE = 1;
    private static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    /** Returns the command line, whose output and error writers the caller may replace. */
    public static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler(Main::report);
    }

    private static int report(Exception failure, CommandLine command, ParseResult parsed) {
        if (failure instanceof InputException) {
            command.getErr().println(failure.getMessage());
            return BAD_INPUT;
        }
        failure.printStackTrace(command.getErr());
        return FAILURE;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"spindrift " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
