package org.mcpp.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XmlTest {
    private final Path folder;
    private final SavedFile file;

    XmlTest(@TempDir Path folder) {
        this.folder = folder;
        file = new SavedFile(folder);
    }

    /** Describes the root's children, and reads the text of those named t. */
    private List<String> children(String document) throws IOException {
        List<String> seen = new ArrayList<>();
        Xml.read(
                TextInput.of(file.of(document)),
                List.of("map", "chart"),
                xml -> seen.add(xml.line()
                        + xml.name()
                        + xml.attribute("k")
                        + (xml.name().equals("t") ? xml.text() : "")));
        return seen;
    }

    @Test
    void visitsEachChildOnceHoweverMuchOfItIsRead() throws IOException {
        assertEquals(List.of("3a1", "4tx & <y>"), children("""
                          <?xml version='1.0'?>
                        <!DOCTYPE map SYSTEM 'absent.dtd' [<!ENTITY e '>'>]><p:chart>
                        <q:a k=' 1 '><t>inner</t></q:a>
                        <t> x &amp; <b>not this</b><![CDATA[<y>]]> </t></p:chart>"""));
    }

    @Test
    void refusesWhatIsNotOneWholeDocumentOfTheKind() {
        file.assertRefused("<gpx>, not <map> or <chart>", () -> children("<gpx/>"));
        file.assertRefused("line 2: the XML is broken or cut short", () -> children("<map>\n<a>"));
        file.assertRefused("broken", () -> children("<map/><map/>"));
        file.assertRefused("limit of 100", () -> children("<map>" + "<a>".repeat(100)));
        file.assertRefused("DOCTYPE is cut short", () -> children("<!DOCTYPE map [<!ENTITY"));
    }

    @Test
    void expandsNoEntity() throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.txt"), "outside");
        String document = "<!DOCTYPE map [<!ENTITY e SYSTEM '" + outside.toUri() + "'>]><map><t>&e;</t></map>";
        file.assertRefused("broken", () -> children(document));
    }

    @Test
    void findsAnElementInTheStartOfAFile() {
        assertTrue(Xml.mentions(" <?xml?><k:map a=''", "map"));
        assertFalse(Xml.mentions("<mapping>", "map"));
        assertFalse(Xml.mentions("name,<map>", "map"));
    }
}
