package org.respite.publish.internal.pack;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.io.InputException;
import org.respite.publish.internal.pdf.Printer;

/** Writes the files of a pack on several threads, each with a printer of its own. */
public final class Press {

    /** More would only wait for the disk, and each holds its own fonts. */
    private static final int MOST_THREADS = 4;
    private static final int USUAL_WORK = 40;

    @FunctionalInterface
    public interface Content {
        void write(Printer printer, OutputStream out) throws IOException, InputException;
    }

    /**
     * @param name within the pack, as in "staff/rota.pdf"
     * @param work roughly how many times longer it takes than one person's file, for the progress shown
     */
    public record Item(String name, int work, Content content) {

        /** A file about many people. */
        public Item(String name, Content content) {
            this(name, USUAL_WORK, content);
        }
    }

    private final PackFolder folder;
    private final List<Item> items;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final Set<String> warnings = ConcurrentHashMap.newKeySet();

    private Press(PackFolder folder, List<Item> items) {
        this.folder = folder;
        this.items = items;
    }

    /** Returns a warning about fonts, if there is one. However it ends, no thread is writing any longer. */
    public static Optional<String> run(PackFolder folder, List<Item> items, SubMonitor progress)
            throws IOException, InputException {
        return new Press(folder, items).run(progress.setWorkRemaining(workOf(items)));
    }

    private Optional<String> run(SubMonitor progress) throws IOException, InputException {
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (int count = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()); count > 1; count--) {
            others.add(CompletableFuture.runAsync(() -> work(index -> { }),
                    task -> new Thread(task, "Respite pack").start()));
        }
        // A monitor serves one thread, so this one reports for all.
        int[] reported = {0};
        work(index -> {
            progress.worked(workOf(items.subList(reported[0], index)));
            reported[0] = index;
            if (progress.isCanceled()) {
                throw new OperationCanceledException();
            }
        });
        others.forEach(CompletableFuture::join);
        Throwable failed = failure.get();
        if (failed instanceof IOException unwritable) {
            throw unwritable;
        } else if (failed instanceof InputException refused) {
            throw refused;
        } else if (failed instanceof RuntimeException unchecked) {
            throw unchecked;
        } else if (failed instanceof Error error) {
            throw error;
        }
        return warnings.stream().max(Comparator.comparingInt(String::length));
    }

    private static int workOf(List<Item> items) {
        return items.stream().mapToInt(Item::work).sum();
    }

    private void work(IntConsumer starting) {
        try (Printer printer = new Printer()) {
            for (int index = next.getAndIncrement(); index < items.size() && failure.get() == null;
                    index = next.getAndIncrement()) {
                starting.accept(index);
                Item item = items.get(index);
                try (OutputStream out = new BufferedOutputStream(
                        Files.newOutputStream(folder.draftOf(item.name()), StandardOpenOption.CREATE_NEW), 1 << 15)) {
                    item.content().write(printer, out);
                }
            }
            printer.warning().ifPresent(warnings::add);
        } catch (IOException | InputException | RuntimeException | Error failed) {
            failure.compareAndSet(null, failed);
        }
    }
}
