package org.respite.silence;

import java.net.URI;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.message.MessageFactory;
import org.apache.logging.log4j.simple.SimpleLogger;
import org.apache.logging.log4j.simple.SimpleLoggerContext;
import org.apache.logging.log4j.spi.ExtendedLogger;
import org.apache.logging.log4j.spi.LoggerContext;
import org.apache.logging.log4j.spi.LoggerContextFactory;

/**
 * The provider that Log4j must have, named in {@code META-INF/log4j-provider.properties}. POI and PDFBox log through
 * it. It drops what they say, which may quote a confidential cell; our own errors tell the user. Its priority is the
 * lowest, so a program that brings another provider keeps that one.
 */
public final class SilentLog4j implements LoggerContextFactory {

    private final LoggerContext context = new SimpleLoggerContext() {
        @Override
        public ExtendedLogger getLogger(String name, MessageFactory messages) {
            ExtendedLogger logger = super.getLogger(name, messages);
            ((SimpleLogger) logger).setLevel(Level.OFF);
            return logger;
        }
    };

    @Override
    public LoggerContext getContext(String caller, ClassLoader loader, Object external, boolean current) {
        return context;
    }

    @Override
    public LoggerContext getContext(String caller, ClassLoader loader, Object external, boolean current,
            URI configuration, String name) {
        return context;
    }

    @Override
    public void removeContext(LoggerContext removed) {
        // The one context holds nothing that needs releasing.
    }
}
