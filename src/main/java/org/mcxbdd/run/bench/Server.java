package org.mcxbdd.run.bench;

import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.journal.Verdict;
import org.mcxbdd.run.script.Contents;
import org.mcxbdd.server.Edit;
import org.mcxbdd.server.Outgoing;
import org.mcxbdd.server.Sender;
import org.mcxbdd.server.Status;

/** What steps have the server do. */
public final class Server {
    private final Bench bench;
    private final Strays strays;

    Server(Bench bench, Strays strays) {
        this.strays = strays;
        this.bench = bench;
    }

    public void answer(Status status, Contents contents) {
        Sender.Answered answered = sender().answer(status, edit(contents));
        if (answered.status() != status.code() && contents.rows().isEmpty()) {
            throw new Stop(
                    Verdict.FAIL,
                    "The UE's " + answered.request().method() + " could only be answered " + answered.status() + ".");
        }
        if (answered.status() / 100 == 2) {
            Testbed testbed = bench.testbed();
            testbed.registered |= answered.request().isRequest("REGISTER");
            if (answered.request().event().equals("poc-settings")) {
                testbed.authorised.add(bench.service());
            }
        }
    }

    public void neverAnswer() {
        sender().neverAnswer();
    }

    public void answerHttp(int status) {
        int answered = sender().claimHttpAnswer();
        if (answered != status) {
            throw new Stop(Verdict.FAIL, "The UE's HTTP request could only be answered " + answered + ".");
        }
    }

    public void serveEntry() {
        bench.server().serveEntry();
    }

    public void setTemporaryGroup(boolean formed) {
        sender().setTemporaryGroup(formed);
    }

    public void answerMsrp(int status) {
        sender().answerMsrp(status);
    }

    public void send(Outgoing message, Contents contents) {
        strays.refuseThoseOfPreamble();
        sender().send(message, bench.service(), edit(contents));
    }

    public void send(ControlType message, Contents contents) {
        strays.refuseThoseOfPreamble();
        sender().send(message, edit(contents));
    }

    private Edit edit(Contents contents) {
        return new Edit(contents.rows().stream().map(bench.names()::row).toList());
    }

    private Sender sender() {
        return bench.server().sender();
    }
}
