package org.gaplasso.cli.internal.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingTest {
    @ParameterizedTest
    @CsvSource({
        "arm, =treated, arm=treated",
        "How the parcel was delivered, =Left with a neighbor, How the…red=Left with a neighbor",
        "job, =Maker of instruments for ships at sea, job=Maker of instrumen…ps at sea",
        "A number with a very long name indeed, '', A number with a very …ame indeed"
    })
    void aLongNameKeepsItsLevel(String column, String level, String expected) {
        Finding finding = new Finding(column + level, column, "", "", false, 1, 1, Optional.empty(), Optional.empty());

        assertThat(finding.shortName(32)).isEqualTo(expected);
    }
}
