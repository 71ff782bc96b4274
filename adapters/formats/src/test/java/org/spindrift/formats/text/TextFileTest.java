package org.spindrift.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    @TempDir
    Path folder;

    private TextFile open(String text) throws IOException {
        return TextFile.open(Files.writeString(folder.resolve("deck"), text));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "ISO-8859-1,false"
    })
    void everyEncodingAndLineEndingGivesTheSameValues(String charset, boolean mark) throws IOException {
        for (String ending : new String[] {"\n", "\r\n", "\r"}) {
            String text =
                    (mark ? "\uFEFF" : "") + "Kärnä" + ending + ending + "# note" + ending + "1\t2.5 ! m²" + ending;
            TextFile file = TextFile.open(Files.write(folder.resolve("deck"), text.getBytes(Charset.forName(charset))));
            assertThat(file.line("title").wholeLine()).isEqualTo("Kärnä");
            assertThat(file.line("values").integer("a")).isEqualTo(1);
            assertThat(file.number("b")).isEqualTo(2.5);
            assertThat(file.hasValue()).isFalse();
            assertThat(file.lineNumber()).isEqualTo(4);
            assertThat(file.tryLine()).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3 -1500 .5",
                "3,-1500,0.5",
                "3, -1.5D+03, 5d-1",
                "+3.0;-1.5E3;0.50",
                "3 -1.5+003,.5 = words",
                "3 \u22121500. 0.5!x"
            })
    void separatorsAndFortranSpellingsAreUnderstood(String line) throws IOException {
        TextFile file = open(line).line("values");
        assertThat(new double[] {file.integer("a"), file.number("b"), file.number("c")})
                .containsExactly(3, -1500, 0.5);
    }

    @Test
    void numbersAreRoundedAsTheJdkRoundsThem() {
        Random random = new Random(2);
        for (int trial = 0; trial < 20_000; trial++) {
            String text = String.format(Locale.ROOT, "%." + random.nextInt(18) + "f", random.nextGaussian() * 1e3);
            assertThat(FortranNumbers.parse(text, 0, text.length()) == Double.parseDouble(text))
                    .as(text)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 2,5 3,5", "1;2,5;3,5", "1\t1,234.5\t3"})
    void aCommaThatMayBePartOfANumberIsRefused(String line) throws IOException {
        TextFile file = open(line).line("values");
        file.integer("label");
        assertThatThrownBy(() -> file.number("x")).hasMessageContainingAll("deck:1:", "comma");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "1e999", "12abc", "******", "1.5-2.5", "0x1p3", "1f"})
    void whatIsNoFiniteNumberIsQuotedWithItsLine(String word) throws IOException {
        TextFile file = open("\n\n" + word).line("values");
        assertThatThrownBy(() -> file.number("the depth"))
                .hasMessageContaining("deck:3: the depth is \"" + word + "\"");
    }

    @Test
    void aCountBeyondTheSizeOfTheFileIsRefused() throws IOException {
        TextFile file = open("2000000000\n1 2 3\n").line("count");
        assertThatThrownBy(() -> file.count("the number of nodes", 3))
                .hasMessageContaining("more than the rest of the file can hold");
    }
}
