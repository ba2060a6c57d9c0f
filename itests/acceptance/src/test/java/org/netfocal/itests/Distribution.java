package org.netfocal.itests;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;
import static org.ops4j.pax.exam.CoreOptions.systemTimeout;
import static org.ops4j.pax.exam.CoreOptions.vmOptions;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.configureConsole;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.doNotModifyLogConfiguration;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.editConfigurationFilePut;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.karafDistributionConfiguration;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.keepRuntimeFolder;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.netfocal.cli.launch.Environment;
import org.netfocal.cli.launch.Preparation;
import org.netfocal.harness.Appliance;
import org.netfocal.harness.Client;
import org.netfocal.harness.Ports;
import org.netfocal.harness.Program;
import org.ops4j.pax.exam.Option;

/**
 * Starts the built archive under Pax Exam, on free loopback ports and with a throw-away password.
 * Pax Exam starts Karaf itself, so the launcher's preparation runs here, in the test's own process.
 */
final class Distribution {
  /** Never closed: its lock is how {@code bin/netfocal shell} knows that the appliance runs. */
  private static Preparation preparation;

  private Distribution() {}

  static Option[] options() throws IOException, InterruptedException {
    Path target = Path.of(System.getProperty("build.directory"));
    Path checkout = Path.of(System.getProperty("netfocal.checkout"));
    Path assembly = checkout.resolve("karaf-assembly/target/assembly");
    String karaf = System.getProperty("karaf.version");
    Program.run("rm", "-rf", target.resolve("exam").toString()).succeeded();
    Map<String, String> variables =
        Map.of(
            "NETFOCAL_DATA", target.resolve("exam/data").toString(),
            "NETFOCAL_PORT_OFFSET", Integer.toString(Ports.free().offset()));
    preparation = Preparation.of(Environment.of(assembly, variables, false));

    List<Option> options = new ArrayList<>();
    preparation.systemProperties().forEach((k, v) -> options.add(systemProperty(k).value(v)));
    Collections.addAll(
        options,
        karafDistributionConfiguration()
            .frameworkUrl(Appliance.archive().toUri().toString())
            .karafVersion(karaf)
            .name("NetFocal")
            .unpackDirectory(target.resolve("exam/home").toFile())
            .useDeployFolder(false),
        keepRuntimeFolder(),
        configureConsole().ignoreLocalConsole(),
        doNotModifyLogConfiguration(),
        systemTimeout(180_000),
        editConfigurationFilePut(
            "etc/org.ops4j.pax.url.mvn.cfg",
            "org.ops4j.pax.url.mvn.defaultRepositories",
            "${karaf.home.uri}system@id=system@snapshots,"
                + target.resolve("exam-repository").toUri()
                + "@id=exam"),
        bundle(Client.class.getProtectionDomain().getCodeSource().getLocation().toString()),
        systemProperty("netfocal.admin.password").value(UUID.randomUUID().toString()),
        vmOptions(
            "@lib/jvm.options",
            "--patch-module=java.base=lib/endorsed/org.apache.karaf.specs.locator-"
                + karaf
                + ".jar",
            "--patch-module=java.xml=lib/endorsed/org.apache.karaf.specs.java.xml-"
                + karaf
                + ".jar",
            "-classpath",
            "lib/jdk9plus/*" + File.pathSeparator + "lib/boot/*"));
    return options.toArray(Option[]::new);
  }
}
