package org.respite.boot;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.service.datalocation.Location;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/**
 * The workbench's folder, locked for as long as this is open. It stands in for Equinox's own instance location, which
 * cuts a path off at {@code #} or {@code ?} and decodes {@code %}, and so silently uses another folder.
 */
@NonNullByDefault({})
final class WorkspaceLocation implements Location, AutoCloseable {
    static final String METADATA = ".metadata";

    private final Path folder;
    private final FileChannel lock;

    private WorkspaceLocation(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** Empty if another workbench has the folder. The lock is the file that Eclipse would lock. */
    static Optional<WorkspaceLocation> claim(Path folder) throws IOException {
        Files.createDirectories(folder.resolve(METADATA));
        Path real = folder.toRealPath();
        FileChannel lock = Locks.tryLock(real.resolve(METADATA).resolve(".lock"));
        return lock == null ? Optional.empty() : Optional.of(new WorkspaceLocation(real, lock));
    }

    void register(BundleContext context) {
        context.registerService(Location.class, this, FrameworkUtil.asDictionary(
                Map.of(SERVICE_PROPERTY_TYPE, INSTANCE_AREA_TYPE, SERVICE_PROPERTY_URL, getURL().toExternalForm())));
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    @Override
    public URL getURL() {
        return Verbatim.url(Locations.path(folder));
    }

    @Override
    public URL getDataArea(String path) {
        return Verbatim.url(Locations.path(folder) + METADATA + "/.plugins/"
                + path.replace('\\', '/').replaceFirst("^/", ""));
    }

    @Override
    public boolean isSet() {
        return true;
    }

    @Override
    public boolean isReadOnly() {
        return false;
    }

    @Override
    public boolean lock() {
        return lock.isOpen();
    }

    @Override
    public boolean isLocked() {
        return lock.isOpen();
    }

    @Override
    public void release() {
        // The platform still writes to the folder as it stops, so the lock is held until close.
    }

    @Override
    public boolean allowsDefault() {
        return false;
    }

    @Override
    public URL getDefault() {
        return null;
    }

    @Override
    public Location getParentLocation() {
        return null;
    }

    @Deprecated
    @Override
    public boolean setURL(URL value, boolean locked) {
        return set(value, locked);
    }

    @Override
    public boolean set(URL value, boolean locked) {
        return set(value, locked, null);
    }

    @Override
    public boolean set(URL value, boolean locked, String lockFile) {
        throw new IllegalStateException("The workspace is already " + folder);
    }

    @Override
    public Location createLocation(Location parent, URL defaultValue, boolean readOnly) {
        throw new UnsupportedOperationException("Create locations from the configuration's");
    }

    /** File URLs whose path is all that was given, as the platform reads them. */
    private static final class Verbatim extends URLStreamHandler {
        static URL url(String path) {
            try {
                URL url = new URL("file", "", -1, "/", new Verbatim());
                return new URL(url, path.replace("%", "%25").replace("#", "%23").replace(" ", "%20"));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        /** URL itself takes off a fragment and outer spaces before it calls this, hence their escapes. */
        @Override
        protected void parseURL(URL url, String spec, int start, int limit) {
            String path = spec.substring(start, limit).replace("%20", " ").replace("%23", "#").replace("%25", "%");
            String base = path.startsWith("/") ? "" : url.getPath().substring(0, url.getPath().lastIndexOf('/') + 1);
            setURL(url, "file", "", -1, null, null, base + path, null, null);
        }

        @Override
        protected URLConnection openConnection(URL url) throws IOException {
            return new File(url.getPath()).toURI().toURL().openConnection();
        }
    }
}
