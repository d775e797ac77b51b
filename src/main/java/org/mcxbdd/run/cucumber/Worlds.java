package org.mcxbdd.run.cucumber;

import static java.util.Objects.requireNonNull;

import io.cucumber.core.backend.ObjectFactory;
import java.lang.reflect.Modifier;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.picocontainer.MutablePicoContainer;
import org.picocontainer.PicoBuilder;

/** Makes the step classes of the scenario that runs on the calling thread, and hands them its bench. */
final class Worlds implements ObjectFactory {
    private final Set<Class<?>> classes = new LinkedHashSet<>();
    private final Map<Thread, World> running = new ConcurrentHashMap<>();

    /** One scenario's objects, and whether its present step is left out. */
    static final class World {
        private final MutablePicoContainer container =
                new PicoBuilder().withCaching().withLifecycle().build();
        private boolean skipping;

        void setSkipping(boolean now) {
            skipping = now;
        }
    }

    World open(List<Object> collaborators) {
        World world = new World();
        collaborators.forEach(world.container::addComponent);
        classes.forEach(type -> register(type, world.container));
        world.container.start();
        running.put(Thread.currentThread(), world);
        return world;
    }

    /** A class that steps share is found through their constructors. */
    private static void register(Class<?> type, MutablePicoContainer container) {
        boolean concrete = !type.isPrimitive() && !Modifier.isAbstract(type.getModifiers());
        if (concrete && container.getComponentAdapter(type) == null) {
            container.addComponent(type);
            Stream.of(type.getConstructors())
                    .flatMap(constructor -> Stream.of(constructor.getParameterTypes()))
                    .forEach(needed -> register(needed, container));
        }
    }

    void close() {
        World world = running.remove(Thread.currentThread());
        if (world != null) {
            world.container.stop();
            world.container.dispose();
        }
    }

    boolean isSkipping() {
        return current().skipping;
    }

    private World current() {
        return requireNonNull(running.get(Thread.currentThread()));
    }

    @Override
    public boolean addClass(Class<?> type) {
        classes.add(type);
        return true;
    }

    @Override
    public <T> T getInstance(Class<T> type) {
        return current().container.getComponent(type);
    }

    @Override
    public void start() {
        // The world is opened before Cucumber starts, since it needs the bench.
    }

    @Override
    public void stop() {
        // And it is closed in the same place.
    }
}
