package org.magpipe.pipeline;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.apache.camel.CamelContext;
import org.apache.camel.impl.DefaultCamelContext;
import org.magpipe.remote.SftpAddress;
import org.magpipe.remote.SftpDestination;
import org.magpipe.settings.Settings;
import org.magpipe.store.Mirror;

/** The SFTP destination that {@code store.url} names. */
public final class SftpMirror implements Mirror, AutoCloseable {
    private final CamelContext camel = new DefaultCamelContext();
    private final SftpDestination destination;
    private final String prefix;

    public SftpMirror(Settings settings) {
        SftpAddress address = SftpAddress.ofStore(settings);
        prefix = address.publicUri("").toString();
        camel.start();
        destination = new SftpDestination(camel, address);
    }

    /** How the address of every revision there begins. */
    String prefix() {
        return prefix;
    }

    @Override
    public URI publish(Path revision, String folder, Map<String, String> sameAs) throws IOException {
        return destination.publish(revision, folder, sameAs);
    }

    @Override
    public void remove(String folder) throws IOException {
        destination.remove(folder);
    }

    @Override
    public void close() throws IOException {
        destination.close();
        camel.stop();
    }
}
