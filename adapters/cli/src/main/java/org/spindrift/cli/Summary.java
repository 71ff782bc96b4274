package org.spindrift.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.spindrift.config.Durations;
import org.spindrift.coupling.Budget;
import org.spindrift.driver.sequence.Outcome;
import org.spindrift.driver.sequence.Outcome.Standing;
import org.spindrift.driver.sequence.RunSequence;

/** How a run ended, as summary.json and as a few lines for people. The top-level figures are the ocean's. */
final class Summary {
    private static final int FORMAT_VERSION = 1;

    private final Assembly assembly;
    private final RunSequence sequence;
    private final Outcome outcome;
    private final Path folder;
    private final Standing principal;

    Summary(Assembly assembly, RunSequence sequence, Outcome outcome, Path folder) {
        this.assembly = assembly;
        this.sequence = sequence;
        this.outcome = outcome;
        this.folder = folder;
        this.principal = Objects.requireNonNull(outcome.components().get(assembly.principal()));
    }

    boolean isDone() {
        return outcome.status() == Outcome.Status.DONE;
    }

    /** Returns what the user must not miss, for standard error. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (sequence.unconvergedWindows() > 0) {
            warnings.add("In " + sequence.unconvergedWindows() + " periods the iteration did not reach its tolerance;"
                    + " allow more passes, or shorten the period.");
        }
        if (outcome.status() == Outcome.Status.UNSTABLE) {
            warnings.add(outcome.complaint());
            warnings.add("The output up to the last sound step is kept in " + folder + ".");
        } else if (!isDone()) {
            warnings.add("Stopped at " + principal.time() + " with a checkpoint; add --resume to go on.");
        }
        return warnings;
    }

    String json() {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        root.put("format_version", FORMAT_VERSION);
        root.put("source", new Main.Version().getVersion()[0]);
        root.put("case", assembly.caseFile().path().toString());
        root.put("out", folder.toString());
        root.put("status", outcome.status().name().toLowerCase(Locale.ROOT));
        if (!outcome.complaint().isEmpty()) {
            root.put("error", outcome.complaint());
        }
        root.put("start", assembly.start().toString());
        root.put("end", principal.time().toString());
        root.put("calendar", assembly.start().calendar().cfName());
        root.put("model_seconds", principal.time().secondsSince(assembly.start()));
        root.put("wall_seconds", outcome.wallSeconds());
        root.put("coupling_seconds", outcome.couplingSeconds());
        root.put("tracer_nodes", principal.diagnostics().tracerNodes());
        root.put("threads", principal.diagnostics().threads());
        root.put("ranks", 1);
        root.put("rollbacks", outcome.rollbacks());
        if (sequence.isIterated()) {
            root.putObject("iteration")
                    .put("passes", sequence.passes())
                    .put("unconverged_windows", sequence.unconvergedWindows());
        }
        describe(principal, root);
        ObjectNode components = root.putObject("components");
        outcome.components().forEach((name, standing) -> describe(standing, components.putObject(name)));
        return root.toPrettyString();
    }

    String text() {
        List<String> lines = new ArrayList<>();
        Duration covered = principal.time().since(assembly.start());
        lines.add(String.format(
                Locale.ROOT,
                "Ran %s, to %s, in %.1f s: %d steps took %.1f s, and coupling %.1f s.",
                Durations.format(covered),
                principal.time(),
                outcome.wallSeconds(),
                principal.diagnostics().steps(),
                principal.steppingSeconds(),
                outcome.couplingSeconds()));
        lines.add(String.format(
                Locale.ROOT,
                "%-11s %12s %12s %15s %12s %15s %9s",
                "Ledger",
                "sent",
                "received",
                "not over ocean",
                "other",
                "storage change",
                "residual"));
        for (Budget budget : principal.budgets()) {
            lines.add(String.format(
                    Locale.ROOT,
                    "%-11s %12.4e %12.4e %15.4e %12.4e %15.4e %9.1e",
                    budget.name() + " (" + budget.unit() + ")",
                    budget.sent(),
                    budget.received(),
                    budget.notOverOcean(),
                    budget.sources().values().stream()
                            .mapToDouble(Double::doubleValue)
                            .sum(),
                    budget.storageChange(),
                    budget.relativeResidual()));
        }
        lines.add("The output is in " + folder + ".");
        return String.join("\n", lines);
    }

    private static void describe(Standing standing, ObjectNode node) {
        node.put("stepping_seconds", standing.steppingSeconds());
        node.put("steps", standing.diagnostics().steps());
        node.put("state_sha256", standing.stateHash());
        ObjectNode budgets = node.putObject("budgets");
        for (Budget budget : standing.budgets()) {
            ObjectNode account = budgets.putObject(budget.name())
                    .put("unit", budget.unit())
                    .put("sent", budget.sent())
                    .put("received", budget.received())
                    .put("not_over_ocean", budget.notOverOcean());
            budget.sources().forEach(account::put);
            account.put("storage_change", budget.storageChange()).put("relative_residual", budget.relativeResidual());
        }
    }
}
