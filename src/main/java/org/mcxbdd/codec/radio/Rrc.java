package org.mcxbdd.codec.radio;

import static org.mcxbdd.codec.radio.RrcPdu.Channel.DL_CCCH;
import static org.mcxbdd.codec.radio.RrcPdu.Channel.DL_DCCH;
import static org.mcxbdd.codec.radio.RrcPdu.Channel.PCCH;
import static org.mcxbdd.codec.radio.RrcPdu.Channel.UL_CCCH;
import static org.mcxbdd.codec.radio.RrcPdu.Channel.UL_DCCH;

import java.util.List;
import java.util.Optional;
import org.mcxbdd.codec.Bytes;

/** The RRC messages of TS 36.331 6.2.2, in their Release 8 forms. Comments give the names of the ASN.1. */
public final class Rrc {
    /** How many values an RRC-TransactionIdentifier has. */
    public static final int TRANSACTIONS = 4;

    private static final int MME_CODE = 1;
    private static final int M_TMSI = 1;

    /** Why the UE asks for a connection. */
    public enum Cause {
        MT_ACCESS(2),
        MO_DATA(4);

        private final int index;

        Cause(int index) {
            this.index = index;
        }
    }

    private Rrc() {}

    public static RrcPdu paging() {
        Uper out = PCCH.start(0)
                .optionals(true, false, false, false) // pagingRecordList
                .integer(1, 1, 16)
                .unextended() // PagingRecord
                .unextended() // ue-Identity
                .oneOf(0, 2); // s-TMSI
        return PCCH.finish(temporaryIdentity(out).oneOf(0, 2)); // cn-Domain: ps
    }

    public static RrcPdu connectionRequest(Cause cause) {
        Uper out = release8(UL_CCCH.start(1)).oneOf(0, 2); // ue-Identity: s-TMSI
        return UL_CCCH.finish(temporaryIdentity(out).oneOf(cause.index, 8).bits(0, 1)); // spare
    }

    public static RrcPdu connectionSetup(int transaction) {
        Uper out =
                release8(DL_CCCH.start(3).oneOf(transaction, TRANSACTIONS), 8).optionals(false);
        RadioResources.firstSignallingBearer().writeTo(out);
        return DL_CCCH.finish(out);
    }

    public static RrcPdu connectionSetupComplete(int transaction, Bytes nas) {
        return UL_DCCH.finish(release8(UL_DCCH.start(4).oneOf(transaction, TRANSACTIONS), 4)
                .optionals(false, false)
                .integer(1, 1, 6) // selectedPLMN-Identity
                .octets(nas));
    }

    public static RrcPdu securityModeCommand(int transaction) {
        return DL_DCCH.finish(release8(DL_DCCH.start(6).oneOf(transaction, TRANSACTIONS), 4)
                .optionals(false)
                .unextended() // securityConfigSMC
                .unextended()
                .oneOf(0, 8) // cipheringAlgorithm: eea0
                .unextended()
                .oneOf(2, 8)); // integrityProtAlgorithm: eia2
    }

    public static RrcPdu securityModeComplete(int transaction) {
        return complete(5, transaction);
    }

    /** The first reconfiguration of a connection: SRB2, and a radio bearer for each EPS bearer that is active. */
    public static RrcPdu restoreBearers(int transaction, List<EpsBearer> bearers) {
        return reconfiguration(transaction, Optional.empty(), RadioResources.restoring(bearers));
    }

    public static RrcPdu addBearer(int transaction, EpsBearer bearer, Bytes nas) {
        return reconfiguration(transaction, Optional.of(nas), RadioResources.adding(bearer));
    }

    public static RrcPdu releaseBearer(int transaction, EpsBearer bearer, Bytes nas) {
        return reconfiguration(transaction, Optional.of(nas), RadioResources.releasing(bearer));
    }

    public static RrcPdu reconfigurationComplete(int transaction) {
        return complete(2, transaction);
    }

    public static RrcPdu uplinkInformationTransfer(Bytes nas) {
        return UL_DCCH.finish(release8(UL_DCCH.start(9), 4)
                .optionals(false)
                .oneOf(0, 3) // dedicatedInfoNAS
                .octets(nas));
    }

    public static RrcPdu connectionRelease(int transaction) {
        return DL_DCCH.finish(release8(DL_DCCH.start(5).oneOf(transaction, TRANSACTIONS), 4)
                .optionals(false, false, false)
                .oneOf(1, 4)); // releaseCause: other
    }

    private static RrcPdu reconfiguration(int transaction, Optional<Bytes> nas, RadioResources resources) {
        Uper out = release8(DL_DCCH.start(4).oneOf(transaction, TRANSACTIONS), 8)
                // dedicatedInfoNASList and radioResourceConfigDedicated
                .optionals(false, false, nas.isPresent(), true, false, false);
        nas.ifPresent(message -> out.integer(1, 1, RadioResources.MAX_DRB).octets(message));
        resources.writeTo(out);
        return DL_DCCH.finish(out);
    }

    private static RrcPdu complete(int messageType, int transaction) {
        return UL_DCCH.finish(release8(UL_DCCH.start(messageType).oneOf(transaction, TRANSACTIONS))
                .optionals(false));
    }

    /** The first alternative of criticalExtensions. */
    private static Uper release8(Uper out) {
        return out.oneOf(0, 2);
    }

    /** The same where it holds an inner choice {@code c1}. */
    private static Uper release8(Uper out, int alternatives) {
        return release8(out).oneOf(0, alternatives);
    }

    private static Uper temporaryIdentity(Uper out) {
        return out.bits(MME_CODE, 8).bits(M_TMSI, 32);
    }
}
