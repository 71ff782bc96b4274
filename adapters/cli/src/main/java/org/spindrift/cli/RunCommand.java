package org.spindrift.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.spindrift.config.InputException;
import org.spindrift.driver.remote.InstanceLostException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description = "Runs a case, and writes history.nc, summary.json and checkpoints into a folder.",
        footer = "%nExample: spindrift run examples/global.yaml --duration 2d --out trial")
final class RunCommand implements Callable<Integer> {
    /** A server may have been stopped by the same signal, and then never answers. */
    private static final Duration PATIENCE_WITH_SERVERS = Duration.ofSeconds(30);

    private static final Duration PATIENCE_ALONE = Duration.ofHours(1);
    private static final int MOST_FALSE_STARTS = 10;

    private final long begunNanos = System.nanoTime();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private CaseOptions options = new CaseOptions();

    @Option(names = "--out", paramLabel = "DIR", description = "By default CASE.out, then CASE-2.out and so on.")
    private @Nullable Path out;

    @Option(names = "--resume", description = "Go on from the folder's last checkpoint.")
    private boolean resume;

    @Option(names = "--overwrite", description = "Replace the run that the folder holds.")
    private boolean overwrite;

    @Option(names = "--json", description = "Print summary.json on standard output.")
    private boolean json;

    @Override
    public Integer call() {
        ProgressBar bar = ProgressBar.on(spec.commandLine().getErr());
        try (StopSignal signal = new StopSignal()) {
            int status = attempt(signal, bar);
            signal.exitWith(status);
            return status;
        }
    }

    /** Reports a failure itself, since after a signal the process ends as soon as the signal is closed. */
    private int attempt(StopSignal signal, ProgressBar bar) {
        try {
            return report(run(signal, bar), bar);
        } catch (RuntimeException | OutOfMemoryError failure) {
            bar.clear();
            int status = Failures.report(failure, spec.commandLine().getErr());
            if (Failures.isOutside(failure)) {
                bar.say("What was written before is sound; once this is mended, --resume goes on from there.");
            }
            return status;
        }
    }

    private Summary run(StopSignal signal, ProgressBar bar) {
        Assembly assembly = options.assembly(bar::say);
        Placement placement = options.placement(assembly);
        try (RunFolder folder = openFolder(assembly, bar)) {
            CaseCheckpoints checkpoints = new CaseCheckpoints(assembly.caseFile(), folder.checkpoints());
            if (resume && checkpoints.latest().isEmpty()) {
                bar.say(folder.path() + " has no checkpoint yet, so the run begins at the start.");
            }
            // A server that restarts before the first checkpoint leaves nothing to go back to, so all is built anew.
            for (int attempt = 1; ; attempt++) {
                try (CaseRun run = new CaseRun(assembly, placement, folder)) {
                    if (overwrite) {
                        overwrite = false;
                        folder.clear();
                    }
                    signal.listen(placement.hasRemote() ? PATIENCE_WITH_SERVERS : PATIENCE_ALONE);
                    return run.run(checkpoints, begunNanos, signal, bar);
                } catch (InstanceLostException lost) {
                    if (attempt == MOST_FALSE_STARTS) {
                        throw lost;
                    }
                    bar.say(String.valueOf(lost.getMessage()));
                }
            }
        }
    }

    private RunFolder openFolder(Assembly assembly, ProgressBar bar) {
        if (resume && overwrite) {
            throw new InputException("--resume and --overwrite contradict each other; give one of them.");
        }
        RunFolder.Mode mode =
                resume ? RunFolder.Mode.RESUME : overwrite ? RunFolder.Mode.OVERWRITE : RunFolder.Mode.NEW;
        return out == null
                ? RunFolder.usual(Path.of(""), assembly.caseFile().path(), mode, bar::say)
                : RunFolder.open(out, mode, bar::say);
    }

    private int report(Summary summary, ProgressBar bar) {
        PrintWriter output = spec.commandLine().getOut();
        if (json || summary.isDone()) {
            output.println(json ? summary.json() : summary.text());
            output.flush();
        }
        summary.warnings().forEach(bar::say);
        return summary.isDone() ? 0 : Failures.FAILED;
    }
}
