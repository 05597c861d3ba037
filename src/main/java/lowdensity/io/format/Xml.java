package lowdensity.io.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Text;
import lowdensity.track.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The tags of an XML file, one after the other. No entity is resolved and no DTD is fetched, the
 * stated limits hold, and every fault is a {@link BadInputException} with its line.
 */
public final class Xml {
  private static final Pattern PROLOG =
      Pattern.compile("(?s)\\s*+(<\\?.*?\\?>|<!--.*?-->|<!DOCTYPE[^\\[>]*+(\\[.*?]\\s*+)?>)");
  private static final Pattern ROOT =
      Pattern.compile("\\s*+<(?:[\\w.-]++:)?([A-Za-z_][\\w.-]*+)[\\s/>]");

  /**
   * The JDK's own limits, which differ between its versions. With no entity declared, they count
   * only escapes such as &amp;lt; and what the stated limits bound already.
   */
  private static final List<String> LIFTED =
      List.of(
          "entityExpansionLimit",
          "maxGeneralEntitySizeLimit",
          "totalEntitySizeLimit",
          "entityReplacementLimit",
          "maxElementDepth");

  /** As in JDK 17. Later versions allow 200. */
  private static final int ATTRIBUTES = 10_000;

  private record Declaration(String prefix, String namespace, int depth) {}

  private final Reading reading;
  private final Text text;
  private final XMLStreamReader xml;
  private final int lineOffset;
  private final StringBuilder content = new StringBuilder();
  private final List<Declaration> declarations = new ArrayList<>();
  private int depth;
  private boolean closing;

  public Xml(Input input, Reading reading) throws IOException {
    this.reading = reading;
    text = input.text();
    lineOffset = text.skipLeadingSpace();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Devices often use prefixes in their extensions without declaring them.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    LIFTED.forEach(limit -> factory.setProperty("jdk.xml." + limit, 0));
    factory.setProperty("jdk.xml.elementAttributeLimit", ATTRIBUTES);
    try {
      xml = factory.createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      throw fault(e);
    }
  }

  /** The name of the root element without its prefix; empty if the head of the text shows none. */
  public static String root(Input input) throws IOException {
    String head = input.head();
    if (!head.startsWith("<")) {
      return "";
    }
    Matcher next = PROLOG.matcher(head);
    while (next.lookingAt()) {
      next.region(next.end(), head.length());
    }
    return next.usePattern(ROOT).lookingAt() ? next.group(1) : "";
  }

  /** Moves to the next start tag or end tag; false at the end of the file. */
  public boolean next() {
    if (closing) {
      declarations.removeIf(declaration -> declaration.depth() == depth);
      depth--;
    }
    closing = false;
    content.setLength(0);
    try {
      while (xml.hasNext()) {
        int event = xml.next();
        text.progress();
        switch (event) {
          case XMLStreamConstants.START_ELEMENT -> {
            enter();
            return true;
          }
          case XMLStreamConstants.END_ELEMENT -> {
            closing = true;
            return true;
          }
          case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
            if (content.length() + xml.getTextLength() > reading.limits().field()) {
              throw reading.fault(line(), reading.limits().fieldExceeded());
            }
            content.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
          }
          case XMLStreamConstants.DTD -> {
            if (xml.getText().contains("<!ENTITY")) {
              throw reading.fault(
                  line(), "the file declares XML entities, which are never resolved");
            }
          }
          default -> {}
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw fault(e);
    } catch (java.util.MissingResourceException e) {
      // The JDK lacks the words for some faults in a document type.
      throw reading.fault(line(), "malformed XML");
    }
  }

  private void enter() {
    if (++depth > reading.limits().nesting()) {
      throw reading.fault(line(), reading.limits().nestingExceeded());
    }
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      String name = xml.getAttributeLocalName(i);
      if ("xmlns".equals(xml.getAttributePrefix(i))) {
        declarations.add(new Declaration(name, xml.getAttributeValue(i), depth));
      } else if (name.equals("xmlns")) {
        declarations.add(new Declaration("", xml.getAttributeValue(i), depth));
      }
    }
  }

  /** Whether the tag opens its element. An empty element has both tags. */
  public boolean isStart() {
    return !closing;
  }

  /** The element's name without its prefix. */
  public String name() {
    String name = xml.getLocalName();
    return name.substring(name.indexOf(':') + 1);
  }

  /** The element's namespace. A prefix that was never declared stands for itself. */
  public String namespace() {
    String name = xml.getLocalName();
    String prefix = name.substring(0, Math.max(0, name.indexOf(':')));
    for (int i = declarations.size() - 1; i >= 0; i--) {
      if (declarations.get(i).prefix().equals(prefix)) {
        return declarations.get(i).namespace();
      }
    }
    return prefix;
  }

  /** 1 at both tags of the root. */
  public int depth() {
    return depth;
  }

  /** At a start tag, the attribute that has this name and no prefix. */
  public @Nullable String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name) && xml.getAttributePrefix(i).isEmpty()) {
        return xml.getAttributeValue(i);
      }
    }
    return null;
  }

  /** At an end tag, the text since the tag before. */
  public String text() {
    return content.toString();
  }

  public long line() {
    return (long) lineOffset + xml.getLocation().getLineNumber();
  }

  private BadInputException fault(XMLStreamException e) {
    int line = lineOffset + (e.getLocation() == null ? 1 : e.getLocation().getLineNumber());
    if (e.getNestedException() instanceof IOException cause) {
      return reading.fault(line, cause);
    }
    String column =
        e.getLocation() == null ? "" : " at column " + e.getLocation().getColumnNumber();
    return reading.fault(
        line,
        "malformed XML"
            + column
            + ": "
            + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
  }
}
