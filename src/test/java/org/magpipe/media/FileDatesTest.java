package org.magpipe.media;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileDatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2011:03:04 09:05:01 | 2011-03-04T09:05:01
        2011-03-04T09:05:01+01:00 | 2011-03-04T09:05:01
        2011/3/4 9:05 | 2011-03-04T09:05
        2011: 3: 4 09:05:01 | 2011-03-04T09:05:01
        20110304T090501 | 2011-03-04T09:05:01
        Fri Mar 04 09:05:01 2011 | 2011-03-04T09:05:01
        Fri, 4 Mar 2011 09:05:01 +0100 | 2011-03-04T09:05:01
        mar 5 aprile 2011 | 2011-04-05T00:00
        04.03.2011 09:05:01 | 2011-03-04T09:05:01
        24/03/2011 | 2011-03-24T00:00
        3/24/2011 9:05:01 PM | 2011-03-24T21:05:01
        04/03/2011 |
        2011:13:04 09:05:01 |
        Scanner 2011 |
        """)
    void aDateIsReadWhereItIsCertain(String written, LocalDateTime date) {
        assertThat(FileDates.parse(written).orElse(null)).isEqualTo(date);
    }
}
