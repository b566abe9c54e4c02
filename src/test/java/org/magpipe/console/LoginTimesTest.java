package org.magpipe.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.magpipe.access.User;

class LoginTimesTest {
    private Instant now = Instant.parse("2030-01-01T00:00:00Z");
    private final Password password = new Password(
            Map.of(User.operator("user"), "secret"),
            name -> Optional.of(User.operator("user"))
                    .filter(user -> user.name().equals(name)),
            () -> now);

    private void guess(int times) {
        IntStream.range(0, times).forEach(i -> password.check("guesser", "user", "guess"));
    }

    private Duration pause() {
        return password.check("guesser", "user", "secret").pause();
    }

    @Test
    void pauseDoublesUpToItsLimitWhateverSucceedsMeanwhile() {
        guess(Password.FREE_TRIES);
        List<Long> pauses = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            pauses.add(pause().toSeconds());
            now = now.plus(pause());
            assertThat(password.check("guesser", "user", "secret").right()).isTrue();
            guess(1);
        }
        assertThat(pauses).containsExactly(5L, 10L, 20L, 40L, 80L, 160L, 320L, 320L);
    }

    @Test
    void otherAddressesAreStillHeard() {
        guess(Password.FREE_TRIES);
        assertThat(password.check("operator", "user", "secret").right()).isTrue();
    }

    @Test
    void oldFailuresAreForgotten() {
        guess(Password.FREE_TRIES);
        now = now.plus(Duration.ofHours(1));
        guess(1);
        assertThat(pause()).isZero();
    }

    @Test
    void sessionLastsWhileItIsUsed() {
        Sessions sessions = new Sessions(() -> now);
        String used = sessions.open(User.operator("user"));
        String idle = sessions.open(User.operator("user"));
        now = now.plus(Sessions.IDLE);
        sessions.find(used);
        now = now.plusSeconds(1);
        assertThat(sessions.find(used)).isPresent();
        assertThat(sessions.find(idle)).isEmpty();
    }
}
