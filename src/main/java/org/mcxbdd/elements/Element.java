package org.mcxbdd.elements;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Message;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.InputException;

/** A named part of a message: a header, a parameter, an SDP line, an XML element or attribute, a binary field. */
public final class Element {
    /** How many values an element holds in a sound message. */
    enum Count {
        ONE,
        /** A list whose order means nothing. */
        SET,
        SEQUENCE
    }

    private final String name;
    private final Meaning meaning;
    private final Count count;
    private final Scope scope;
    private final Set<Service> services;
    private final Access access;

    Element(String name, Meaning meaning, Count count, Scope scope, Access access) {
        this(name, meaning, count, scope, EnumSet.allOf(Service.class), access);
    }

    Element(String name, Meaning meaning, Count count, Scope scope, Set<Service> services, Access access) {
        this.name = name;
        this.meaning = meaning;
        this.count = count;
        this.scope = scope;
        this.services = services;
        this.access = access;
    }

    /**
     * The element of this name, in any case.
     *
     * @throws InputException with the nearest name, so that a misspelling never reads as "not present"
     */
    public static Element named(String name) {
        return Catalogue.find(name.strip());
    }

    /** The one spelling of the name. */
    public String name() {
        return name;
    }

    /** Whether a message of this kind could hold the element. */
    public boolean appliesTo(Message message) {
        return scope.includes(message) && access.appliesTo(message);
    }

    /** Whether this service has the element. */
    public boolean appliesTo(Service service) {
        return services.contains(service);
    }

    /** Whether two values of this element mean the same. */
    public boolean same(String one, String other) {
        return !Flaw.is(one) && !Flaw.is(other) && meaning.same(one, other);
    }

    /** Throws an {@link InputException} unless this service has the element. */
    public void require(Service service) {
        if (!appliesTo(service)) {
            String others = services.stream().map(Service::title).collect(Collectors.joining(" and "));
            throw new InputException(name + " does not exist in " + service.title() + ", only in " + others + ".");
        }
    }

    void require(View view) {
        require(view.service());
        if (!appliesTo(view.message())) {
            String home = scope.includes(view.message()) ? "other messages" : scope.description();
            throw new InputException(
                    name + " cannot be in " + view.message().summary() + ": it is a part of " + home + ".");
        }
    }

    /** A person's value in the form in which this element reads; throws if no message could read so. */
    String comparable(String expected) {
        String value = access.comparable(expected);
        if (!meaning.admits(value)) {
            throw new InputException(
                    name + " holds " + meaning.description() + ", so it is never \"" + expected + "\".");
        }
        return value;
    }

    /** Whether {@code contains} looks inside a value. In a list it does not, or {@code time} would pass for timer. */
    boolean hasSubstrings() {
        return count == Count.ONE && meaning.isText();
    }

    Meaning meaning() {
        return meaning;
    }

    Count count() {
        return count;
    }

    Scope scope() {
        return scope;
    }

    Set<Service> services() {
        return services;
    }

    Access access() {
        return access;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Element that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
