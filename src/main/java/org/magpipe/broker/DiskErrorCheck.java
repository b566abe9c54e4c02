package org.magpipe.broker;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.magpipe.text.Causes;

/** Whether the embedded broker met a critical I/O error while a send was under way. It may have been launched again meanwhile. */
record DiskErrorCheck(AtomicReference<@Nullable Throwable> atStart, Supplier<AtomicReference<@Nullable Throwable>> now)
        implements SendCheck.Confirmation {
    @Override
    public Optional<String> loss() {
        return Optional.ofNullable(atStart.get())
                .or(() -> Optional.ofNullable(now.get().get()))
                .map(error -> "The embedded broker could not write to its disk (" + Causes.inOneLine(error)
                        + "). Make room there");
    }

    @Override
    public boolean brokerIsLosing() {
        return loss().isPresent();
    }
}
