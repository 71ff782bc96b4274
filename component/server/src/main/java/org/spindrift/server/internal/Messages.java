package org.spindrift.server.internal;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.spindrift.coupling.Budget;
import org.spindrift.coupling.Description;
import org.spindrift.coupling.Diagnostics;
import org.spindrift.coupling.Mapping;
import org.spindrift.coupling.Port;
import org.spindrift.coupling.Refusal;
import org.spindrift.coupling.time.ModelCalendar;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.proto.v1.Time;
import org.spindrift.regrid.Grid;

/** The coupling's small values as protocol messages, and back. Nothing is rounded on the way. */
public final class Messages {
    private Messages() {}

    public static Time encode(ModelTime time, ModelTime start) {
        Duration elapsed = time.since(start);
        return Time.newBuilder()
                .setSeconds(elapsed.toSeconds())
                .setNanos(elapsed.toNanosPart())
                .setDate(time.toString())
                .build();
    }

    public static ModelTime decode(Time time, ModelTime start) {
        if (!time.getDate().isEmpty()) {
            return ModelTime.parse(start.calendar(), time.getDate());
        }
        if (time.getNanos() < 0 || time.getNanos() > 999_999_999) {
            throw Refusal.badArgument("a time has %d nanos; give 0 to 999999999.", time.getNanos());
        }
        try {
            return start.plus(Duration.ofSeconds(time.getSeconds(), time.getNanos()));
        } catch (ArithmeticException overflow) {
            throw new Refusal(Refusal.Kind.BAD_ARGUMENT, time.getSeconds() + " s is too far from the start.", overflow);
        }
    }

    public static org.spindrift.proto.v1.Description encode(Description description) {
        return org.spindrift.proto.v1.Description.newBuilder()
                .setName(description.name())
                .setCalendar(description.calendar().cfName())
                .setStart(encode(description.start(), description.start()))
                .setTime(encode(description.time(), description.start()))
                .addAllImports(encodePorts(description.imports()))
                .addAllExports(encodePorts(description.exports()))
                .addAllPartners(description.partners())
                .setCells(description.grid().size())
                .setDiagnostics(encode(description.diagnostics()))
                .build();
    }

    public static Description decode(org.spindrift.proto.v1.Description description, Grid grid) {
        ModelTime start = ModelTime.parse(
                ModelCalendar.named(description.getCalendar()),
                description.getStart().getDate());
        return new Description(
                description.getName(),
                grid,
                start,
                decode(description.getTime(), start),
                decodePorts(description.getImportsList()),
                decodePorts(description.getExportsList()),
                description.getPartnersList(),
                decode(description.getDiagnostics()));
    }

    public static org.spindrift.proto.v1.Budget encode(Budget budget) {
        return org.spindrift.proto.v1.Budget.newBuilder()
                .setName(budget.name())
                .setUnit(budget.unit())
                .setSent(budget.sent())
                .setReceived(budget.received())
                .setNotOverOcean(budget.notOverOcean())
                .setGross(budget.gross())
                .setStorageChange(budget.storageChange())
                .setContent(budget.content())
                .putAllSources(budget.sources())
                .setRelativeResidual(budget.relativeResidual())
                .build();
    }

    public static Budget decode(org.spindrift.proto.v1.Budget budget) {
        return new Budget(
                budget.getName(),
                budget.getUnit(),
                budget.getSent(),
                budget.getReceived(),
                budget.getNotOverOcean(),
                budget.getGross(),
                budget.getStorageChange(),
                budget.getContent(),
                budget.getSourcesMap());
    }

    public static Map<String, String> encodeMappings(Map<String, Mapping> mappings) {
        Map<String, String> names = new TreeMap<>();
        mappings.forEach((field, mapping) -> names.put(field, nameOf(mapping)));
        return names;
    }

    public static Map<String, Mapping> decodeMappings(Map<String, String> names) {
        Map<String, Mapping> known = new TreeMap<>();
        for (Mapping mapping : Mapping.values()) {
            known.put(nameOf(mapping), mapping);
        }
        Map<String, Mapping> mappings = new TreeMap<>();
        names.forEach((field, name) -> {
            Mapping mapping = known.get(name.strip().toLowerCase(Locale.ROOT).replace('-', '_'));
            if (mapping == null) {
                throw Refusal.badArgument("%s has the mapping \"%s\"; give one of %s.", field, name, known.keySet());
            }
            mappings.put(field, mapping);
        });
        return mappings;
    }

    private static String nameOf(Mapping mapping) {
        return mapping.name().toLowerCase(Locale.ROOT);
    }

    private static List<org.spindrift.proto.v1.Port> encodePorts(List<Port> ports) {
        return ports.stream()
                .map(port -> org.spindrift.proto.v1.Port.newBuilder()
                        .setName(port.name())
                        .setUnit(port.unit())
                        .setRequired(port.required())
                        .build())
                .toList();
    }

    private static List<Port> decodePorts(List<org.spindrift.proto.v1.Port> ports) {
        return ports.stream()
                .map(port -> new Port(port.getName(), port.getUnit(), port.getRequired()))
                .toList();
    }

    private static org.spindrift.proto.v1.Diagnostics encode(Diagnostics diagnostics) {
        return org.spindrift.proto.v1.Diagnostics.newBuilder()
                .setSteps(diagnostics.steps())
                .setStepSeconds(diagnostics.stepSeconds())
                .setSteppingSeconds(diagnostics.steppingSeconds())
                .setCouplingSeconds(diagnostics.couplingSeconds())
                .setCourantNumber(diagnostics.courantNumber())
                .setTracerNodes(diagnostics.tracerNodes())
                .setThreads(diagnostics.threads())
                .build();
    }

    private static Diagnostics decode(org.spindrift.proto.v1.Diagnostics diagnostics) {
        return new Diagnostics(
                diagnostics.getSteps(),
                diagnostics.getStepSeconds(),
                diagnostics.getSteppingSeconds(),
                diagnostics.getCouplingSeconds(),
                diagnostics.getCourantNumber(),
                diagnostics.getTracerNodes(),
                diagnostics.getThreads());
    }
}
