package org.patchbench.support;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.commons.io.function.IORunnable;

/**
 * Output that is on the disk once finished. A long one goes there while it is made, so that little is left to wait for.
 * Closing only waits for a sync under way, and leaves the file beneath open.
 */
final class DurableOutput extends OutputStream {
    static final int BYTES_BETWEEN_SYNCS = 8 << 20;

    private final OutputStream out;
    private final IORunnable sync;
    private CompletableFuture<Void> syncing = CompletableFuture.completedFuture(null);
    private long unsynced;

    /** Takes the step that waits until what was written so far is on the disk. */
    DurableOutput(OutputStream out, IORunnable sync) {
        this.out = out;
        this.sync = sync;
    }

    @Override
    public void write(int value) throws IOException {
        out.write(value);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        out.write(bytes, from, length);
        unsynced += length;
        if (unsynced >= BYTES_BETWEEN_SYNCS && syncing.isDone()) {
            awaitSync();
            unsynced = 0;
            syncing = CompletableFuture.runAsync(sync.asRunnable(), Job.WORKERS);
        }
    }

    /** Linux reports a failed write to one sync only, so none may be overlooked. */
    private void awaitSync() throws IOException {
        try {
            syncing.join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof UncheckedIOException unchecked) {
                IOException cause = Objects.requireNonNull(unchecked.getCause());
                // A new one, since closing throws it again and an exception cannot suppress itself.
                throw new IOException(cause.getMessage(), cause);
            }
            throw failure;
        }
    }

    void finish() throws IOException {
        awaitSync();
        sync.run();
    }

    @Override
    public void close() throws IOException {
        awaitSync();
    }
}
