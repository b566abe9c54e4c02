package org.magpipe.rig;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A real SMTP server on loopback, which can be started late. */
public final class MailBox implements AutoCloseable {
    public static final String PASSWORD = "a&b=c {{d}} RAW(e)";
    private final int port = Programs.freePort();
    private final GreenMail server;
    private final String protocol;

    public record Mail(String subject, String body) {}

    public MailBox(String protocol) throws IOException {
        this.protocol = protocol;
        ServerSetup setup = new ServerSetup(port, "127.0.0.1", protocol);
        setup.setServerStartupTimeout(Inbox.PATIENCE.toMillis());
        server = new GreenMail(setup);
    }

    public MailBox start() {
        server.start();
        server.setUser("magpipe@example.org", "magpipe", PASSWORD);
        return this;
    }

    public Map<String, String> settings(String host) {
        return new HashMap<>(Map.of(
                "mail.url",
                protocol + "://" + host + ":" + port,
                "mail.user",
                "magpipe",
                "mail.password",
                PASSWORD,
                "mail.from",
                "Teca della città <magpipe@example.org>",
                "mail.operators",
                "ops@example.org",
                "mail.digest",
                "1s"));
    }

    public List<MimeMessage> all() {
        return List.of(server.getReceivedMessages());
    }

    public List<Mail> to(String address) throws MessagingException, IOException {
        List<Mail> mails = new ArrayList<>();
        for (MimeMessage message : all()) {
            if (message.getHeader("To", ",").equals(address)) {
                mails.add(new Mail(message.getSubject(), message.getContent().toString()));
            }
        }
        return mails;
    }

    public Mail await(String address, int nth) throws MessagingException, IOException {
        Inbox.until("mail " + nth + " to " + address, () -> to(address).size() >= nth);
        return to(address).get(nth - 1);
    }

    @Override
    public void close() {
        server.stop();
    }
}
