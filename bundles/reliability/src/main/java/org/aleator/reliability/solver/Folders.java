package org.aleator.reliability.solver;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Removes and packs the folders of solves. */
public final class Folders {
  private Folders() {}

  /** Returns a folder and all that is in it, parents first. Links are not followed. */
  public static List<Path> walk(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted().toList();
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Deletes a folder, if it exists. */
  public static void delete(Path folder) throws IOException {
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      List<Path> files = walk(folder);
      for (int k = files.size() - 1; k >= 0; k--) {
        Files.deleteIfExists(files.get(k));
      }
    }
  }

  /** Zips files under the names that they are mapped from. */
  public static void zip(Map<String, Path> files, OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.setLevel(1);
      for (Map.Entry<String, Path> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        Files.copy(file.getValue(), zip);
      }
    }
  }

  /** Returns a folder's files by their names within it, each after a prefix. */
  public static Map<String, Path> named(String prefix, Path folder) throws IOException {
    Map<String, Path> files = new TreeMap<>();
    walk(folder).stream()
        .filter(Files::isRegularFile)
        .forEach(file -> files.put(prefix + folder.relativize(file), file));
    return files;
  }

  /** Unzips into a folder, and nowhere else. */
  public static void unzip(byte[] bytes, Path folder) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = folder.resolve(entry.getName()).normalize();
        if (file.startsWith(folder.normalize())) {
          Files.createDirectories(file.getParent());
          Files.copy(zip, file);
        }
      }
    }
  }
}
