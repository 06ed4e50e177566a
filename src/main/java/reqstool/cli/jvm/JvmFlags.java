package reqstool.cli.jvm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import reqstool.text.Log;

/**
 * Which choices the user has made by JVM flags. The JVM itself lists the flags, so those from {@code
 * JAVA_TOOL_OPTIONS}, {@code JDK_JAVA_OPTIONS}, {@code _JAVA_OPTIONS} and option files count like those on the command
 * line.
 *
 * @param choosesMemory true if a flag selects a collector or sizes the heap
 * @param choosesCompiler true if a flag selects or directs the just-in-time compilers
 */
record JvmFlags(boolean choosesMemory, boolean choosesCompiler) {
    private static final List<String> MEMORY = List.of(
            "-Xms",
            "-Xmx",
            "-Xmn",
            "UseSerialGC",
            "UseParallelGC",
            "UseG1GC",
            "UseZGC",
            "UseShenandoahGC",
            "UseEpsilonGC",
            "InitialHeapSize",
            "MinHeapSize",
            "MaxHeapSize",
            "SoftMaxHeapSize",
            "NewSize",
            "MaxNewSize",
            "NewRatio",
            "InitialRAM",
            "MinRAM",
            "MaxRAM",
            "MinHeapFreeRatio",
            "MaxHeapFreeRatio",
            "AggressiveHeap");
    private static final List<String> COMPILER = List.of(
            "-Xint",
            "-Xcomp",
            "-Xmixed",
            "TieredCompilation",
            "TieredStopAtLevel",
            "CompilationMode",
            "UseCompiler",
            "UseJVMCICompiler",
            "UseGraalJIT",
            "CompilerDirectivesFile",
            "CompileCommand",
            "CompileOnly");

    private static @Nullable JvmFlags ofProcess;

    /** The flags are read once. On a JVM that does not list them, nothing counts as chosen. */
    static synchronized JvmFlags ofProcess() {
        if (ofProcess == null) {
            ofProcess = parse(commandLine());
        }
        return ofProcess;
    }

    /** Reads the output of {@code VM.command_line}, where the flags come before the program's own arguments. */
    static JvmFlags parse(String commandLine) {
        int end = commandLine.indexOf("\njava_command:");
        boolean memory = false;
        boolean compiler = false;
        for (String flag :
                commandLine.substring(0, Math.max(0, end)).replace('\n', ' ').split(" ", -1)) {
            memory |= isAmong(flag, MEMORY);
            compiler |= isAmong(flag, COMPILER);
        }
        return new JvmFlags(memory, compiler);
    }

    /**
     * A name may follow {@code -XX:} and a sign. The flags of a {@code -XX:Flags} file are listed without {@code -XX:}.
     */
    private static boolean isAmong(String flag, List<String> names) {
        String option = flag.startsWith("-XX:") ? flag.substring("-XX:".length()) : flag;
        int afterSign = option.startsWith("+") || option.startsWith("-") ? 1 : 0;
        for (String name : names) {
            if (flag.startsWith(name) || option.startsWith(name, afterSign)) {
                return true;
            }
        }
        return false;
    }

    /** The public {@code RuntimeMXBean} has the same flags, but would load over a hundred more classes at start-up. */
    private static String commandLine() {
        try {
            return Jcmd.run("VM.command_line");
        } catch (ReflectiveOperationException | RuntimeException | LinkageError otherJvm) {
            new Log(JvmFlags.class).fine("The JVM's flags are not known", otherJvm);
            return "";
        }
    }
}
