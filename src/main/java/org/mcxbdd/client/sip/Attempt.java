package org.mcxbdd.client.sip;

import java.text.ParseException;
import javax.sip.InvalidArgumentException;
import javax.sip.SipException;
import org.mcxbdd.client.io.ClientException;

/** Work with the stack, whose checked exceptions all mean that a message could not be sent. */
interface Attempt {
    void run() throws SipException, ParseException, InvalidArgumentException;

    static void toSend(String what, Attempt attempt) {
        try {
            attempt.run();
        } catch (SipException | ParseException | InvalidArgumentException e) {
            throw new ClientException("it could not send the " + what, e);
        }
    }
}
