package org.spindrift.driver.sequence;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spindrift.config.CaseFile;
import org.spindrift.coupling.Component;

/** Couples stand-ins for an atmosphere, a second one named "haze", and an ocean, as a case's coupling section says. */
final class Sequences {
    private Sequences() {}

    static RunSequence of(Path folder, String coupling, Component atmosphere, Component ocean) {
        return of(folder, coupling, Map.of("atmosphere", atmosphere, "ocean", ocean));
    }

    static RunSequence of(Path folder, String coupling, Map<String, Component> components) {
        String text = "coupling: " + coupling
                + "\nduration: 1d\nocean: {mesh: unused}\natmosphere: {kind: data, files: unused}\n"
                + (components.containsKey("haze") ? "partners: {haze: {kind: data, files: unused}}" : "");
        try {
            CaseFile caseFile = CaseFile.read(Files.writeString(folder.resolve("case.yaml"), text));
            Map<String, Component> ordered = new LinkedHashMap<>();
            caseFile.content().componentNames().forEach(name -> ordered.put(name, components.get(name)));
            return new RunSequence(ordered, caseFile.content().coupling(), caseFile::refuse);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static List<String> hashes(RunSequence sequence) {
        return sequence.components().values().stream().map(Component::stateHash).toList();
    }
}
