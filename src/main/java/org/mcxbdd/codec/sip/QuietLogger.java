package org.mcxbdd.codec.sip;

import gov.nist.core.CommonLogger;
import gov.nist.core.ServerLogger;
import gov.nist.core.StackLogger;
import gov.nist.javax.sip.message.SIPMessage;
import java.util.Properties;
import javax.sip.SipStack;

/**
 * A log for JAIN-SIP that drops everything. Without one it reaches for log4j, which is not on the class path. A full
 * stack takes this class's name in its {@code STACK_LOGGER} and {@code SERVER_LOGGER} properties.
 */
public final class QuietLogger implements StackLogger, ServerLogger {
    /** Call this before any parser of JAIN-SIP runs; they all share one global log. */
    public static void install() {
        CommonLogger.legacyLogger = new QuietLogger();
    }

    @Override
    public void logStackTrace() {}

    @Override
    public void logStackTrace(int level) {}

    @Override
    public int getLineCount() {
        return 0;
    }

    @Override
    public void logException(Throwable failure) {}

    @Override
    public void logException(Exception failure) {}

    @Override
    public void logDebug(String text) {}

    @Override
    public void logDebug(String text, Exception failure) {}

    @Override
    public void logTrace(String text) {}

    @Override
    public void logFatalError(String text) {}

    @Override
    public void logError(String text) {}

    @Override
    public void logError(String text, Exception failure) {}

    @Override
    public void logWarning(String text) {}

    @Override
    public void logInfo(String text) {}

    @Override
    public boolean isLoggingEnabled() {
        return false;
    }

    @Override
    public boolean isLoggingEnabled(int level) {
        return false;
    }

    @Override
    public void disableLogging() {}

    @Override
    public void enableLogging() {}

    @Override
    public void setBuildTimeStamp(String stamp) {}

    @Override
    public void setStackProperties(Properties properties) {}

    @Override
    public String getLoggerName() {
        return "quiet";
    }

    @Override
    public void closeLogFile() {}

    @Override
    public void logMessage(SIPMessage message, String from, String to, boolean sent, long time) {}

    @Override
    public void logMessage(SIPMessage message, String from, String to, String status, boolean sent, long time) {}

    @Override
    public void logMessage(SIPMessage message, String from, String to, String status, boolean sent) {}

    @Override
    public void setSipStack(SipStack stack) {}
}
