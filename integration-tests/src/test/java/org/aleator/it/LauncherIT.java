package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.aleator.api.FieldProvider;
import org.aleator.launcher.Aleator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a Java host is told when it misuses the launcher. */
class LauncherIT {
  @TempDir Path folder;

  @Test
  void aFolderWithoutAleatorIsNamed() {
    String message = assertThrows(IOException.class, () -> Aleator.start(folder)).getMessage();
    assertTrue(message.contains(folder.toString()) && message.contains("aleator home"), message);
  }

  @Test
  void aClosedOneSaysSo() throws IOException {
    Aleator aleator = Aleator.start(Programs.HOME);
    aleator.close();
    assertEquals(
        "Aleator is closed.",
        assertThrows(IllegalStateException.class, () -> aleator.service(FieldProvider.class))
            .getMessage());
    assertThrows(IllegalStateException.class, () -> aleator.register(Runnable.class, () -> {}));
  }
}
