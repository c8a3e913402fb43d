package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's commands for working on the code run in a clone. */
@Tag("long")
@Execution(ExecutionMode.SAME_THREAD)
class CheckoutIT {
  @TempDir static Path folder;
  private static Checkout checkout;

  @BeforeAll
  static void cloneAndInstall() throws Exception {
    checkout = Checkout.in(folder);
    checkout.run(checkout.root(), Manual.code("sh install")).succeeded();
  }

  static Stream<String> commands() throws IOException {
    return Manual.code("sh checkout").lines();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aBuildSucceeds(String command) throws Exception {
    assertTrue(checkout.run(checkout.root(), command).succeeded().contains("BUILD SUCCESS"));
  }

  /** Whether the target is met depends on the machine. */
  @Test
  void aBenchmarkPrintsItsFigures() throws Exception {
    String python = Programs.pythonWith("scipy");
    Programs.Result result =
        checkout.run(
            checkout.root(), Manual.code("sh benchmark").replace("python3 ", python + " -B "));
    assertTrue(
        result.out().contains("covariance error") && result.out().contains("Failed: none"),
        result.toString());
  }
}
