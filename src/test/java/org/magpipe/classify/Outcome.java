package org.magpipe.classify;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.magpipe.finding.Code;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.mag.Contents;
import org.magpipe.plan.Classification;
import org.magpipe.plan.Plan;
import org.magpipe.sheet.SheetToFill;
import org.magpipe.stru.Combined;
import org.magpipe.stru.RecordingPlan;

/** A classification, as tests ask about it. */
record Outcome(Classification classification) {
    /** Asserts that these are its only findings, and that it has a plan exactly when they allow one. */
    Outcome finds(Code... codes) {
        assertThat(classification.findings())
                .extracting(Finding::code)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(codes).map(Code::id).toList());
        assertThat(classification.plan() != null)
                .isEqualTo(State.of(classification.findings()).hasPackage());
        return this;
    }

    Finding finding(Code code) {
        return classification.findings().stream()
                .filter(finding -> finding.code().equals(code.id()))
                .findFirst()
                .orElseThrow();
    }

    Plan plan() {
        return requireNonNull(classification.plan(), classification.findings()::toString);
    }

    /** The combined processor takes every shape. The router's choice among the others is tested with the samples. */
    Contents contents() {
        return new Combined().build((RecordingPlan) plan());
    }

    List<String> names() {
        return contents().trackNames();
    }

    SheetToFill sheet() {
        return requireNonNull(classification.sheet());
    }

    List<String> prefilled() {
        return sheet().tracks().stream().map(SheetToFill.Track::title).toList();
    }

    State state() {
        return State.of(classification.findings());
    }

    /** Whether each track bears its title, with its own artist or none. A track is given as "title {artist}", or as a title of Verdi's. */
    boolean isRight(List<String> tracks) {
        List<RecordingPlan.Track> built = ((RecordingPlan) plan()).tracks();
        return built.size() == tracks.size()
                && IntStream.range(0, tracks.size()).allMatch(i -> {
                    String[] right = (tracks.get(i) + " {Verdi, Giuseppe}").split(" \\{|}", -1);
                    return built.get(i).title().equals(right[0])
                            && List.of("", right[1]).contains(built.get(i).credit());
                });
    }
}
