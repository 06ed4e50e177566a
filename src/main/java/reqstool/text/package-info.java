/**
 * Text and the places in it, with no knowledge of reqstool. Start with {@link reqstool.text.Text}, an immutable string
 * with an index of its lines, and {@link reqstool.text.Span}, a range in it. Lines and columns start at 0, and columns
 * count UTF-16 units, as in LSP. {@link reqstool.text.Decoded} turns a file's bytes into characters, and {@link
 * reqstool.text.FileNames} converts between paths and strings in any locale. {@link reqstool.text.Log} is the
 * log of all packages.
 */
@NullMarked
package reqstool.text;

import org.jspecify.annotations.NullMarked;
