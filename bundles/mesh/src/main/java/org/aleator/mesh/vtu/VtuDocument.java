package org.aleator.mesh.vtu;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.mesh.text.InputFiles;
import org.aleator.mesh.text.Xml;

/** The XML of a VTU file, apart from its appended data, which need not be valid XML. */
final class VtuDocument {
  /** An XML element with its own text. */
  record Tag(
      String name,
      Map<String, String> attributes,
      List<Tag> children,
      StringBuilder text,
      Origin origin) {
    String attribute(String key) {
      return attributes.getOrDefault(key, "").strip();
    }

    List<Tag> all(String childName) {
      return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    /** Returns the data arrays of a section such as {@code Cells}. */
    List<Tag> arrays(String section) {
      return all(section).stream().flatMap(child -> child.all("DataArray").stream()).toList();
    }
  }

  final Tag root;
  final byte[] bytes;

  /** Where the appended data starts, after its underscore. */
  final int appendedStart;

  VtuDocument(Path file) {
    bytes = InputFiles.bytes(file);
    int appended = find("<AppendedData", 0);
    byte[] xml = bytes;
    if (appended < bytes.length) {
      int end = Math.min(bytes.length, find(">", appended) + 1);
      ByteArrayOutputStream head = new ByteArrayOutputStream();
      head.write(bytes, 0, end);
      head.writeBytes("</AppendedData></VTKFile>".getBytes(StandardCharsets.US_ASCII));
      xml = head.toByteArray();
      appended = find("_", end) + 1;
    }
    appendedStart = appended;
    try {
      root = parse(InputFiles.decode(xml).stripLeading(), file);
    } catch (XMLStreamException e) {
      String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "").strip();
      int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
      throw new InputException(
          Origin.of(file, line),
          "This is not valid XML: " + reason,
          "Save it again as a VTK XML unstructured grid.");
    }
  }

  private int find(String text, int from) {
    byte[] wanted = text.getBytes(StandardCharsets.US_ASCII);
    for (int at = from; at + wanted.length <= bytes.length; at++) {
      if (bytes[at] == wanted[0]
          && Arrays.equals(bytes, at, at + wanted.length, wanted, 0, wanted.length)) {
        return at;
      }
    }
    return bytes.length;
  }

  private static Tag parse(String xml, Path file) throws XMLStreamException {
    XMLStreamReader reader = Xml.reader(xml);
    Deque<Tag> open = new ArrayDeque<>();
    open.push(new Tag("", Map.of(), new ArrayList<>(), new StringBuilder(), Origin.NONE));
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        Map<String, String> attributes = new HashMap<>();
        for (int k = 0; k < reader.getAttributeCount(); k++) {
          attributes.put(reader.getAttributeLocalName(k), reader.getAttributeValue(k));
        }
        Origin origin = Origin.of(file, reader.getLocation().getLineNumber());
        Tag tag =
            new Tag(
                reader.getLocalName(), attributes, new ArrayList<>(), new StringBuilder(), origin);
        open.element().children().add(tag);
        open.push(tag);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        open.element().text().append(reader.getText());
      }
    }
    return open.element().children().get(0);
  }
}
