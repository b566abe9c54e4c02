import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;

import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import jakarta.jms.Message;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/**
 * Saves each announced package, over JMS. With http.public-url set, it fetches the media too.
 *
 * <pre>BROKER_USER=consumer BROKER_PASSWORD=... java -cp 'lib/*' JmsConsumer.java HOST PORT FOLDER</pre>
 */
public class JmsConsumer {
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    public static void main(String[] arguments) throws Exception {
        String user = System.getenv("BROKER_USER");
        String password = System.getenv("BROKER_PASSWORD");
        try (var factory = new ActiveMQConnectionFactory("tcp://" + arguments[0] + ":" + arguments[1]);
                JMSContext jms = factory.createContext(user, password, JMSContext.SESSION_TRANSACTED)) {
            JMSConsumer outbound = jms.createConsumer(jms.createQueue("mag.outbound"));
            for (Message message = outbound.receive(); message != null; message = outbound.receive()) {
                save(Path.of(arguments[2]), message);
                jms.commit(); // Only once it is safe.
            }
        }
    }

    /** The same revision always goes to the same file, so a message that comes twice does no harm. */
    private static void save(Path folder, Message message) throws Exception {
        String id = message.getStringProperty("magId");
        int revision = message.getIntProperty("magRevision");
        Path zone = Files.createDirectories(folder.resolve(message.getStringProperty("magZone")));
        Path file = zone.resolve(id + "." + revision + ".xml");
        if (message.propertyExists("magUrl")) {
            fetchAll(URI.create(message.getStringProperty("magUrl")), message.getBody(String.class), zone.resolve(id + "." + revision));
        }
        Files.writeString(file, message.getBody(String.class), CREATE, TRUNCATE_EXISTING, SYNC);
        System.out.println(id + " revision " + revision + ": media under " + message.getStringProperty("magLocation"));
    }

    /** Fails unless each file has its md5, so that the message is not acknowledged and comes again. */
    private static void fetchAll(URI base, String xml, Path folder) throws Exception {
        String login = System.getenv("BROKER_USER") + ":" + System.getenv("BROKER_PASSWORD");
        NodeList sums = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml))).getElementsByTagNameNS("*", "md5");
        for (int i = 0; i < sums.getLength(); i++) {
            Element link = (Element) ((Element) sums.item(i).getParentNode()).getElementsByTagNameNS("*", "file").item(0);
            URI href = URI.create(link.getAttributeNS("http://www.w3.org/TR/xlink", "href"));
            HttpResponse<InputStream> reply = HTTP.send(
                    HttpRequest.newBuilder(base.resolve(href))
                            .header("Authorization", "Basic " + Base64.getEncoder().encodeToString(login.getBytes(StandardCharsets.UTF_8)))
                            .build(),
                    HttpResponse.BodyHandlers.ofInputStream());
            MessageDigest md5 = MessageDigest.getInstance("MD5");
            try (InputStream in = new DigestInputStream(reply.body(), md5)) {
                if (reply.statusCode() == 410) {
                    return; // A revision that has since been withdrawn or pruned will never come.
                }
                Path file = folder.resolve(href.getPath());
                Files.createDirectories(file.getParent());
                try (OutputStream out = Files.newOutputStream(file, CREATE, TRUNCATE_EXISTING, SYNC)) {
                    in.transferTo(out);
                }
            }
            if (!HexFormat.of().formatHex(md5.digest()).equals(sums.item(i).getTextContent())) {
                throw new IOException(href + " did not arrive whole: status " + reply.statusCode());
            }
        }
    }
}
