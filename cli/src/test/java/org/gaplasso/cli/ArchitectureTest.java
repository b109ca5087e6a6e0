package org.gaplasso.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ObjectInputStream;
import java.util.List;
import java.util.stream.Stream;
import org.gaplasso.testkit.FamilyContract;
import org.gaplasso.testkit.PluginContract;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The rules between modules. They live here because this module sees all the others but {@code spark}. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.gaplasso");

    private static final String CLI = "org.gaplasso.cli..";
    private static final String IO = "org.gaplasso.io..";
    private static final String EXPERIMENTS = "org.gaplasso.experiments..";
    private static final String TESTKIT = "org.gaplasso.testkit..";
    private static final String[] PLUGINS = {
        "org.gaplasso.imputers..", "org.gaplasso.solvers..", "org.gaplasso.diagnostics.."
    };
    private static final String PROFILE = "org.gaplasso.diagnostics.internal.profile";
    private static final String[] PLUGIN_API = {"org.gaplasso.spi", "org.gaplasso.data", "org.gaplasso.numeric"};

    @Test
    void noModuleButTheCommandLineDependsOnAnotherThanCore() {
        Stream.concat(Stream.of(PLUGINS), Stream.of(IO, EXPERIMENTS, CLI)).forEach(module -> noClasses()
                .that()
                .resideOutsideOfPackages(module, CLI)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(module)
                .check(CLASSES));
    }

    @Test
    void onlyTestsUseTheTestKit() {
        assertThat(CLASSES.that(resideInAPackage(TESTKIT))).isNotEmpty();
        noClasses()
                .that()
                .resideOutsideOfPackage(TESTKIT)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(TESTKIT, "org.junit..")
                .check(CLASSES);
    }

    @Test
    void theCommandLineKnowsPluginsOnlyAtRunTime() {
        noClasses()
                .that()
                .resideInAPackage(CLI)
                .should()
                .dependOnClassesThat(resideInAnyPackage(PLUGINS).and(not(resideInAPackage(PROFILE))))
                .check(CLASSES);
    }

    @Test
    void builtInPluginsHaveNoPrivileges() {
        noClasses()
                .that(resideInAnyPackage(PLUGINS).and(not(resideInAPackage(PROFILE))))
                .should()
                .dependOnClassesThat(resideInAnyPackage("org.gaplasso..", "com.google.inject..")
                        .and(not(resideInAnyPackage(PLUGIN_API)))
                        .and(not(resideInAnyPackage(PLUGINS))))
                .check(CLASSES);
    }

    @Test
    void pluginSignaturesHoldOnlyJdkAndPluginApiTypes() {
        List<JavaClass> api = CLASSES.that(resideInAnyPackage(PLUGIN_API)).stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .toList();

        assertThat(api).isNotEmpty().allSatisfy(type -> assertThat(signatureTypes(type))
                .as(type.getName())
                .allMatch(used -> used.getPackageName().startsWith("java.")
                        || resideInAnyPackage(PLUGIN_API).test(used)));
    }

    @Test
    void onlyTheCommandLinePrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage(CLI)
                .and()
                // It captures standard output, to show that a plugin prints nothing.
                .doNotBelongToAnyOf(PluginContract.class)
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("java.util.logging", "picocli..")
                .check(CLASSES);
    }

    @Test
    void nothingReadsJavaSerialisation() {
        noClasses()
                .that()
                // It reads back only what it has just written.
                .doNotBelongToAnyOf(FamilyContract.class)
                .should()
                .dependOnClassesThat()
                .areAssignableTo(ObjectInputStream.class)
                .check(CLASSES);
    }

    @Test
    void everyPackageIsNullMarkedAndNamedForItsJob() {
        assertThat(CLASSES.stream().map(JavaClass::getPackage).distinct()).allSatisfy(found -> {
            assertThat(found.isAnnotatedWith(NullMarked.class))
                    .as(found.getName())
                    .isTrue();
            assertThat(found.getRelativeName()).isNotIn("util", "common", "impl");
        });
    }

    /** A module's public package declares what its internal ones implement, and also has to start them. */
    @Test
    void packagesHaveNoCyclesButThroughAFacade() {
        slices().matching("org.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        resideInAnyPackage("org.gaplasso", "org.gaplasso.io"), resideInAPackage("..internal.."))
                .check(CLASSES);
    }

    private static Stream<JavaClass> signatureTypes(JavaClass type) {
        Stream<JavaClass> ofMembers = type.getMembers().stream()
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED))
                .map(JavaMember::getAllInvolvedRawTypes)
                .flatMap(types -> types.stream());
        return Stream.of(ofMembers, type.getRawInterfaces().stream(), type.getRawSuperclass().stream())
                .flatMap(types -> types)
                .map(JavaClass::getBaseComponentType)
                .filter(used -> !used.isPrimitive());
    }
}
