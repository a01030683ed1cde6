package org.mcpp.fetch;

import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;

/** The proxy variables of the environment. Where they name no proxy, Java's own properties hold. */
final class ProxySettings {
    /** By default Java sends no password to a proxy that is asked for an HTTPS tunnel. */
    private static final String BARRED_SCHEMES = "jdk.http.auth.tunneling.disabledSchemes";

    private final Map<String, String> environment;

    ProxySettings(Map<String, String> environment) {
        this.environment = environment;
    }

    /** Has a client reach a server by way of the proxy that is set for it. */
    void applyTo(HttpClient.Builder client, URI server) {
        proxyFor(server).ifPresent(proxy -> {
            int port = proxy.getPort() < 0 ? 80 : proxy.getPort();
            client.proxy(ProxySelector.of(new InetSocketAddress(proxy.getHost(), port)));
            if (proxy.getUserInfo() != null) {
                System.setProperty(BARRED_SCHEMES, System.getProperty(BARRED_SCHEMES, ""));
                client.authenticator(new ProxyLogin(proxy.getUserInfo()));
            }
        });
    }

    Optional<URI> proxyFor(URI server) {
        String scheme = server.getScheme().toLowerCase(Locale.ROOT);
        return variable(scheme + "_proxy")
                .or(() -> variable("all_proxy"))
                .filter(proxy -> !isExempt(server))
                .map(ProxySettings::parse);
    }

    private Optional<String> variable(String name) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .map(spelling -> environment.getOrDefault(spelling, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    private boolean isExempt(URI server) {
        String host = "." + server.getHost().toLowerCase(Locale.ROOT);
        return Stream.of(
                        variable("no_proxy").orElse("").toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
                .map(entry -> entry.equals("*") ? entry : "." + entry.replaceFirst("^\\*?\\.", ""))
                .anyMatch(entry ->
                        entry.equals("*") || host.endsWith(entry) || (host + ":" + server.getPort()).endsWith(entry));
    }

    /** The message leaves the value out, since it may hold a password. */
    private static URI parse(String text) {
        String advice = "the proxy in http_proxy, https_proxy or all_proxy must be given as http://HOST:PORT";
        try {
            URI proxy = new URI(text.contains("://") ? text : "http://" + text);
            if (!"http".equalsIgnoreCase(proxy.getScheme()) || proxy.getHost() == null || proxy.getPort() > 0xFFFF) {
                throw new InputException(advice);
            }
            return proxy;
        } catch (URISyntaxException e) {
            throw new InputException(advice + ": " + e.getReason());
        }
    }

    private static final class ProxyLogin extends Authenticator {
        private final String[] userAndPassword;

        ProxyLogin(String userInfo) {
            userAndPassword = userInfo.split(":", 2);
        }

        @Override
        protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            String password = userAndPassword.length > 1 ? userAndPassword[1] : "";
            return getRequestorType() == RequestorType.PROXY
                    ? new PasswordAuthentication(userAndPassword[0], password.toCharArray())
                    : null;
        }
    }
}
