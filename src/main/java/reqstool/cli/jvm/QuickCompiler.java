package reqstool.cli.jvm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import reqstool.model.Environment;
import reqstool.remote.UserFolders;
import reqstool.text.Log;

/**
 * Keeps HotSpot to its quick compiler, much as {@code -XX:TieredStopAtLevel=1} would; a jar cannot carry JVM flags. The
 * optimising compiler takes one of two cores for the whole start, and repays that only after minutes of steady work,
 * which this program never has. A user who has chosen the compilers by flags keeps that choice.
 */
final class QuickCompiler {
    private static final String DIRECTIVE = "[{match: \"*.*\", c2: {Exclude: true}}]";

    private QuickCompiler() {}

    /** On a JVM other than HotSpot nothing changes, and the start is merely slower. */
    static void choose(Environment environment) {
        // This is how HotSpot says that it has the quick compiler alone, which spares a launcher the look at the flags.
        if (System.getProperty("java.vm.info", "").contains("emulated-client")
                || JvmFlags.ofProcess().choosesCompiler()) {
            return;
        }
        try {
            Path file = Files.createDirectories(UserFolders.cache(environment).resolve("native"))
                    .resolve("compiler-directive.json");
            if (!Files.exists(file) || Files.size(file) != DIRECTIVE.length()) {
                Files.writeString(file, DIRECTIVE);
            }
            Jcmd.run("Compiler.directives_add \"" + file + "\"");
        } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError otherJvm) {
            new Log(QuickCompiler.class).fine("The compilers stay as they are", otherJvm);
        }
    }
}
