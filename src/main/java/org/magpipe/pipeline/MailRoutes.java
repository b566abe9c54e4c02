package org.magpipe.pipeline;

import java.time.Instant;
import java.util.List;
import org.apache.camel.component.mail.MailComponent;
import org.apache.camel.component.mail.MailConfiguration;
import org.apache.camel.component.mail.MailEndpoint;
import org.apache.camel.spi.Registry;
import org.magpipe.mail.MailServer;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;

/** Starts routes/mail.yaml with its beans. */
final class MailRoutes {
    private MailRoutes() {}

    static void start(Parts parts, Engine engine, Tenures tenures, Instant started) {
        Settings settings = parts.settings();
        MailServer server = new MailServer(settings);
        // Not as a URI, in which a password would be parsed and could be logged.
        MailConfiguration configuration = new MailConfiguration(engine.context());
        configuration.configureProtocol(server.protocol());
        configuration.setHost(server.host());
        configuration.setPort(server.port());
        configuration.setSession(server.session());
        settings.find(Keys.MAIL_USER).ifPresent(configuration::setUsername);
        settings.find(Keys.MAIL_PASSWORD).ifPresent(configuration::setPassword);
        MailSender sender = new MailSender(parts, tenures, server, message -> engine.send("smtp", message));
        Registry beans = engine.context().getRegistry();
        beans.bind(
                "mail-server",
                new MailEndpoint(
                        "smtp:mail-server", engine.context().getComponent("smtp", MailComponent.class), configuration));
        beans.bind("mailSender", sender);
        beans.bind("digestWriter", new DigestWriter(parts, tenures, started));
        beans.bind("alertWriter", new AlertWriter(parts, tenures, sender));
        engine.add(List.of("mail"));
    }
}
