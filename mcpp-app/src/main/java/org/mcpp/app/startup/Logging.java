package org.mcpp.app.startup;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import org.slf4j.LoggerFactory;

/** Sets up logging, before anything logs. Without {@code --verbose} no class of logback is loaded. */
public final class Logging {
    private Logging() {}

    public static void setUp(boolean verbose) {
        if (verbose) {
            Logback.toStandardError();
        } else {
            System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
            System.setProperty("slf4j.internal.verbosity", "WARN");
        }
    }

    private static final class Logback {
        private Logback() {}

        static void toStandardError() {
            if (LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
                context.reset();
                PatternLayoutEncoder encoder = new PatternLayoutEncoder();
                encoder.setContext(context);
                encoder.setPattern("%6relative ms %-5level [%thread] %logger{0}: %msg%n");
                encoder.start();
                ConsoleAppender<ILoggingEvent> appender = new ConsoleAppender<>();
                appender.setContext(context);
                appender.setTarget("System.err");
                appender.setEncoder(encoder);
                appender.start();
                Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
                root.setLevel(Level.DEBUG);
                root.addAppender(appender);
            }
        }
    }
}
