package org.spindrift.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.testing.Prerequisites;

/** Builds and installs the Python, C and Fortran clients as a user does, and runs their tests against real servers. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ClientsTest {
    /** Debian's own, which need not be the first on the PATH. */
    private static final Path PYTHON = Path.of("/usr/bin/python3");

    private static final Path PYTHON_CLIENT = Prerequisites.projectRoot().resolve("adapters/python");
    private static final Path FORTRAN_CLIENT = Prerequisites.projectRoot().resolve("adapters/fortran");

    private Path folder = Path.of("");
    private Servers servers;

    @BeforeAll
    void startServers(@TempDir Path temporary) throws IOException, InterruptedException {
        folder = temporary;
        servers = new Servers(folder);
    }

    @AfterAll
    void stopServers() {
        // Null where a missing tool has skipped the class.
        if (servers != null) {
            servers.close();
        }
    }

    @Test
    void thePythonCodePassesFlake8AndMypy() throws Exception {
        requireModules("flake8", "mypy", "numpy", "xarray");
        Path cache = Prerequisites.projectRoot().resolve("integration-tests/target/mypy");
        Program.run(
                folder,
                PYTHON,
                "-m",
                "flake8",
                "--config",
                PYTHON_CLIENT.resolve(".flake8"),
                PYTHON_CLIENT,
                FORTRAN_CLIENT);
        Path settings = PYTHON_CLIENT.resolve("pyproject.toml");
        Program.run(
                folder,
                PYTHON,
                "-m",
                "mypy",
                "--config-file",
                settings,
                "--cache-dir",
                cache,
                PYTHON_CLIENT.resolve("src"));
    }

    @Test
    void theInstalledWheelPassesItsTests() throws Exception {
        requireModules("pytest", "xarray", "cftime");
        String printed = servers.test(
                installedPython(),
                "-m",
                "pytest",
                "-q",
                "--tb=short",
                "-p",
                "no:cacheprovider",
                PYTHON_CLIENT.resolve("tests"));
        assertThat(printed).contains(" passed").doesNotContain("skipped");
    }

    @Test
    void theInstalledCLibraryPassesItsTests() throws Exception {
        servers.test(builtProgram("c_test"));
    }

    @Test
    void theInstalledFortranModulePassesItsTests() throws Exception {
        Program.run(folder, builtProgram("fortran_test"), servers.plain());
    }

    @Test
    void theFortranAtmosphereLosesWhatTheOceanGainsAndAgreesWithItsTwinInPython() throws Exception {
        Object[] access =
                Program.words("authority=server.pem certificate=client.pem private_key=client.key token_file=token");
        String fortran = Program.run(folder, builtProgram("examples/atmosphere"), servers.guarded(), access);
        String python =
                Program.run(folder, installedPython(), FORTRAN_CLIENT.resolve("tests/atmosphere.py"), servers.plain());
        List<Row> rows = fortran.lines().skip(1).map(Row::parse).toList();
        List<Row> twins = python.lines().map(Row::parse).toList();

        assertThat(rows).hasSize(8).hasSameSizeAs(twins);
        for (int window = 0; window < rows.size(); window++) {
            Row row = rows.get(window);
            Row twin = twins.get(window);
            assertThat(row.date()).isEqualTo(twin.date());
            assertThat(row.oceanTook()).isNotZero().isCloseTo(row.airGave(), withinPercentage(1e-8));
            assertThat(row.oceanTook()).isCloseTo(twin.oceanTook(), withinPercentage(1e-8));
            assertThat(row.meanAir()).isCloseTo(twin.meanAir(), withinPercentage(1e-8));
        }
    }

    @Test
    void aFortranCallWithoutAStatusStopsTheProgramWithTheMessage() throws Exception {
        Object[] access =
                Program.words("authority=server.pem certificate=client.pem private_key=client.key token=wrong");
        try (Program atmosphere =
                new Program(folder, Map.of(), builtProgram("examples/atmosphere"), servers.guarded(), access)) {
            assertThat(atmosphere.status(() -> {})).isEqualTo(1);
            assertThat(atmosphere.errors()).containsPattern("spindrift: .*token");
        }
    }

    /** Builds a source distribution and a wheel from that, offline, and returns a Python that has the wheel. */
    private Path installedPython() throws IOException, InterruptedException {
        Path python = folder.resolve("venv/bin/python");
        if (Files.exists(python)) {
            return python;
        }
        requireModules("build", "setuptools", "wheel", "pip", "grpc", "grpc_tools", "google.protobuf", "numpy");
        Path copy = Files.createTempDirectory(folder, "checkout");
        String protos = "coupler-proto/src/main/proto";
        Folders.copy(PYTHON_CLIENT, copy.resolve("adapters/python"));
        Folders.copy(Prerequisites.projectRoot().resolve(protos), copy.resolve(protos));
        Program.run(copy, PYTHON, Program.words("-m build --no-isolation --outdir dist adapters/python"));
        Program.run(folder, PYTHON, Program.words("-m venv --system-site-packages --without-pip venv"));
        Program.run(
                copy,
                python,
                Program.words("-m pip install --no-index --find-links dist --only-binary :all: spindrift-client"));
        return python;
    }

    /** Builds and installs the libraries, and builds the programs against that installation. */
    private Path builtProgram(String name) throws IOException, InterruptedException {
        Path programs = folder.resolve("programs");
        if (!Files.exists(programs)) {
            List.of("cmake", "make", "g++", "gfortran", "protoc", "pkg-config").forEach(Prerequisites::tool);
            Prerequisites.require(succeeds("pkg-config", "--exists", "grpc++", "protobuf"), "gRPC for C++");
            Path prefix = folder.resolve("prefix");
            build(FORTRAN_CLIENT, "libraries", "-DCMAKE_INSTALL_PREFIX=" + prefix);
            Program.run(folder, Program.words("cmake --install libraries"));
            build(FORTRAN_CLIENT.resolve("tests"), "programs", "-DCMAKE_PREFIX_PATH=" + prefix);
        }
        return programs.resolve(name);
    }

    private void build(Path sources, String into, String setting) throws IOException, InterruptedException {
        Program.run(folder, "cmake", "-S", sources, "-B", into, "-DCMAKE_BUILD_TYPE=Debug", setting);
        Program.run(folder, "cmake", "--build", into, "--parallel", 2);
    }

    private void requireModules(String... modules) throws IOException, InterruptedException {
        String find = "import importlib.util, sys; sys.exit(not all(map(importlib.util.find_spec, sys.argv[1:])))";
        boolean present = Files.isExecutable(PYTHON) && succeeds(PYTHON, "-c", find, modules);
        Prerequisites.require(present, List.of(modules) + " for " + PYTHON);
    }

    private boolean succeeds(Object... command) throws IOException, InterruptedException {
        try (Program program = new Program(folder, Map.of(), command)) {
            return program.status(() -> {}) == 0;
        }
    }

    /** A line of the atmosphere's table, in degrees Celsius and joules. */
    private record Row(String date, double meanAir, double airGave, double oceanTook) {
        static Row parse(String line) {
            String[] words = line.strip().split(" +", -1);
            return new Row(
                    words[0], Double.parseDouble(words[1]), Double.parseDouble(words[2]), Double.parseDouble(words[3]));
        }
    }
}
