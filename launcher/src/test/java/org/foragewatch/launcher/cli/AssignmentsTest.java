package org.foragewatch.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.foragewatch.launcher.CommandFailedException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssignmentsTest {
    private static final String DESCRIPTIONS = """
            [{"name": "lag", "type": "integer", "shape": "single"},
             {"name": "thetas", "type": "number", "shape": "list"},
             {"name": "exclude", "type": "text", "shape": "list"},
             {"name": "predator_stock", "type": "text", "shape": "single"},
             {"name": "rules", "type": "object", "shape": "map"},
             {"name": "levels", "type": "number", "shape": "map"}]""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lag=2                        | {"lag":2}
            lag=2 lag=3                  | {"lag":3}
            lag=null                     | {"lag":null}
            lag=1,5                      | {"lag":"1,5"}
            thetas=0.25,.5               | {"thetas":[0.25,0.5]}
            thetas=[0.25,0.5]            | {"thetas":[0.25,0.5]}
            exclude=007,1.10,cod         | {"exclude":["007","1.10","cod"]}
            exclude=                     | {"exclude":[]}
            exclude="a,b"                | {"exclude":"a,b"}
            predator_stock=1.10          | {"predator_stock":"1.10"}
            predator_stock=a,b=c         | {"predator_stock":"a,b=c"}
            levels.her.27.3a=5 levels.x=6 | {"levels":{"her.27.3a":5,"x":6}}
            levels={"a":1} levels.b=2    | {"levels":{"a":1,"b":2}}
            rules.a.msy=.5 rules.a.full=1 | {"rules":{"a":{"msy":0.5,"full":1}}}
            rules.F0.1.msy=1             | {"rules":{"F0.1":{"msy":1}}}
            rules.F0.1={"msy":1}         | {"rules":{"F0.1":{"msy":1}}}
            unknown=true                 | {"unknown":true}
            """)
    void aValueIsReadAsItsSettingNeeds(String assignments, String settings) throws IOException {
        assertThat(parse(assignments).toString()).isEqualTo(settings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lag", "=2", "thetas=[0.25,"})
    void whatIsNoAssignmentIsRefused(String assignment) {
        assertThatThrownBy(() -> parse(assignment)).isInstanceOf(CommandFailedException.class);
    }

    private static JsonNode parse(String assignments) throws IOException {
        return Assignments.parse(List.of(assignments.split(" ")), Api.JSON.readTree(DESCRIPTIONS));
    }
}
