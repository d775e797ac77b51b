package org.mcxbdd.client;

import org.mcxbdd.client.body.Info;
import org.mcxbdd.client.body.Info.Field;

/** How urgent a call is, in the Floor Indicator and in Resource-Priority. */
enum Priority {
    NORMAL(0x8000, "Normal"),
    EMERGENCY(0x1000, "Emergency"),
    IMMINENT_PERIL(0x0800, "ImminentPeril");

    private final int indicator;
    private final String ixitName;

    Priority(int indicator, String ixitName) {
        this.indicator = indicator;
        this.ixitName = ixitName;
    }

    int indicator() {
        return indicator;
    }

    String resourcePriority(Account account) {
        String prefix = "tsc_" + account.service().title() + "_" + ixitName + "ResourcePriority";
        return account.ixit(prefix + "Namespace") + "." + account.ixit(prefix + "Value");
    }

    /** The indicator that raises or cancels this priority, which is not the normal one. */
    Field field() {
        return this == EMERGENCY ? Field.EMERGENCY : Field.IMMINENT_PERIL;
    }

    /** What becomes of this priority when the server sends that document. */
    Priority after(Info info) {
        if (info.flag(Field.EMERGENCY).orElse(this == EMERGENCY)) {
            return EMERGENCY;
        }
        return info.flag(Field.IMMINENT_PERIL).orElse(this == IMMINENT_PERIL) ? IMMINENT_PERIL : NORMAL;
    }
}
