package org.foragewatch.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A private authority, with its files in a folder. */
final class CertificateAuthority {
    record Identity(Path certificate, Path key) {}

    private final Path folder;
    private final Identity root;

    CertificateAuthority(Path parent) throws IOException {
        folder = Files.createTempDirectory(parent, "authority");
        root = create(folder.getFileName().toString());
    }

    Path certificate() {
        return root.certificate();
    }

    Identity issue(String host) {
        return create(
                host,
                "-CA",
                root.certificate().toString(),
                "-CAkey",
                root.key().toString(),
                "-addext",
                "basicConstraints=CA:false",
                "-addext",
                "subjectAltName=DNS:" + host);
    }

    private Identity create(String name, String... options) {
        var identity = new Identity(folder.resolve(name + ".pem"), folder.resolve(name + ".key"));
        var openssl = new ProcessBuilder(Programs.locate("openssl"), "req", "-x509", "-nodes", "-subj", "/CN=" + name);
        openssl.command().addAll(List.of("-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256"));
        openssl.command().addAll(List.of("-out", identity.certificate().toString()));
        openssl.command().addAll(List.of("-keyout", identity.key().toString()));
        openssl.command().addAll(List.of(options));
        Programs.run(openssl);
        return identity;
    }
}
