package reqstool.workspace.disk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import reqstool.model.Limits;
import reqstool.text.FileNames;
import reqstool.text.Log;

/**
 * Reads the paths in a git index of version 2, 3 or 4, as gitformat-index(5) describes them. JGit's reader refuses
 * split, sparse and SHA-256 indexes, and running git would execute what a repository's configuration names.
 */
final class GitIndex {
    private static final Log LOG = new Log(GitIndex.class);
    private static final int SIGNATURE = 0x44495243; // "DIRC"
    private static final int SPLIT_EXTENSION = 0x6c696e6b; // "link"
    private static final int STAT_BYTES = 40;
    private static final int EXTENDED_FLAG = 0x4000;
    private static final int LONGEST_PATH = 1 << 16;

    private final ByteBuffer data;
    private final int hashBytes;

    private GitIndex(byte[] bytes, int hashBytes) {
        this.data = ByteBuffer.wrap(bytes);
        this.hashBytes = hashBytes;
    }

    /** The tracked paths, in no order. A new repository has no index, and a damaged one is logged and gives none. */
    static List<String> paths(FileAccess access, Path file, int hashBytes) {
        if (access.attributes(file) == null) {
            return List.of();
        }
        try {
            GitIndex index = open(access, file, hashBytes);
            List<String> paths = index.entries();
            if (index.seek(SPLIT_EXTENSION)) {
                paths.addAll(index.sharedEntries(access, file));
            }
            return paths;
        } catch (IOException
                | BufferUnderflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException damaged) {
            LOG.warning("Cannot read the git index " + FileNames.show(file)
                    + ", so ignore rules apply to tracked files too");
            return List.of();
        }
    }

    private static GitIndex open(FileAccess access, Path file, int hashBytes) throws IOException {
        if (access.read(file, Limits.ARCHIVE_BYTES) instanceof Read.Bytes read) {
            return new GitIndex(read.bytes(), hashBytes);
        }
        throw new IOException("unreadable");
    }

    private List<String> entries() throws IOException {
        int version = data.getInt() == SIGNATURE ? data.getInt() : 0;
        if (version < 2 || version > 4) {
            throw new IOException("unknown format");
        }
        List<String> paths = new ArrayList<>();
        byte[] bytes = data.array();
        byte[] path = new byte[LONGEST_PATH];
        int length = 0;
        for (int count = data.getInt(); count > 0; count--) {
            int start = data.position();
            skip(STAT_BYTES + hashBytes);
            skip((data.getShort() & EXTENDED_FLAG) == 0 ? 0 : 2);
            // Version 4 says how much to cut from the previous path, and stores only what follows.
            int kept = version == 4 ? length - variableLengthNumber() : 0;
            int end = data.position();
            while (bytes[end] != 0) {
                end++;
            }
            length = kept + end - data.position();
            data.get(path, kept, length - kept);
            paths.add(new String(path, 0, length, UTF_8));
            // The other versions pad each entry to a multiple of eight bytes.
            skip(version == 4 ? 1 : 8 - (end - start) % 8);
        }
        return paths;
    }

    private int variableLengthNumber() {
        int next = data.get();
        int number = next & 0x7f;
        while (next < 0) {
            next = data.get();
            number = ((number + 1) << 7) | (next & 0x7f);
        }
        return number;
    }

    /** Moves to the content of an extension and ends the data with it. False if there is no such extension. */
    private boolean seek(int extension) {
        while (data.remaining() > hashBytes) {
            int name = data.getInt();
            int size = data.getInt();
            if (name == extension) {
                data.limit(data.position() + size);
                return true;
            }
            skip(size);
        }
        return false;
    }

    /** A split index names the file that has most of its entries, and marks those that were deleted since. */
    private List<String> sharedEntries(FileAccess access, Path file) throws IOException {
        byte[] hash = new byte[hashBytes];
        data.get(hash);
        if (BitSet.valueOf(hash).isEmpty()) {
            return List.of();
        }
        List<String> shared = open(
                        access,
                        file.resolveSibling("sharedindex." + HexFormat.of().formatHex(hash)),
                        hashBytes)
                .entries();
        BitSet deleted = data.hasRemaining() ? bitmap(shared.size()) : new BitSet();
        List<String> kept = new ArrayList<>();
        for (int at = deleted.nextClearBit(0); at < shared.size(); at = deleted.nextClearBit(at + 1)) {
            kept.add(shared.get(at));
        }
        return kept;
    }

    /** Reads an EWAH bitmap: each marker word stands for a run of equal words, and counts the plain ones after it. */
    private BitSet bitmap(int size) {
        BitSet bits = new BitSet();
        skip(Integer.BYTES);
        int words = data.getInt();
        long at = 0;
        while (words > 0 && at < size) {
            long marker = data.getLong();
            long runEnd = at + ((marker >>> 1) & 0xffffffffL) * Long.SIZE;
            bits.set((int) at, (int) Math.min(runEnd, size), (marker & 1) != 0);
            at = runEnd;
            words--;
            for (long plain = marker >>> 33; plain > 0 && at < size; plain--, words--) {
                long word = data.getLong();
                for (int bit = 0; bit < Long.SIZE; bit++, at++) {
                    bits.set((int) at, ((word >>> bit) & 1) != 0);
                }
            }
        }
        return bits;
    }

    private void skip(int bytes) {
        if (bytes < 0) {
            throw new BufferUnderflowException();
        }
        data.position(data.position() + bytes);
    }
}
