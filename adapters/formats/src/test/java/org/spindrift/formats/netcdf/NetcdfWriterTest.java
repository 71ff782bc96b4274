package org.spindrift.formats.netcdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.config.InputException;
import org.spindrift.testing.NetcdfTools;

class NetcdfWriterTest {
    @TempDir
    Path folder;

    private static NetcdfLayout layout() {
        NetcdfLayout layout = new NetcdfLayout();
        Dimension time = layout.recordDimension("time");
        Dimension x = layout.dimension("x", 3);
        layout.global().text("title", "Mer d'Iroise, été");
        layout.variable("level", DataType.SHORT, time, x);
        layout.variable("sst", DataType.FLOAT, time, x).fillValue(-9).text("units", "K");
        layout.variable("x", DataType.INT, x);
        return layout;
    }

    private Path write(String name, int written, int committed) {
        Path path = folder.resolve(name);
        try (NetcdfWriter writer = NetcdfWriter.create(path, layout())) {
            writer.write("x", new int[] {4, 5, 6});
            for (int record = 0; record < written; record++) {
                writeRecord(writer, record);
            }
            writer.commitRecords(committed);
        }
        return path;
    }

    private static void writeRecord(NetcdfWriter writer, int record) {
        writer.writeRecord("sst", record, 1.5, Double.NaN, record);
        writer.writeRecord("level", record, 1, 2, record);
    }

    private String dump(Path path, String option) {
        return new NetcdfTools(folder).run("ncdump", option, path).replaceAll("\\s+", " ");
    }

    @Test
    void theNetcdfLibraryReadsWhatIsWritten() {
        Path path = write("a.nc", 2, 2);
        assertThat(dump(path, "-k")).contains("64-bit offset");
        assertThat(dump(path, "-l200"))
                .contains(
                        "sst = 1.5, _, 0, 1.5, _, 1 ;",
                        "level = 1, 2, 0, 1, 2, 1 ;",
                        "x = 4, 5, 6 ;",
                        "été",
                        "sst:_FillValue = -9.f");
    }

    @Test
    void aRecordThatWasNotCommittedIsNotSeen() {
        assertThat(dump(write("a.nc", 3, 1), "-h")).contains("(1 currently)");
    }

    @Test
    void appendingAfterARollbackGivesTheBytesOfAnUnbrokenFile() {
        Path resumed = write("resumed.nc", 5, 4);
        try (NetcdfWriter writer = NetcdfWriter.append(resumed, 2)) {
            writeRecord(writer, 2);
            writer.commitRecords(3);
        }
        assertThat(resumed).hasSameBinaryContentAs(write("unbroken.nc", 3, 3));
    }

    @Test
    void appendingCannotInventRecords() {
        Path path = write("a.nc", 1, 1);
        assertThatThrownBy(() -> NetcdfWriter.append(path, 2))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("has 1 records");
    }

    @Test
    void aVariableOfFourGibibytesMakesTheFileCdf5() {
        NetcdfLayout layout = new NetcdfLayout();
        Dimension time = layout.recordDimension("time");
        layout.variable("wide", DataType.DOUBLE, time, layout.dimension("link", 1 << 29));
        layout.variable("small", DataType.INT);
        Path path = folder.resolve("a.nc");
        try (NetcdfWriter writer = NetcdfWriter.create(path, layout)) {
            writer.write("small", 42);
        }
        assertThat(dump(path, "-k")).contains("cdf5");
        assertThat(dump(path, "-vsmall")).contains("small = 42", "link = 536870912");
    }
}
