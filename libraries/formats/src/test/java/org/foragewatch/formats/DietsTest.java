package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.foragewatch.science.data.Diet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Diet matrices, and diet tables under other headings. In the tables here a slash ends a line. */
class DietsTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Group,Seals,Cod/Seals,NA,NA/Cod,0.4,0/Herring,0.6,0.9/Import,0,0.1",
                ",Prey \\ predator,1,2/1,Seals,,/2,Cod,\"0,400\",/3,Herring,\"0,600\",\"0,900\"/,Import,,\"0,100\"/,Sum,\"1,000\",\"1,000\"/,(1 - Sum),0,0",
                "\"\",\"Seals\",\"Cod\"/\"Cod\",0.4,0/\"Herring\",0.6,0.9/\"Import\",0,0.1",
                "Seals,Group,Cod/0.4,Cod,0/0.6,Herring,0.9/0,Import,0.1",
                "Prey,Seals,Cod/Cod,40,/Herring,60,90/Import,,10"
            })
    void aMatrixGivesEachPredatorsPrey(String lines) {
        assertThat(table(lines).with("region", "Sea").tables().diets())
                .containsExactly(
                        new Diet("Seals", "Sea", "Cod", 0.4, Diet.Basis.MODEL, ""),
                        new Diet("Seals", "Sea", "Herring", 0.6, Diet.Basis.MODEL, ""),
                        new Diet("Cod", "Sea", "Herring", 0.9, Diet.Basis.MODEL, ""));
    }

    @Test
    void aMatrixNeedsARegionAndPredatorsAcross() {
        Uploads turned = table("Group,Herring,Krill/Seals,0.9,0.1/Cod,0.4,0.6");

        assertThat(turned.error().column()).isEqualTo("region");
        assertThat(turned.with("region", "Sea").error().message())
                .contains("Herring add up to 1.30", "predators across");
    }

    @ParameterizedTest
    @ValueSource(strings = {"share", "%W", "FO", "Diet (%)", "weight"})
    void aTableWithSharesIsNeverLinks(String heading) {
        assertThat(table("predator,prey,role," + heading + "/cod,sprat,primary,85")
                        .error()
                        .message())
                .contains("proportion=" + heading);
    }

    @Test
    void sharesThatAreNoNumbersAreStillShares() {
        assertThat(table("predator,prey,Share/cod,sprat,trace").error().message())
                .contains("not read as links");
    }

    @Test
    void linksMayBeNumberedAndDated() {
        assertThat(table(",id,predator,prey,year/1,7,cod,sprat,2001").tables().links())
                .hasSize(1);
    }

    @Test
    void percentagesAreDividedOnce() {
        assertThat(table("predator,prey,percent_weight/cod,sprat,85/cod,crab,0.5/cod,krill,14.5%")
                        .with("map", "proportion=percent_weight")
                        .with("region", "Sea")
                        .tables()
                        .diets())
                .extracting(Diet::proportion)
                .containsExactly(0.85, 0.005, 0.145);
    }

    private static Uploads table(String lines) {
        return Uploads.of(lines.replace('/', '\n'));
    }
}
