package reqstool.editors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static reqstool.lsp.Eventually.eventually;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** A terminal with one program in it, for an editor that cannot be scripted. It has a tmux server of its own. */
final class Tmux implements AutoCloseable {
    private static final String ENDED = "The program ended with ";

    private final Desk desk;

    Tmux(Desk desk, String... program) {
        this.desk = desk;
        // tmux sometimes misses the end of its own child, so a shell tells of that, and stays.
        String shell = "\"$0\" \"$@\"; echo \"" + ENDED + "$?.\"; read -r line";
        run(Stream.concat(
                        Stream.of("new-session", "-d", "-x", "200", "-y", "60", "sh", "-c", shell), Stream.of(program))
                .toArray(String[]::new));
    }

    /** Types the text as it is. A carriage return is the Enter key. */
    void type(String text) {
        run("send-keys", "-l", text);
    }

    /** Presses a key that tmux knows by name, such as {@code C-w}. */
    void press(String key) {
        run("send-keys", key);
    }

    String screen() {
        return run("capture-pane", "-p");
    }

    void awaitText(String... texts) {
        eventually(() -> assertThat(screen()).contains(texts));
    }

    void awaitSuccess() {
        awaitText(ENDED + "0.");
    }

    @Override
    public void close() {
        run("kill-server");
    }

    private String run(String... arguments) {
        List<String> command = Stream.concat(
                        Stream.of(
                                "tmux",
                                "-u",
                                "-f",
                                "/dev/null",
                                "-S",
                                desk.home.path("tmux").toString()),
                        Stream.of(arguments))
                .toList();
        try {
            Process process = desk.process(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.onExit().join().exitValue()).as(output).isZero();
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
