package reqstool.remote.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import reqstool.model.Environment;
import reqstool.remote.common.UserPaths;
import reqstool.text.Log;

/** Reads a password of {@code settings.xml}, which {@code mvn --encrypt-password} of Maven 3 may have encrypted. */
final class MavenPassword {
    private static final Log LOG = new Log(MavenPassword.class);
    private static final Pattern ENCRYPTED = Pattern.compile("(?<!\\\\)\\{([^{}]+)}");
    private static final String KEY_OF_MASTER = "settings.security";
    private static final int SALT_BYTES = 8;
    private static final int KEY_BYTES = 16;

    private MavenPassword() {}

    /** Empty if it is encrypted and cannot be decrypted. */
    static Optional<String> read(String written, Environment env) {
        if (!ENCRYPTED.matcher(written).find()) {
            return Optional.of(written);
        }
        Optional<String> password = security(UserPaths.home(env).resolve(".m2/settings-security.xml"))
                .flatMap(own -> UserPaths.absolute(own.text("relocation"))
                        .map(MavenPassword::security)
                        .orElse(Optional.of(own)))
                .flatMap(file -> decrypt(file.text("master"), KEY_OF_MASTER))
                .flatMap(master -> decrypt(written, master));
        if (password.isEmpty()) {
            LOG.warning("A password in settings.xml is not used: settings-security.xml does not decrypt it");
        }
        return password;
    }

    private static Optional<XmlElement> security(Path file) {
        return XmlElement.parse(DefaultRegistries.read(file));
    }

    /** The bytes are a salt, the length of the padding, the cipher text and the padding. */
    private static Optional<String> decrypt(String written, String key) {
        Matcher encrypted = ENCRYPTED.matcher(written);
        if (!encrypted.find()) {
            return Optional.empty();
        }
        try {
            byte[] bytes = Base64.getDecoder().decode(encrypted.group(1).replaceAll("\\s", ""));
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(key.getBytes(UTF_8));
            digest.update(bytes, 0, SALT_BYTES);
            byte[] keyAndVector = digest.digest();
            Cipher cipher = Cipher.getInstance("AES/CBC/PKCS5Padding");
            cipher.init(
                    Cipher.DECRYPT_MODE,
                    new SecretKeySpec(keyAndVector, 0, KEY_BYTES, "AES"),
                    new IvParameterSpec(keyAndVector, KEY_BYTES, KEY_BYTES));
            int length = bytes.length - SALT_BYTES - 1 - bytes[SALT_BYTES];
            return Optional.of(new String(cipher.doFinal(bytes, SALT_BYTES + 1, length), UTF_8));
        } catch (GeneralSecurityException | IllegalArgumentException | IndexOutOfBoundsException undecryptable) {
            return Optional.empty();
        }
    }
}
