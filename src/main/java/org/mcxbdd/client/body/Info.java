package org.mcxbdd.client.body;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.xml.Xml;
import org.mcxbdd.environment.Service;

/** The info document of a service (TS 24.379 F.1, TS 24.281 F.1, TS 24.282 D.1). */
public final class Info {
    public static final String ALIAS_STATUS = "functional-alias-status-determination";

    private final Service service;
    private final Map<Field, String> values = new EnumMap<>(Field.class);

    private enum Form {
        PLAIN,
        URI,
        STRING,
        BOOLEAN,
        /** Plain, under {@code anyExt}. */
        EXTENSION
    }

    /** The elements in the order of the schemas. In a name, {@code *} stands for the service. */
    public enum Field {
        ACCESS_TOKEN("*-access-token", Form.STRING),
        SESSION_TYPE("session-type", Form.PLAIN),
        /** A direct child in MCData only. */
        REQUEST_TYPE("request-type", Form.EXTENSION),
        REQUEST_URI("*-request-uri", Form.URI),
        CALLING_USER("*-calling-user-id", Form.URI),
        CALLED_PARTY("*-called-party-id", Form.URI),
        CALLING_GROUP("*-calling-group-id", Form.URI),
        EMERGENCY("emergency-ind", Form.BOOLEAN),
        ALERT("alert-ind", Form.BOOLEAN),
        IMMINENT_PERIL("imminentperil-ind", Form.BOOLEAN),
        CLIENT_ID("*-client-id", Form.STRING),
        RESPONSE_TYPE("response-type", Form.EXTENSION),
        GROUP_CHANGE_OUTCOME("selected-group-change-outcome", Form.EXTENSION),
        AFFILIATION_REQUIRED("affiliation-required", Form.EXTENSION),
        PRE_ESTABLISHED("pre-established-session-ind", Form.EXTENSION),
        COMMUNICATION_STATE("*-communication-state", Form.EXTENSION);

        private final String element;
        private final Form form;

        Field(String element, Form form) {
            this.element = element;
            this.form = form;
        }
    }

    public Info(Service service) {
        this.service = service;
    }

    /** The document in a body; an empty one where there is none. */
    public static Info in(Body body, Service service) {
        Info info = new Info(service);
        Documents.elements(body, service.infoType()).forEach(element -> {
            for (Field field : Field.values()) {
                if (element.is(info.namespace(), info.nameOf(field))) {
                    info.with(
                            field,
                            element.children().stream()
                                    .findFirst()
                                    .orElse(element)
                                    .text());
                }
            }
        });
        return info;
    }

    public Info with(Field field, String value) {
        values.put(field, value);
        return this;
    }

    public Optional<String> get(Field field) {
        return Optional.ofNullable(values.get(field));
    }

    public boolean says(Field field, String value) {
        return value.equals(values.get(field));
    }

    /** The value of an indicator, where it is present. */
    public Optional<Boolean> flag(Field field) {
        return get(field).map(value -> value.equals("true") || value.equals("1"));
    }

    public Part part() {
        Xml parameters = element(service.id() + "-Params");
        Xml extensions = element("anyExt");
        for (Map.Entry<Field, String> entry : values.entrySet()) {
            Field field = entry.getKey();
            Xml written = write(field, entry.getValue());
            if (field.form == Form.EXTENSION && !(field == Field.REQUEST_TYPE && service == Service.MCDATA)) {
                extensions = extensions.plus(written);
            } else {
                parameters = parameters.plus(written);
            }
        }
        parameters = extensions.children().isEmpty() ? parameters : parameters.plus(extensions);
        return Part.of(
                service.infoType(),
                element(service.id() + "info").plus(parameters).encode());
    }

    private Xml write(Field field, String value) {
        if (service == Service.MCVIDEO && field == Field.REQUEST_TYPE && value.equals(ALIAS_STATUS)) {
            // MCVideo's request-type is a closed list; later values have an element of their own.
            return wrapped("req-type", "String", value);
        }
        return switch (field.form) {
            case PLAIN, EXTENSION -> element(nameOf(field)).withText(value);
            case URI -> wrapped(nameOf(field), "URI", value);
            case STRING -> wrapped(nameOf(field), "String", value);
            case BOOLEAN -> wrapped(nameOf(field), "Boolean", value);
        };
    }

    private Xml wrapped(String name, String kind, String value) {
        return element(name)
                .withAttribute("type", "Normal")
                .plus(element(service.id() + kind).withText(value));
    }

    private String nameOf(Field field) {
        return field.element.replace("*", service.id());
    }

    private Xml element(String name) {
        return Xml.of(namespace(), name);
    }

    private String namespace() {
        return "urn:3gpp:ns:" + service.id() + "Info:1.0";
    }
}
