package org.mcxbdd.driver;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcxbdd.api.Driver;
import org.mcxbdd.environment.DriverSettings;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.input.InputException;

/** Makes a team's own driver from the name of its class. */
final class CustomDrivers {
    private CustomDrivers() {}

    static Driver create(DriverSettings.Custom custom, Environment environment) {
        String subject = custom.place() + " names " + custom.className() + ", which ";
        try {
            Class<?> type = Class.forName(
                    custom.className(), false, Thread.currentThread().getContextClassLoader());
            if (!Driver.class.isAssignableFrom(type)) {
                throw new InputException(subject + "does not implement " + Driver.class.getName() + ".");
            }
            Optional<Constructor<?>> withSettings = Stream.of(type.getConstructors())
                    .filter(constructor ->
                            constructor.getParameterCount() == 1 && constructor.getParameterTypes()[0] == Map.class)
                    .findFirst();
            if (withSettings.isPresent()) {
                return (Driver) withSettings.get().newInstance(custom.settings());
            }
            if (!custom.settings().isEmpty()) {
                throw new InputException(subject + "has no public constructor that takes the settings as a Map.");
            }
            return (Driver) type.getConstructor().newInstance();
        } catch (ClassNotFoundException e) {
            throw new InputException(subject + "is not on the class path.", e);
        } catch (InvocationTargetException e) {
            throw new InputException(subject + "failed to start: " + environment.mask(String.valueOf(e.getCause())));
        } catch (ReflectiveOperationException e) {
            throw new InputException(
                    subject
                            + "must be a public class with a public constructor that takes nothing, or a Map of settings.",
                    e);
        } catch (LinkageError e) {
            throw new InputException(subject + "cannot be loaded: " + e, e);
        }
    }
}
