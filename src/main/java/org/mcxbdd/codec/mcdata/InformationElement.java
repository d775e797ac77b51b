package org.mcxbdd.codec.mcdata;

import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.binary.Coding;

/**
 * Where and how a field stands in a message (TS 24.282 15.2).
 *
 * @param iei the identifier; for a half-octet element, in the upper four bits
 */
record InformationElement(McdataField field, Format format, int iei, Coding coding) {
    static final InformationElement DATE_TIME = fixed(McdataField.DATE_TIME, Coding.unsigned(5));
    static final InformationElement CONVERSATION_ID = fixed(McdataField.CONVERSATION_ID, Coding.ID);
    static final InformationElement MESSAGE_ID = fixed(McdataField.MESSAGE_ID, Coding.ID);
    static final InformationElement PAYLOAD_COUNT = fixed(McdataField.PAYLOAD_COUNT, Coding.unsigned(1));
    static final InformationElement IN_REPLY_TO = tagged(McdataField.IN_REPLY_TO, 0x21, Coding.ID);
    static final InformationElement APPLICATION_ID = tagged(McdataField.APPLICATION_ID, 0x22, Coding.unsigned(1));
    static final InformationElement METADATA = tagged(McdataField.METADATA, 0x79, Coding.TEXT);
    static final InformationElement EXTENDED_ID = tagged(McdataField.EXTENDED_APPLICATION_ID, 0x7d, Coding.HEX);
    static final InformationElement USER_LOCATION = tagged(McdataField.USER_LOCATION, 0x7e, Coding.HEX);
    static final InformationElement SENDER_ID = tagged(McdataField.SENDER_ID, 0x51, Coding.TEXT);
    static final InformationElement APPLICATION_METADATA = tagged(McdataField.APPLICATION_METADATA, 0x53, Coding.TEXT);
    static final InformationElement EXTENSION_RESPONSE = half(McdataField.EXTENSION_RESPONSE, 0xc0, Coding.unsigned(1));

    /** 3GPP's test suite puts no length after this identifier and other clients do, so it takes all that is left. */
    static final InformationElement SECURED =
            new InformationElement(McdataField.PROTECTED, Format.REST, 0x7a, Coding.HEX);

    static final InformationElement PAYLOAD = new InformationElement(
            McdataField.CONTENT_TYPE,
            Format.PAYLOAD,
            0x78,
            Coding.named(
                    "TEXT",
                    "BINARY",
                    "HYPERLINKS",
                    "FILEURL",
                    "LOCATION",
                    "ENHANCED STATUS",
                    "INTERWORKING",
                    "LOCATION ALTITUDE",
                    "LOCATION TIMESTAMP",
                    "CODED TEXT"));

    /** The identifier and the two octets of length in front of a TLV-E value. */
    static final int TLV_E_HEAD = 3;

    enum Format {
        /** Mandatory, and known by its place. */
        V,
        /** The identifier and the value share one octet. */
        HALF,
        TV,
        TLV_E,
        /** TLV-E whose value is a content type and the content. */
        PAYLOAD,
        REST
    }

    static InformationElement fixed(McdataField field, Coding coding) {
        return new InformationElement(field, Format.V, 0, coding);
    }

    static InformationElement half(McdataField field, int iei, Coding coding) {
        return new InformationElement(field, Format.HALF, iei, coding);
    }

    private static InformationElement tagged(McdataField field, int iei, Coding coding) {
        return new InformationElement(field, coding.size() == Coding.ANY_SIZE ? Format.TLV_E : Format.TV, iei, coding);
    }

    /** The field that holds a payload of this content type. */
    static McdataField contentField(int contentType) {
        return contentType == 1 || contentType == 3 || contentType == 4 ? McdataField.TEXT : McdataField.DATA;
    }

    static Coding contentCoding(McdataField content) {
        return content == McdataField.TEXT ? Coding.TEXT : Coding.HEX;
    }

    boolean holds(McdataField other) {
        return other == field || (format == Format.PAYLOAD && (other == McdataField.TEXT || other == McdataField.DATA));
    }

    boolean startsWith(int octet) {
        return format != Format.V && iei == (format == Format.HALF ? octet & 0xf0 : octet);
    }

    /** How many octets the element at this offset claims, which may be more than there are. */
    int length(Bytes message, int at) {
        return switch (format) {
            case V, HALF -> coding.size();
            case TV -> 1 + coding.size();
            case TLV_E, PAYLOAD ->
                TLV_E_HEAD + (at + TLV_E_HEAD > message.length() ? 0 : (message.at(at + 1) << 8) | message.at(at + 2));
            case REST -> message.length() - at;
        };
    }

    Bytes valueOf(Bytes element) {
        return switch (format) {
            case V, REST -> element;
            case HALF -> Coding.octets(element.at(0) & 0x0f, 1);
            case TV -> element.slice(1, element.length());
            case TLV_E, PAYLOAD -> element.slice(TLV_E_HEAD, element.length());
        };
    }

    Bytes encode(Bytes value) {
        if ((format == Format.HALF && value.at(0) > 0x0f) || value.length() > 0xffff) {
            throw new IllegalArgumentException("the value is too large for " + field.id());
        }
        return switch (format) {
            case V, REST -> value;
            case HALF -> Coding.octets(iei | value.at(0), 1);
            case TV -> Coding.octets(iei, 1).plus(value);
            case TLV_E, PAYLOAD ->
                Coding.octets((iei << 16) | value.length(), TLV_E_HEAD).plus(value);
        };
    }
}
