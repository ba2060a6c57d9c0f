package org.netfocal.cli.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * The appliance's TLS key, made at first start. The JDK can sign a certificate only through its
 * keytool, which every JRE has.
 */
record Certificate(Path keystore, String password) {
  static Certificate loadOrMake(Path keys, InetAddress bind)
      throws IOException, InterruptedException {
    Path passwordFile = keys.resolve("tls.password");
    Certificate certificate =
        new Certificate(keys.resolve("tls.p12"), PrivateFiles.secret(passwordFile, null));
    if (!Files.exists(certificate.keystore)) {
      certificate.generate(passwordFile, bind);
    }
    certificate.export(keys.resolve("certificate.pem"));
    return certificate;
  }

  private void generate(Path passwordFile, InetAddress bind)
      throws IOException, InterruptedException {
    Path staged = keystore.resolveSibling("tls.new");
    Files.deleteIfExists(staged);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(List.of("-J-XX:TieredStopAtLevel=1", "-genkeypair", "-alias", "netfocal"));
    command.addAll(List.of("-keyalg", "EC", "-groupname", "secp256r1", "-validity", "3650"));
    command.addAll(List.of("-startdate", "-1d", "-dname", "CN=NetFocal", "-ext", names(bind)));
    command.addAll(List.of("-keystore", staged.toString(), "-storetype", "PKCS12"));
    command.addAll(List.of("-storepass:file", passwordFile.toString()));
    Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(keytool.getInputStream().readAllBytes(), UTF_8);
    if (keytool.waitFor() != 0) {
      throw new IOException("the certificate cannot be made: " + said.strip().replace('\n', ' '));
    }
    PrivateFiles.write(keystore, Files.readAllBytes(staged));
    Files.delete(staged);
  }

  private static String names(InetAddress bind) throws IOException {
    StringBuilder names = new StringBuilder("san=dns:localhost,ip:127.0.0.1,ip:::1");
    // Asking the resolver for this machine's name can hang where there is no network.
    Path kernelName = Path.of("/proc/sys/kernel/hostname");
    String host = Files.isReadable(kernelName) ? Files.readAllLines(kernelName).get(0) : "";
    if (host.matches("([A-Za-z]([A-Za-z0-9-]*[A-Za-z0-9])?)(\\.[A-Za-z0-9][A-Za-z0-9-]*)*")) {
      names.append(",dns:").append(host);
    }
    if (!bind.isAnyLocalAddress()) {
      names.append(",ip:").append(bind.getHostAddress().replaceFirst("%.*", ""));
    }
    return names.toString();
  }

  /** Writes the certificate for clients to trust, which also proves that the keystore opens. */
  private void export(Path pem) throws IOException {
    if (Files.exists(pem)
        && Files.getLastModifiedTime(pem).compareTo(Files.getLastModifiedTime(keystore)) > 0) {
      return;
    }
    byte[] encoded;
    try {
      KeyStore store = KeyStore.getInstance(keystore.toFile(), password.toCharArray());
      encoded = store.getCertificate(store.aliases().nextElement()).getEncoded();
    } catch (IOException | GeneralSecurityException | NoSuchElementException e) {
      throw new IOException(
          keystore + " holds no key that tls.password opens; remove it to get a new one", e);
    }
    String body = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(encoded);
    PrivateFiles.write(
        pem, "-----BEGIN CERTIFICATE-----\n" + body + "\n-----END CERTIFICATE-----\n");
  }
}
