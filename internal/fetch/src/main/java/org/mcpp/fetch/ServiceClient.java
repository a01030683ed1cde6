package org.mcpp.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.engine.shared.StagedFiles;

/** Asks one public service as its rules demand: by name, through a cache, at a low rate, and less often when busy. */
final class ServiceClient {
    private static final Set<Integer> BUSY = Set.of(429, 502, 503, 504);
    private static final int RETRIES = 4;
    private static final Duration FIRST_BACKOFF = Duration.ofSeconds(5);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(20);
    private static final long POLL_MILLIS = 200;
    private static final int ERROR_PAGE_BYTES = 8192;

    /**
     * What differs between the services.
     *
     * @param life how long a reply is cached
     * @param patience the longest silence of the server
     * @param maxBytes the longest reply
     */
    record Terms(String name, Duration life, Duration patience, long maxBytes) {
        String option() {
            return name.toLowerCase(Locale.ROOT);
        }
    }

    /** A good reply, and where the cache holds it. */
    record Reply<R>(R meaning, Path file) {}

    private final Terms terms;
    private final URI server;
    private final String userAgent;
    private final ProxySettings proxies;
    private final ReplyCache cache;
    private @Nullable HttpClient client;

    ServiceClient(Terms terms, String address, String version, Map<String, String> environment) {
        this.terms = terms;
        server = parse(address);
        userAgent = "mcpp/" + version + " (route planner for covering every street)";
        proxies = new ProxySettings(environment);
        cache = new ReplyCache(ReplyCache.home(environment).resolve(terms.option()), terms.life());
    }

    private URI parse(String address) {
        String advice =
                "--%s %s: give an address that begins with https:// or http://".formatted(terms.option(), address);
        try {
            URI uri = new URI(address);
            if (!address.matches("https?://.*") || uri.getHost() == null || uri.getPort() > 0xFFFF) {
                throw new InputException(advice);
            }
            return uri;
        } catch (URISyntaxException e) {
            throw new InputException(advice, e);
        }
    }

    /** Returns the path of the server's address, without a last slash. */
    String path() {
        return server.getRawPath().replaceFirst("/$", "");
    }

    /** Returns an address on the server. A query in the server's own address, such as a key, is kept. */
    URI at(String path, String query) {
        String own = server.getRawQuery() == null ? "" : server.getRawQuery();
        String both = own + (own.isEmpty() || query.isEmpty() ? "" : "&") + query;
        return URI.create(
                server.getScheme() + "://" + server.getRawAuthority() + path + (both.isEmpty() ? "" : "?" + both));
    }

