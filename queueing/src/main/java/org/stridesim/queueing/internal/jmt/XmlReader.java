package org.stridesim.queueing.internal.jmt;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.stridesim.lp.scenario.BadInputException;
import org.stridesim.lp.scenario.TextFile;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XML into elements that know their lines. It refuses DTDs, and so all external entities. */
final class XmlReader extends DefaultHandler {
  private static final int DEEPEST = 64;
  private static final int MOST_CHARACTERS = 200_000_000;
  private static final int MOST_ELEMENTS = 2_000_000;
  private static final String TOO_LARGE =
      "too large for a model; save it from JMT without its results";

  private final Path file;
  private final Deque<Element> open = new ArrayDeque<>();
  private @Nullable Locator locator;
  private int elements;

  private XmlReader(Path file) {
    this.file = file;
    open.push(new Element("", Map.of(), new ArrayList<>(), new StringBuilder(), file, 1));
  }

  static Element read(Path file) {
    XmlReader reader = new XmlReader(file);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(new InputSource(new StringReader(textOf(file))), reader);
    } catch (SAXParseException e) {
      String cause = String.valueOf(e.getMessage());
      throw new BadInputException(
          file
              + ":"
              + Math.max(1, e.getLineNumber())
              + ": "
              + (cause.contains("DOCTYPE")
                  ? "a DOCTYPE is not allowed, and JMT writes none; delete it"
                  : "not well-formed XML: "
                      + cause
                      + " Mend that, or save the model again from JMT"),
          e);
    } catch (SAXException | ParserConfigurationException | IOException e) {
      throw new BadInputException(file + ": cannot be read as XML: " + e.getMessage(), e);
    }
    return reader.open.element().children().get(0);
  }

  /** The text without its declaration: editors change a file's encoding and leave that as it is. */
  private static String textOf(Path file) {
    StringBuilder xml = new StringBuilder();
    try (TextFile text = TextFile.open(file)) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        if (xml.append(line).append('\n').length() > MOST_CHARACTERS) {
          throw text.error(TOO_LARGE);
        }
      }
    }
    return xml.toString().replaceFirst("^(\\s*)<\\?xml [^>\\n]*\\?>", "$1");
  }

  @Override
  public void setDocumentLocator(Locator given) {
    locator = given;
  }

  @Override
  public void startElement(String uri, String localName, String tag, Attributes given) {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < given.getLength(); i++) {
      attributes.put(given.getQName(i), given.getValue(i));
    }
    Element element =
        new Element(
            tag,
            Map.copyOf(attributes),
            new ArrayList<>(),
            new StringBuilder(),
            file,
            Objects.requireNonNull(locator).getLineNumber());
    if (open.size() > DEEPEST) {
      throw element.damaged("elements are nested more than " + DEEPEST + " deep");
    } else if (++elements > MOST_ELEMENTS) {
      throw element.error(TOO_LARGE);
    }
    open.element().children().add(element);
    open.push(element);
  }

  @Override
  public void endElement(String uri, String localName, String tag) {
    open.pop();
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    open.element().content().append(characters, start, length);
  }
}
