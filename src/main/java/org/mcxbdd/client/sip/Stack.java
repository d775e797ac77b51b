package org.mcxbdd.client.sip;

import gov.nist.javax.sip.SipProviderImpl;
import gov.nist.javax.sip.SipStackImpl;
import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.message.SIPResponse;
import gov.nist.javax.sip.stack.HopImpl;
import gov.nist.javax.sip.stack.MessageChannel;
import gov.nist.javax.sip.stack.MessageProcessor;
import gov.nist.javax.sip.stack.SIPMessageValve;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.Properties;
import javax.sip.IOExceptionEvent;
import javax.sip.InvalidArgumentException;
import javax.sip.PeerUnavailableException;
import javax.sip.SipException;
import javax.sip.SipProvider;
import javax.sip.SipStack;
import javax.sip.address.Hop;
import javax.sip.message.Response;
import org.mcxbdd.client.io.Loop;
import org.mcxbdd.codec.sip.QuietLogger;
import org.mcxbdd.environment.DriverSettings.SipTransport;

/**
 * JAIN-SIP with its threads tamed: its own readers receive and parse, and all else happens on the client's thread.
 * Every message goes to the simulator, whatever its URIs and Via say, so no name is ever resolved.
 */
final class Stack extends SipStackImpl {
    private final Loop loop;
    private final Sockets sockets;
    private final Hop simulator;
    private boolean scannerEnded;

    Stack(Loop loop, Sockets sockets, InetSocketAddress server, SipTransport transport)
            throws PeerUnavailableException {
        super(properties());
        this.loop = loop;
        this.sockets = sockets;
        simulator = new HopImpl(server.getAddress().getHostAddress(), server.getPort(), transport.name());
        networkLayer = sockets;
        getTimer().stop();
        setTimer(new LoopTimer(loop));
        setAddressResolver(named -> simulator);
        setMessageParserFactory(stack -> new LongExpiry.Parser());
        sipMessageValves.add(new Handover());
    }

    private static Properties properties() {
        Properties properties = new Properties();
        properties.setProperty("javax.sip.STACK_NAME", "reference-client");
        properties.setProperty("gov.nist.javax.sip.STACK_LOGGER", QuietLogger.class.getName());
        properties.setProperty("gov.nist.javax.sip.SERVER_LOGGER", QuietLogger.class.getName());
        // One parser keeps datagrams in order; the default is a new thread for each.
        properties.setProperty("gov.nist.javax.sip.THREAD_POOL_SIZE", "1");
        properties.setProperty("gov.nist.javax.sip.CONGESTION_CONTROL_TIMEOUT", "0");
        return properties;
    }

    SipProvider listen(InetAddress address) throws SipException, InvalidArgumentException {
        SipProviderImpl provider = (SipProviderImpl) createSipProvider(
                createListeningPoint(address.getHostAddress(), sockets.port(), simulator.getTransport()));
        // The event scanner is not needed, and is no daemon. It notices that it should stop only after an event.
        getEventScanner().forceStop();
        provider.handleEvent(new IOExceptionEvent(provider, "", 0, ""), null);
        scannerEnded = true;
        sockets.awaitReader();
        return provider;
    }

    @Override
    public boolean isReEntrantListener() {
        return scannerEnded;
    }

    @Override
    public Hop getNextHop(SIPRequest request) {
        return simulator;
    }

    /** Keeps the TCP reader from adding an rport that nobody asked for, while responses still use the connection. */
    @Override
    public boolean isPatchReceivedRport() {
        return !loop.isCurrent();
    }

    /** Stops at once. The inherited method sleeps for a second, also when the finalizer calls it, and stopped stacks would
     * pile up in memory behind that. */
    @Override
    public void stopStack() {
        toExit = true;
        for (MessageProcessor processor : getMessageProcessors()) {
            removeMessageProcessor(processor);
        }
        sockets.close();
    }

    /** Takes each parsed message away from its reader, and feeds it to the transaction layer on the loop. */
    private final class Handover implements SIPMessageValve {
        @Override
        public boolean processRequest(SIPRequest request, MessageChannel channel) {
            return passes(() -> Optional.ofNullable(newSIPServerRequest(request, channel))
                    .ifPresent(transaction -> transaction.processRequest(request, channel)));
        }

        @Override
        public boolean processResponse(Response response, MessageChannel channel) {
            SIPResponse parsed = (SIPResponse) response;
            return passes(() -> Optional.ofNullable(newSIPServerResponse(parsed, channel))
                    .ifPresent(transaction -> transaction.processResponse(parsed, channel)));
        }

        private boolean passes(Runnable onLoop) {
            if (!loop.isCurrent()) {
                loop.post(onLoop);
            }
            return loop.isCurrent();
        }

        @Override
        public void init(SipStack stack) {
            // There is nothing to set up.
        }

        @Override
        public void destroy() {
            // There is nothing to free.
        }
    }
}
