package org.magpipe.console;

import jakarta.jms.JMSException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.magpipe.finding.State;
import org.magpipe.ledger.ResourceView;
import org.magpipe.pipeline.Service;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;

/** The real service with one zone, a browser that is logged in to it, and an ingest system on its queues. */
final class LiveConsole implements AutoCloseable {
    static final String ZONE = "icbsa";
    final Drop drop;
    final Browser browser;
    final Path home;
    private final Map<String, String> settings = new HashMap<>(Drop.NAMED_INSTITUTION);
    Service service;
    Inbox inbox;

    LiveConsole(Path folder, Map<String, String> more) throws IOException, JMSException {
        drop = Drop.at(folder.resolve("drop"));
        home = folder.resolve("home");
        settings.putAll(Map.of(
                "sftp.port",
                "0",
                "broker.port",
                "0",
                "http.port",
                "0",
                "intake.poll",
                "100ms",
                "intake.quiet-period",
                "400ms",
                "zones." + ZONE + ".path",
                drop.root().toString()));
        settings.putAll(more);
        start();
        browser = new Browser(folder.resolve("profile"));
        logIn();
    }

    private void start() throws IOException, JMSException {
        service = Service.start(Settings.of(settings), home);
        settings.put("http.port", Integer.toString(service.consoleUri().getPort()));
        inbox = new Inbox(
                service.brokerPort(),
                service.settings().get(Keys.BROKER_USER),
                service.settings().get(Keys.BROKER_PASSWORD));
    }

    void restart() throws IOException, JMSException {
        inbox.close();
        service.close();
        start();
    }

    void logIn() {
        logIn(service.settings().get(Keys.HTTP_USER), service.settings().get(Keys.HTTP_PASSWORD));
    }

    void logIn(String user, String password) {
        open("/login");
        browser.find("[name=user]").sendKeys(user, "\t", password, org.openqa.selenium.Keys.ENTER);
        browser.awaitTrue("document.querySelector('header nav') !== null");
    }

    void open(String path) {
        browser.open(service.consoleUri().resolve(path));
    }

    static Ref ref(String id) {
        return new Ref(ZONE, new ResourceId(id));
    }

    ResourceView view(String id) {
        return service.ledger().resources().find(ref(id)).orElseThrow();
    }

    /** Waits until it is in that state, with nothing left to build. */
    ResourceView await(String id, State state) {
        try {
            Inbox.until(id + " " + state, () -> view(id).state() == state && !view(id).rebuilding());
        } catch (RuntimeException e) {
            throw new AssertionError(service.ledger().resources().find(ref(id)).toString(), e);
        }
        return view(id);
    }

    @Override
    public void close() throws JMSException {
        browser.close();
        inbox.close();
        service.close();
    }
}
