package org.spindrift.cli;

import java.nio.file.Path;
import org.spindrift.config.Case;
import org.spindrift.config.CaseFile;
import org.spindrift.coupling.Component;
import org.spindrift.server.Allowance;
import org.spindrift.server.ComponentFactory;

/** Builds what a server's clients ask for as {@code spindrift run} would, but within the server's allowance. */
record ServedCases(int threads) implements ComponentFactory {
    @Override
    public Component component(Path caseFile, String name, Allowance allowance) {
        CaseFile file = CaseFile.read(caseFile, allowance::admit);
        new ServedFiles(file, allowance).check(name);
        return Assembly.component(file, name, threads, allowance);
    }

    @Override
    public WholeCase wholeCase(Path caseFile, Allowance allowance) {
        CaseFile file = CaseFile.read(caseFile, allowance::admit);
        Case content = file.content();
        content.componentNames().forEach(new ServedFiles(file, allowance)::check);
        return new WholeCase(
                Assembly.whole(file, threads, allowance), content.coupling().period(), content.duration());
    }
}
