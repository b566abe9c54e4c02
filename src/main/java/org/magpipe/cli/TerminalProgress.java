package org.magpipe.cli;

import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.magpipe.finding.Language;
import org.magpipe.finding.Messages;
import org.magpipe.finding.Text;
import org.magpipe.pipeline.OnePass;

/** A progress bar for each stage of a build, when a person is watching. */
final class TerminalProgress implements OnePass.Progress, AutoCloseable {
    private static final int REFRESH_MILLIS = 150;

    private final Language language;
    private Runnable finish = () -> {};

    TerminalProgress(Language language) {
        this.language = language;
    }

    @Override
    public void stage(Stage stage, long total, LongSupplier done) {
        show(Messages.text("build", stage.name().toLowerCase(Locale.ROOT)), stage == Stage.READING, total, done);
    }

    void show(Text task, boolean inBytes, long total, LongSupplier done) {
        close();
        if (System.console() == null || total == 0) {
            return;
        }
        ProgressBarBuilder builder = new ProgressBarBuilder()
                .setTaskName(task.in(language))
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REFRESH_MILLIS)
                .clearDisplayOnFinish();
        ProgressBar bar = (inBytes ? builder.setUnit(" MB", 1 << 20) : builder).build();
        ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor();
        ticker.scheduleAtFixedRate(
                () -> bar.stepTo(Math.min(total, done.getAsLong())), 0, REFRESH_MILLIS, TimeUnit.MILLISECONDS);
        finish = () -> {
            ticker.shutdownNow();
            bar.close();
        };
    }

    @Override
    public void close() {
        finish.run();
        finish = () -> {};
    }
}
