package org.aleator.it;

import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.util.tracker.ServiceTracker;

/**
 * A container with Config Admin and Gogo, run as a program of its own. Only the framework is on its
 * class path, so it reaches services by reflection. It prints what it sees.
 */
final class ContainerHost {
  private final BundleContext context;

  private ContainerHost(BundleContext context) {
    this.context = context;
  }

  /** Takes the example study's folder, then the bundles. */
  public static void main(String[] arguments) throws Exception {
    Framework framework =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(Map.of(Constants.FRAMEWORK_STORAGE, "storage"));
    framework.start();
    try {
      ContainerHost host = new ContainerHost(framework.getBundleContext());
      List<Bundle> bundles = new ArrayList<>();
      for (String jar : List.of(arguments).subList(1, arguments.length)) {
        bundles.add(host.install(Path.of(jar)));
      }
      for (Bundle bundle : bundles) {
        bundle.start();
      }
      host.serveValues();
      host.extend(Path.of(arguments[0]));
    } finally {
      framework.stop();
      framework.waitForStop(0);
    }
    // The pools of Gogo and of the resolver would linger for a minute.
    System.exit(0);
  }

  private Bundle install(Path jar) throws BundleException {
    return context.installBundle(jar.toUri().toString());
  }

  /** Waits for a service. */
  private Object service(String filter) throws Exception {
    ServiceTracker<Object, Object> tracker =
        new ServiceTracker<>(context, context.createFilter(filter), null);
    tracker.open(true);
    return Objects.requireNonNull(tracker.waitForService(120_000), filter);
  }

  private static Object call(Object target, String name, Object... arguments)
      throws ReflectiveOperationException {
    for (Class<?> type : target.getClass().getInterfaces()) {
      for (Method method : type.getMethods()) {
        if (method.getName().equals(name)
            && method.getParameterCount() == arguments.length
            && IntStream.range(0, arguments.length)
                .allMatch(k -> method.getParameterTypes()[k].isInstance(arguments[k]))) {
          return method.invoke(target, arguments);
        }
      }
    }
    throw new NoSuchMethodException(name);
  }

  @SuppressWarnings("JdkObsolete") // Config Admin takes a Dictionary.
  private Object configure(Map<String, Object> settings) throws Exception {
    Object configuration =
        call(
            service("(objectClass=*.ConfigurationAdmin)"),
            "createFactoryConfiguration",
            "org.aleator.study",
            "?");
    call(configuration, "update", new Hashtable<>(settings));
    return configuration;
  }

  private String shell(String line) throws Exception {
    Object session =
        call(
            service("(objectClass=*.CommandProcessor)"),
            "createSession",
            InputStream.nullInputStream(),
            System.out,
            System.err);
    return String.valueOf(call(session, "execute", line));
  }

  /** Waits until the list of studies says something, or no longer says it. */
  private void awaitListed(String words, boolean present) throws Exception {
    while (shell("aleator:studies").contains(words) != present) {
      Thread.sleep(20);
    }
  }

  private void serveValues() throws Exception {
    configure(Map.of("study", "study.yaml", "name", "default"));
    Object configuration =
        configure(Map.of("study", "study.yaml", "name", "ground", "seed", "9", "site", "north"));
    Object field = service("(&(objectClass=*.RandomField)(site=north)(properties=E))");
    Object job = call(service("(objectClass=*.Exporter)"), "to", Path.of("hosted"));
    call(job, "write", field);
    awaitListed("ground: ", true);
    System.out.println("value " + shell("aleator:value ground 3 E 17"));
    System.out.println(shell("aleator:studies"));
    System.out.println(shell("aleator:study ground"));
    call(configuration, "delete");
    awaitListed("ground", false);
    System.out.println(
        "vector "
            + Arrays.stream(context.getBundles())
                .flatMap(
                    bundle ->
                        bundle
                            .adapt(BundleWiring.class)
                            .getRequiredWires("osgi.wiring.package")
                            .stream())
                .anyMatch(
                    wire ->
                        wire.getCapability()
                            .getAttributes()
                            .containsValue("jdk.incubator.vector")));
  }

  private void extend(Path example) throws Exception {
    configure(Map.of("study", example.resolve("study.yaml").toString(), "name", "extended"));
    awaitListed("extended: error", true);
    Bundle cauchy = install(example.resolve("target/cauchy.jar"));
    cauchy.start();
    Object field = service("(&(objectClass=*.RandomField)(name=extended))");
    System.out.println("extended " + shell("aleator:value extended 0 E 1"));
    cauchy.uninstall();
    try {

      call(call(service("(objectClass=*.Exporter)"), "to", Path.of("removed")), "write", field);
    } catch (InvocationTargetException e) {
      System.out.println(e.getCause());
    }
    awaitListed("extended: error", true);
    System.out.println(shell("aleator:studies"));
  }
}
