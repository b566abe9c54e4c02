package org.magpipe.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.magpipe.ledger.MailOutbox;
import org.magpipe.settings.Settings;

class MailServerTest {
    private static MailServer at(String url) {
        return new MailServer(Settings.of(Map.of("mail.url", url, "mail.from", "magpipe@example.org")));
    }

    @ParameterizedTest
    @CsvSource({
        "mail.example.org,true",
        "127.0.0.1.example.org,true",
        "10.0.0.1,true",
        "localhost,false",
        "127.0.0.1,false",
        "[::1],false"
    })
    void onlyLoopbackMayGoWithoutTls(String host, String required) {
        assertThat(at("smtp://" + host).session().getProperty("mail.smtp.starttls.required"))
                .isEqualTo(required);
    }

    @Test
    void aNameInASubjectStaysText() throws Exception {
        MimeMessage message = at("smtp://localhost")
                .message(new MailOutbox.Mail(
                        "t1", "a@example.org", "città\r\nBcc: x@example.org =?UTF-8?Q?b?=", "body", Instant.EPOCH));
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        message.writeTo(sent);
        MimeMessage read = new MimeMessage(null, new ByteArrayInputStream(sent.toByteArray()));
        assertThat(read.getSubject()).isEqualTo("città Bcc: x@example.org = ?UTF-8?Q?b?=");
        assertThat(read.getAllRecipients()).hasSize(1);
        assertThat(read.getMessageID()).isEqualTo("<t1@example.org>");
    }

    @ParameterizedTest
    @CsvSource({
        "mail.url,smtp://user:secret@host",
        "mail.url,http://host",
        "mail.operators,nobody",
        "zones.z.mail,a@b <c@d>",
        "mail.from,''"
    })
    void wrongSettingsAreNamed(String key, String value) {
        Map<String, String> settings =
                new HashMap<>(Map.of("mail.url", "smtp://localhost", "mail.from", "a@example.org"));
        settings.put(key, value);
        assertThatThrownBy(() -> Settings.of(settings))
                .hasMessageContaining(key)
                .hasMessageNotContaining("secret");
    }
}
