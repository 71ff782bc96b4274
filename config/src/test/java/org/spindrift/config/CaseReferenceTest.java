package org.spindrift.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.spindrift.testing.Prerequisites;

/** Holds the manual and the schema to the records. With {@code -Dregenerate} it first writes them anew. */
class CaseReferenceTest {
    private static final String MARK = "<!-- The rest of this page is generated from the records in config. -->\n";
    private static final String MEND = "run: mvn -pl config -am test -Dtest=CaseReferenceTest -Dregenerate";

    private final Path docs = Prerequisites.projectRoot().resolve("docs");

    @Test
    void theManualListsEveryKey() throws IOException {
        String page = Files.readString(docs.resolve("cases.md"));
        assertCurrent("cases.md", page.substring(0, page.indexOf(MARK)) + MARK + KeyReference.markdown());
    }

    @Test
    void theSchemaIsCurrent() throws IOException {
        assertCurrent("case.schema.json", CaseSchema.json());
    }

    private void assertCurrent(String file, String expected) throws IOException {
        if (Boolean.getBoolean("regenerate")) {
            Files.writeString(docs.resolve(file), expected);
        }
        assertThat(docs.resolve(file)).as(MEND).content().isEqualToNormalizingNewlines(expected);
    }
}
