package org.treeaudit.format.tables;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.treeaudit.files.ByteAccount;
import org.treeaudit.files.ReadContext;
import org.treeaudit.files.Source;
import org.treeaudit.tree.NodeTable;

/** Reads a file's sentence elements one at a time. No DTD is read, and so no external entity is ever resolved. */
abstract class XmlTableReader extends TableReader {
    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    private final String element;

    /** An element, with the text and the comments that it holds itself. */
    record Element(
            String name,
            Map<String, String> attributes,
            List<Element> children,
            StringBuilder text,
            List<String> comments) {
        String get(String attribute) {
            return attributes.getOrDefault(attribute, "");
        }

        /** The elements of this name below it, but not below each other. */
        List<Element> all(String wanted) {
            return children.stream()
                    .flatMap(child -> child.name.equals(wanted) ? Stream.of(child) : child.all(wanted).stream())
                    .toList();
        }
    }

    XmlTableReader(Source source, ReadContext context, String element) {
        super(source, context);
        this.element = element;
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    }

    abstract NodeTable table(Element sentence) throws Malformed;

    @Override
    final Stretch stretch() {
        boolean sentence = opens(0);
        if (sentence && cursor.peek(after(0, ">") - 2) == '/') {
            return new Stretch(ByteAccount.Part.TREE, after(0, ">"));
        }
        int at = sentence ? 1 : 0;
        while (cursor.peek(at) >= 0 && !opens(at)) {
            if (cursor.peek(at) != '<') {
                at++;
            } else if (cursor.has(at, "<!--")) {
                at = after(at, "-->");
            } else if (cursor.has(at, "<![CDATA[")) {
                at = after(at, "]]>");
            } else if (sentence
                    && cursor.has(at, "</" + element)
                    && cursor.peek(cursor.nonBlank(at + element.length() + 2)) == '>') {
                return new Stretch(ByteAccount.Part.TREE, after(at, ">"));
            } else {
                at++;
            }
        }
        return new Stretch(sentence ? ByteAccount.Part.TREE : ByteAccount.Part.MARKUP, at);
    }

    private boolean opens(int at) {
        return cursor.peek(at) == '<'
                && cursor.has(at + 1, element)
                && (cursor.peek(at + element.length() + 1) <= ' '
                        || cursor.has(at + element.length() + 1, "/>")
                        || cursor.peek(at + element.length() + 1) == '>');
    }

    private int after(int from, String end) {
        int at = from;
        while (cursor.peek(at) >= 0 && !cursor.has(at, end)) {
            at++;
        }
        return cursor.peek(at) < 0 ? at : at + end.length();
    }

    @Override
    final NodeTable parse(String sentence) throws Malformed {
        Deque<Element> open = new ArrayDeque<>();
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(sentence));
            for (int event = xml.next(); ; event = xml.next()) {
                if (event == XMLStreamConstants.START_ELEMENT) {
                    if (open.size() > MAX_DEPTH) {
                        throw new Malformed(0, "the tree is past the limit of " + MAX_DEPTH + " levels");
                    }
                    open.push(element(xml));
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    Element closed = open.pop();
                    if (open.isEmpty()) {
                        return table(closed);
                    }
                    open.element().children.add(closed);
                } else if (event == XMLStreamConstants.COMMENT) {
                    open.element().comments.add(xml.getText().strip());
                } else if (xml.isCharacters() && !xml.isWhiteSpace()) {
                    open.element().text.append(xml.getText());
                }
            }
        } catch (XMLStreamException broken) {
            String why = String.valueOf(broken.getMessage());
            throw new Malformed(
                    broken.getLocation() == null
                            ? 0
                            : Math.max(0, broken.getLocation().getLineNumber() - 1),
                    "not well-formed XML: " + why.replaceFirst("(?s).*Message: ", ""));
        }
    }

    private static Element element(XMLStreamReader xml) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String prefix = Objects.requireNonNullElse(xml.getAttributePrefix(i), "");
            attributes.put(
                    (prefix.isEmpty() ? "" : prefix + ":") + xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        return new Element(xml.getLocalName(), attributes, new ArrayList<>(), new StringBuilder(), new ArrayList<>());
    }
}
