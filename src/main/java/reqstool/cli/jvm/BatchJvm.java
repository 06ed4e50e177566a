package reqstool.cli.jvm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import reqstool.model.Environment;

/**
 * Hands a batch command of a plain {@code java -jar} over to a second JVM with the launcher's flags, which a jar cannot
 * carry. The second start costs a small project little, and saves a large one a third of its time. Any JVM flag of the
 * user's keeps the command in the first JVM.
 */
public final class BatchJvm {
    /** Servers, and commands that load no project. */
    private static final Set<String> OTHER_COMMANDS = Set.of("lsp", "mcp", "install", "init", "help");

    /** In the second JVM, the process ID of the first. */
    private static final String PARENT = "reqstool.parent";

    private BatchJvm() {}

    /** The command's exit code; empty if it is still to be run, in this JVM. */
    public static OptionalInt run(String[] arguments, Environment environment) {
        if (System.getProperty(PARENT) != null) {
            endWith(Long.getLong(PARENT, 0));
            return OptionalInt.empty();
        }
        if (arguments.length == 0 || arguments[0].startsWith("-") || OTHER_COMMANDS.contains(arguments[0])) {
            return OptionalInt.empty();
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(Workload.BATCH.flags());
        command.add(Workload.COLLECTOR);
        command.add(Workload.COMPILER_THREADS);
        command.add("-D" + PARENT + "=" + ProcessHandle.current().pid());
        command.add("-jar");
        command.add(System.getProperty("java.class.path"));
        command.addAll(List.of(arguments));
        return hasNoFlags(environment) && canBeHandedOver(command) ? run(command) : OptionalInt.empty();
    }

    /** False also where the system does not tell a process its command line. */
    private static boolean hasNoFlags(Environment environment) {
        for (String variable : Workload.FLAG_VARIABLES) {
            if (environment.get(variable).isPresent()) {
                return false;
            }
        }
        String[] words = ProcessHandle.current().info().arguments().orElse(new String[0]);
        return words.length > 0 && words[0].equals("-jar");
    }

    /** The locale may have damaged a word, and open files such as {@code /dev/fd/63} are not inherited. */
    private static boolean canBeHandedOver(List<String> command) {
        for (String word : command) {
            if (word.indexOf('\uFFFD') >= 0 || word.contains("/dev/") || word.contains("/proc/")) {
                return false;
            }
        }
        return true;
    }

    private static OptionalInt run(List<String> command) {
        Process second;
        try {
            second = new ProcessBuilder(command).inheritIO().start();
        } catch (IOException cannotStart) {
            return OptionalInt.empty();
        }
        Runtime.getRuntime().addShutdownHook(new Thread(second::destroy));
        return OptionalInt.of(second.onExit().join().exitValue());
    }

    /** For a first JVM that is killed too abruptly to end this one. */
    @SuppressWarnings("FutureReturnValueIgnored") // the action does not return
    private static void endWith(long parent) {
        ProcessHandle.current()
                .parent()
                .filter(first -> first.pid() == parent)
                .ifPresentOrElse(first -> first.onExit().thenRun(() -> System.exit(1)), () -> System.exit(1));
    }
}
