package reqstool.model.source;

/**
 * One name that an import brings into a file.
 *
 * <table>
 *   <caption>Examples</caption>
 *   <tr><th>Written<th>module<th>name<th>alias
 *   <tr><td>{@code import static a.Ids.DRY;}<td>a.Ids<td>DRY<td>DRY
 *   <tr><td>{@code import a.*;}<td>a<td>*<td>*
 *   <tr><td>{@code from ..a import b as c}<td>..a<td>b<td>c
 *   <tr><td>Python's {@code import a.b}<td>a.b<td><td>a.b
 *   <tr><td>{@code import c from "./a"}<td>./a<td>default<td>c
 *   <tr><td>{@code import * as c from "./a"}, {@code const c = require("./a")}<td>./a<td><td>c
 *   <tr><td>{@code import "./a"}<td>./a<td><td>
 * </table>
 *
 * @param name empty where the module itself is imported
 * @param alias how the file spells it
 */
public record ImportedName(String module, String name, String alias) {
    public static final String ALL = "*";
}
