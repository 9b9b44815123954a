package org.respite.boot;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

import org.eclipse.jdt.annotation.Nullable;

/** Locks between processes, which the system releases however a process ends. */
final class Locks {
    private Locks() {
    }

    /** Returns the channel to close to release the lock, or null if another holds it. */
    static @Nullable FileChannel tryLock(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean locked = false;
        try {
            locked = channel.tryLock() != null;
            return locked ? channel : null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return null;
        } finally {
            if (!locked) {
                channel.close();
            }
        }
    }
}
