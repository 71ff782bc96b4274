package org.spindrift.server.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BearerTokensTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileSavedOnWindowsGivesTheSameTokens(String encoding) throws IOException {
        String text = "\uFEFFfirst+/=\r\n\r\n# für die Wellen\r\n\tsecond ";
        Path file = Files.writeString(folder.resolve("tokens"), text, Charset.forName(encoding));

        assertThat(BearerTokens.read(file)).containsExactly("first+/=", "second");
    }

    @Test
    void anEmptyFileIsRefusedRatherThanLettingEveryoneIn() throws IOException {
        Path file = Files.writeString(folder.resolve("tokens"), "# none yet\n");

        assertThatThrownBy(() -> BearerTokens.read(file)).hasMessageContaining("holds no token");
    }

    @Test
    void aBadLineIsNamedButNotQuoted() throws IOException {
        Path file = Files.writeString(folder.resolve("tokens"), "good\nBearer secret\n");

        assertThatThrownBy(() -> BearerTokens.read(file))
                .hasMessageContaining("tokens:2:")
                .hasMessageNotContaining("secret");
    }
}
