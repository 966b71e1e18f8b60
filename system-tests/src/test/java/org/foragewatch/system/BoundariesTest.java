package org.foragewatch.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoundariesTest {
    private static final String SERVICES = "org.foragewatch.system.RunningSystem#SERVICES";

    @Test
    void scienceUsesNoFrameworkAndNoOtherModule() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.foragewatch.science..",
                        "java..",
                        "org.apache.commons.math3..",
                        "org.locationtech.jts..",
                        "com.fasterxml.jackson..",
                        "org.jspecify..")
                .check(Modules.classesOf("science"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"science", "ledger", "formats", "events"})
    void aPureModuleTouchesNoDatabaseBrokerOrServer(String module) {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.sql..",
                        "java.net.http..",
                        "jakarta..",
                        "io.quarkus..",
                        "io.smallrye..",
                        "org.apache.kafka..",
                        "org.hibernate..")
                .check(Modules.classesOf(module));
    }

    @ParameterizedTest
    @FieldSource(SERVICES)
    void aServiceDependsOnNoOtherService(String service) {
        String[] others = RunningSystem.SERVICES.stream()
                .filter(other -> !other.equals(service))
                .map(other -> "org.foragewatch." + other + "..")
                .toArray(String[]::new);
        JavaClasses own = Modules.classesOf(service + "-service");

        classes().should().resideInAPackage("org.foragewatch." + service + "..").check(own);
        noClasses().should().dependOnClassesThat().resideInAnyPackage(others).check(own);
    }

    @ParameterizedTest
    @FieldSource(SERVICES)
    void aServicesRoleReadsItsOwnSchemaAndNoOther(String service) throws SQLException {
        var backstage = new Backstage(RunningSystem.get());
        for (String schema : RunningSystem.SERVICES) {
            String select = "select count(*) from " + schema + ".flyway_schema_history";
            if (schema.equals(service)) {
                assertThat(backstage.query(service, select)).doesNotContain("0");
            } else {
                assertThatThrownBy(() -> backstage.query(service, select))
                        .hasMessageContaining("permission denied for schema " + schema);
            }
        }
    }
}
