package org.respite.core.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

import org.junit.jupiter.api.Test;
import org.respite.solver.instance.Assignment;

class CheckpointsTest {

    @Test
    void savingGoesOnAfterFailuresOfWhichOnlyTheFirstIsTold() throws InterruptedException {
        AtomicInteger attempts = new AtomicInteger();
        CountDownLatch saved = new CountDownLatch(1);
        List<String> warnings = new CopyOnWriteArrayList<>();
        Checkpoints checkpoints = new Checkpoints(assignment -> {
            switch (attempts.get()) {
                case 2 -> throw new IllegalStateException("in writing");
                case 3 -> throw new OutOfMemoryError();
                default -> saved.countDown();
            }
        }, warnings::add, 1);
        try {
            checkpoints.offer(() -> {
                if (attempts.incrementAndGet() == 1) {
                    throw new IllegalStateException("in fetching");
                }
                return Assignment.empty(1);
            });
            assertTrue(saved.await(10, TimeUnit.SECONDS), "No checkpoint followed the failures");
        } finally {
            checkpoints.close();
        }
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).contains("could not be saved"), warnings.get(0));
    }
}
