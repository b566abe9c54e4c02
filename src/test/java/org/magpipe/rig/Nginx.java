package org.magpipe.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Debian's nginx on loopback, as one process of the test's own user. */
public final class Nginx {
    private Nginx() {}

    public static Process start(Path folder, int port, String locations) throws IOException {
        Path log = Files.createDirectories(folder).resolve("log");
        String temporary = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + folder.resolve(kind) + ";")
                .collect(Collectors.joining());
        Path configuration = Files.writeString(
                folder.resolve("nginx.conf"), """
        daemon off; master_process off; error_log stderr notice; pid %s;
        events {}
        http { access_log off; %s server { listen 127.0.0.1:%d; %s } }
        """.formatted(folder.resolve("pid"), temporary, port, locations));
        Process nginx = new ProcessBuilder("/usr/sbin/nginx", "-e", "stderr", "-c", configuration.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Programs.awaitLine(nginx, log, "getrlimit");
        return nginx;
    }
}