    /**
     * Returns the reply to a request, from the cache if it is there.
     *
     * @param form what to post, or the empty string to get
     * @param interpreter makes sense of a reply, or throws an {@link InputException}, and then the reply is not kept
     */
    <R> Reply<R> ask(URI address, String form, boolean refresh, FetchListener listener, Function<Path, R> interpreter) {
        Path entry = cache.entry(address + "\n" + form);
        try {
            if (!refresh && cache.isFresh(entry)) {
                try {
                    return new Reply<>(interpreter.apply(entry), entry);
                } catch (InputException damaged) {
                    Files.deleteIfExists(entry);
                }
            }
            Path draft = cache.newDraft();
            try {
                download(request(address, form), draft, listener);
                R meaning = interpreter.apply(draft);
                cache.keep(draft, entry);
                return new Reply<>(meaning, entry);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new InputException(
                    "%s: cannot use the cache: %s. Name another folder in MCPP_CACHE"
                            .formatted(cache.folder(), StagedFiles.cause(e)),
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private HttpRequest request(URI address, String form) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(address).header("User-Agent", userAgent).header("Accept-Encoding", "gzip");
        if (!form.isEmpty()) {
            request.header("Content-Type", "application/x-www-form-urlencoded")
                    .POST(HttpRequest.BodyPublishers.ofString(form));
        }
        return request.build();
    }

    private void download(HttpRequest request, Path file, FetchListener listener)
            throws IOException, InterruptedException {
        for (int retry = 0; ; retry++) {
            Files.write(file, new byte[0]);
            HttpClient sender = client();
            RateLimit.awaitTurn(cache.folder(), listener);
            HttpResponse<Path> response =
                    await(sender.sendAsync(request, HttpResponse.BodyHandlers.ofFile(file)), file, listener);
            RateLimit.answered(cache.folder());
            int status = response.statusCode();
            if (status == 200) {
                return;
            }
            if (!BUSY.contains(status)) {
                throw failure("answered with status " + status + quote(file));
            }
            Duration wait = response.headers()
                    .firstValue("Retry-After")
                    .flatMap(ServiceClient::retryAfter)
                    .orElse(FIRST_BACKOFF.multipliedBy(1L << retry));
            if (wait.compareTo(LONGEST_WAIT) > 0) {
                throw failure("is busy (status %s), and asks for a pause of %s minutes"
                        .formatted(status, wait.plusSeconds(59).toMinutes()));
            }
            if (retry == RETRIES) {
                throw failure("is still busy after %s tries (status %s)".formatted(RETRIES + 1, status));
            }
            listener.warned(
                    "%s is busy (status %s); trying again in %s s".formatted(terms.name(), status, wait.toSeconds()));
            countDown(wait, listener);
        }
    }

    /** Reads a number of seconds or a date. */
    private static Optional<Duration> retryAfter(String value) {
        if (value.matches("\\d{1,9}")) {
            return Optional.of(Duration.ofSeconds(Long.parseLong(value)));
        }
        try {
            ZonedDateTime date = ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME);
            long seconds = Duration.between(Instant.now(), date).toSeconds() + 1;
            return Optional.of(Duration.ofSeconds(Math.max(1, seconds)));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private void countDown(Duration wait, FetchListener listener) throws InterruptedException {
        for (long left = wait.toSeconds(); left > 0; left--) {
            report("%s is busy; trying again in %s s".formatted(terms.name(), left), listener);
            listener.sleep(Duration.ofSeconds(1));
        }
    }

    private static void report(String status, FetchListener listener) {
        if (listener.isCancelled()) {
            throw new CancellationException();
        }
        listener.progress(status);
    }

    private HttpResponse<Path> await(CompletableFuture<HttpResponse<Path>> response, Path file, FetchListener listener)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        long lastNews = start;
        long received = 0;
        CountDownLatch arrival = new CountDownLatch(1);
        CompletableFuture<HttpResponse<Path>> ended = response.whenComplete((reply, fault) -> arrival.countDown());
        try {
            while (arrival.getCount() > 0) {
                long now = System.nanoTime();
                long size = Files.size(file);
                lastNews = size > received ? now : lastNews;
                received = size;
                if (received > terms.maxBytes()) {
                    throw failure("sent more than the limit of %s MiB".formatted(terms.maxBytes() >> 20));
                }
                if (now - lastNews > terms.patience().toNanos()) {
                    throw failure(
                            "sent nothing for %s s".formatted(terms.patience().toSeconds()));
                }
                report(
                        received == 0
                                ? "Waiting for %s, %s s".formatted(terms.name(), (now - start) / 1_000_000_000)
                                : String.format(Locale.ROOT, "Downloading, %.1f MB", received / 1e6),
                        listener);
                arrival.await(POLL_MILLIS, TimeUnit.MILLISECONDS);
            }
            return ended.get();
        } catch (ExecutionException e) {
            throw new InputException(message(explain(e.getCause())), e);
        } finally {
            response.cancel(true);
        }
    }

    private String explain(@Nullable Throwable fault) {
        if (fault instanceof ConnectException || fault instanceof HttpTimeoutException) {
            return "cannot be reached"
                    + proxies.proxyFor(server)
                            .map(proxy -> " through the proxy at " + proxy.getHost())
                            .orElse("; check your connection");
        }
        String detail = fault == null || fault.getMessage() == null ? "" : " (" + fault.getMessage() + ")";
        return (fault instanceof SSLException ? "offers no connection that can be trusted" : "broke off its reply")
                + detail;
    }

    private synchronized HttpClient client() {
        if (client == null) {
            HttpClient.Builder builder = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .followRedirects(HttpClient.Redirect.NORMAL)
                    .connectTimeout(CONNECT_TIMEOUT);
            proxies.applyTo(builder, server);
            client = builder.build();
        }
        return client;
    }

    /** Returns the error for what the server did, given as the rest of a sentence that begins with its name. */
    InputException failure(String predicate) {
        return new InputException(message(predicate));
    }

    private String message(String predicate) {
        return "%s at %s %s. Try again later, or name another server with --%s"
                .formatted(terms.name(), server.getHost(), predicate, terms.option());
    }

    /** Returns the gist of an error page, to follow a sentence, or the empty string. */
    static String quote(Path page) {
        try (InputStream in = ReplyCache.open(page)) {
            String words = new String(in.readNBytes(ERROR_PAGE_BYTES), StandardCharsets.UTF_8)
                    .replaceAll("(?is)<(head|script|style)\\b.*?(</\\1>|$)|<[^>]*(>|$)", " ")
                    .replaceAll("[\\s\\p{Cntrl}]+", " ")
                    .replaceFirst("^.*? Error : ", "")
                    .strip();
            return words.isEmpty() ? "" : ": '%.240s'".formatted(words);
        } catch (IOException e) {
            return "";
        }
    }
}
