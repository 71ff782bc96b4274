package org.spindrift;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/org/spindrift/testing/"))
            .importPackages("org.spindrift");

    @Test
    void dependenciesPointOneWay() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String module : new String[] {
            "cli", "driver", "partners", "formats", "server", "proto", "coupling", "ocean", "regrid", "config"
        }) {
            layers = layers.layer(module).definedBy("org.spindrift." + module + "..");
        }
        layers.whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("driver")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("partners")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("formats")
                .mayOnlyBeAccessedByLayers("cli", "partners")
                .whereLayer("server")
                .mayOnlyBeAccessedByLayers("cli", "driver")
                .whereLayer("proto")
                .mayOnlyBeAccessedByLayers("server", "driver")
                .whereLayer("coupling")
                .mayOnlyAccessLayers("ocean", "regrid", "config")
                .whereLayer("ocean")
                .mayNotAccessAnyLayer()
                .whereLayer("regrid")
                .mayNotAccessAnyLayer()
                .whereLayer("config")
                .mayNotAccessAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.spindrift.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ocean", "regrid", "coupling"})
    void theCoreTouchesNoFilesAndNoNetwork(String module) {
        noClasses()
                .that()
                .resideInAPackage("org.spindrift." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.nio.channels..", "java.net..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.(RandomAccess)?File.*")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({"ucar.., formats.netcdf", "picocli.., cli", "jdk.incubator.vector.., ocean.internal.simd"})
    void aLibraryIsUsedInOnePlace(String library, String place) {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.spindrift." + place + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ocean", "regrid", "coupling", "partners"})
    void internalPackagesStayInTheirModule(String module) {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.spindrift." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.spindrift." + module + ".internal..")
                .check(PRODUCT);
    }

    @Test
    void classesAreNamedForWhatTheyAre() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.spindrift.proto..")
                .should()
                .haveNameMatching(".*(Utils?|Helper|Manager|Impl)")
                .check(PRODUCT);
    }
}
