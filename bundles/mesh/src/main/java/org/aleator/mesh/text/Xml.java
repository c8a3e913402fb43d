package org.aleator.mesh.text;

import java.io.StringReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Opens users' XML with no document type, so that no entity is expanded or fetched. */
public final class Xml {
  private static final int DEEPEST = 100;

  private Xml() {}

  /** Returns a reader of a whole document. */
  public static XMLStreamReader reader(String text) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
    return factory.createXMLStreamReader(new StringReader(text));
  }
}
