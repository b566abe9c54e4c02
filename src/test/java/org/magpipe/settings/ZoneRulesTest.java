package org.magpipe.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ZoneRulesTest {
    private static final Settings EVERYTHING = Settings.of(Map.of(
            "mag.stprog",
            "https://example.org/a?b=1&c=%20",
            "mag.agency",
            "Biblioteca \"Però\", sezione=A & B",
            "mag.collection",
            "urn:x",
            "mag.access-rights",
            "0",
            "rights.cleared",
            "yes",
            "inventory.required",
            "off",
            "analytics.enabled",
            "true",
            "folders.usage",
            "MP3:3, hifi=2",
            "language",
            "it"));

    @Test
    void whatFormatOneStoredIsTheSameRules() {
        assertThat(ZoneRules.parse(
                        "PackageRules[stprog=https://example.org/a?b=1&c=%20, agency=Biblioteca \"Però\", sezione=A & B, collection=urn:x,"
                                + " accessRights=0, completeness=0, rightsCleared=true, omitSoleCreator=false, inventoryRequired=false, derive=false, countImages=false,"
                                + " analytics=true, usageByFolder={hifi=INTRANET, mp3=INTERNET}] IT false"))
                .isEqualTo(ZoneRules.of(EVERYTHING));
        assertThat(ZoneRules.parse("PackageRules[stprog=" + Settings.PROVISIONAL_STPROG + ", agency="
                                + Settings.PROVISIONAL_AGENCY + ", collection=null,"
                                + " accessRights=1, completeness=0, rightsCleared=false, omitSoleCreator=false, inventoryRequired=true, derive=false, countImages=false,"
                                + " analytics=false, usageByFolder={}] EN false")
                        .allDefault())
                .isTrue();
    }

    @Test
    void storedRulesGiveTheSettingsBack() {
        ZoneRules stored = ZoneRules.parse(ZoneRules.of(EVERYTHING).stored());

        assertThat(stored.restoreIn(Settings.of(Map.of()), "z").forZone("z").rules())
                .isEqualTo(EVERYTHING.rules());
    }

    @Test
    void aSettingAtItsDefaultAndTheLanguageChangeNoPackage() {
        ZoneRules before = ZoneRules.of(EVERYTHING);

        assertThat(before.makesSamePackages(
                        ZoneRules.of(EVERYTHING.with(Keys.DERIVE, "no").with(Keys.LANGUAGE, "en"))))
                .isTrue();
        assertThat(before.makesSamePackages(ZoneRules.of(EVERYTHING.with(Keys.DERIVE, "yes"))))
                .isFalse();
    }
}
