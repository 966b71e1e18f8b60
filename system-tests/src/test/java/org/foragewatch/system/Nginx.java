package org.foragewatch.system;

import static org.foragewatch.system.RunningSystem.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** nginx in front of a system, twice: as the docs configure it, and with nothing but its defaults. */
final class Nginx implements AutoCloseable {
    private static final String CONFIGURATION = """
            daemon off;
            master_process off;
            pid nginx.pid;
            events {}
            http {
                access_log off;
                client_body_temp_path body;
                proxy_temp_path proxy;
                fastcgi_temp_path fastcgi;
                uwsgi_temp_path uwsgi;
                scgi_temp_path scgi;
                %s
                server {
                    listen 127.0.0.1:%d;
                    location / { proxy_pass %s; }
                }
            }
            """;

    private final int documentedPort = RunningSystem.freePort();
    private final int defaultsPort = RunningSystem.freePort();
    private final RunningSystem system;
    private final CertificateAuthority authority;
    private final Process process;

    Nginx(RunningSystem system, Path folder) throws IOException {
        this.system = system;
        authority = new CertificateAuthority(folder);
        CertificateAuthority.Identity identity = authority.issue("localhost");
        String documented = Documents.block(RunningSystem.CHECKOUT.resolve("docs/deployment.md"), "proxy_pass")
                .replace("listen 443", "listen 127.0.0.1:" + documentedPort)
                .replace("http://127.0.0.1:8080", system.baseUrl())
                .replace("/etc/ssl/foragewatch.pem", identity.certificate().toString())
                .replace("/etc/ssl/private/foragewatch.key", identity.key().toString());
        Files.writeString(
                folder.resolve("nginx.conf"), CONFIGURATION.formatted(documented, defaultsPort, system.baseUrl()));
        Path log = Files.createDirectories(Path.of("target/logs")).resolve("nginx.log");
        process = new ProcessBuilder(Programs.locate("nginx"), "-p", folder + "/", "-c", "nginx.conf", "-e", "stderr")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        eventually()
                .failFast("nginx has ended; see " + log, () -> !process.isAlive())
                .until(() -> Files.exists(folder.resolve("nginx.pid")));
    }

    String documented() {
        return "https://localhost:" + documentedPort;
    }

    String defaults() {
        return "http://127.0.0.1:" + defaultsPort;
    }

    /** Starts a request with the token. The reply is printed as it arrives, and then its status. */
    Invocation curl(String url, String... options) {
        var curl = new ProcessBuilder(Programs.locate("curl"), "-sSN", "--noproxy", "*", "-w", "\n%{http_code}", url);
        curl.command().addAll(List.of("--cacert", authority.certificate().toString()));
        curl.command().addAll(List.of("--oauth2-bearer", system.token()));
        curl.command().addAll(List.of(options));
        return Invocation.start(curl);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
