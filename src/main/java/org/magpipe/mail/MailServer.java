package org.magpipe.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.UnsupportedEncodingException;
import java.net.URI;
import java.util.Map;
import java.util.Properties;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.magpipe.ledger.MailOutbox;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.text.Causes;

/** The server that {@code mail.url} names, and a message as it is handed to it. */
public final class MailServer {
    private static final int LONGEST_SUBJECT = 200;
    private static final String WAIT_MILLIS = "15000";
    private final URI url;
    private final String from;
    private final Session session;

    public MailServer(Settings settings) {
        url = settings.get(Keys.MAIL_URL);
        from = settings.get(Keys.MAIL_FROM);
        Properties properties = new Properties();
        Map.of(
                        "auth",
                        Boolean.toString(settings.find(Keys.MAIL_USER).isPresent()),
                        "starttls.enable",
                        "true",
                        "starttls.required",
                        Boolean.toString(protocol().equals("smtp") && !isLoopback(host())),
                        "ssl.checkserveridentity",
                        "true",
                        "connectiontimeout",
                        WAIT_MILLIS,
                        "timeout",
                        WAIT_MILLIS,
                        "writetimeout",
                        WAIT_MILLIS)
                .forEach((name, value) -> properties.setProperty("mail." + protocol() + "." + name, value));
        session = Session.getInstance(properties);
    }

    /** By its spelling alone: what a name resolves to may change between this check and the connection. */
    private static boolean isLoopback(String host) {
        return host.matches("(?i)localhost|127(\\.\\d{1,3}){3}|::1");
    }

    public String protocol() {
        return url.getScheme();
    }

    public String host() {
        return url.getHost().replaceAll("[\\[\\]]", "");
    }

    public int port() {
        return url.getPort() >= 0 ? url.getPort() : protocol().equals("smtps") ? 465 : 25;
    }

    public Session session() {
        return session;
    }

    public MimeMessage message(MailOutbox.Mail mail) throws MessagingException, UnsupportedEncodingException {
        int bracket = from.indexOf('<');
        String address = bracket < 0 ? from : from.substring(bracket + 1, from.length() - 1);
        MimeMessage message = new MimeMessage(session) {
            @Override
            protected void updateMessageID() throws MessagingException {
                setHeader("Message-ID", "<" + mail.token() + address.substring(address.indexOf('@')) + ">");
            }
        };
        message.setFrom(new InternetAddress(
                address, bracket < 1 ? "magpipe" : StringUtils.strip(from.substring(0, bracket), " \""), "UTF-8"));
        message.setRecipient(jakarta.mail.Message.RecipientType.TO, new InternetAddress(mail.recipient()));
        // A reader's program would decode "=?…?=" in a file's name as if it were our own encoding.
        message.setSubject(
                StringUtils.abbreviate(
                        mail.subject()
                                .replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ")
                                .replace("=?", "= ?"),
                        LONGEST_SUBJECT),
                "UTF-8");
        message.setSentDate(java.util.Date.from(mail.written()));
        message.setHeader("Auto-Submitted", "auto-generated");
        message.setText(mail.body(), "UTF-8");
        message.saveChanges();
        return message;
    }

    /** Whether the server objected to this recipient or this text, and so may well take the next message. */
    public static boolean refusedOnlyThis(Throwable failure) {
        return Causes.chain(failure).stream()
                .anyMatch(cause -> cause instanceof SMTPAddressFailedException
                        || cause instanceof SMTPSendFailedException refusal
                                && ".".equals(refusal.getCommand())
                                && refusal.getReturnCode() >= 500);
    }
}
