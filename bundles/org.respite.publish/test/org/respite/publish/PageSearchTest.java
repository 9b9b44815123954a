package org.respite.publish;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Searches the web page in a real browser. */
class PageSearchTest {

    /** Types each search, and leaves the codes that are then shown, from the top, as the page's title. */
    private static final String READER = """
            <script>
            const box = document.getElementById("search");
            document.title = ["MAT101", "mat 101, phy1", "MAT10", "twin9", "nothing", ""].map(text => {
              box.value = text;
              box.dispatchEvent(new Event("input"));
              return Array.from(document.querySelectorAll("td.code bdi:first-child"))
                .filter(code => code.offsetParent).map(code => code.textContent).join(" ");
            }).join("|");
            </script>
            """;

    @Test
    void theExactCodeComesFirstEvenOnALaterDay(@TempDir Path folder) throws Exception {
        AwkwardSession session = new AwkwardSession();
        List<String> codes = List.of("A1", "MAT1010", "PHY12", "XMAT101", "B1", "PHY1", "C1", "MAT101");
        for (int exam = 0; exam < codes.size(); exam++) {
            session.problem.getExams().get(exam).setCode(codes.get(exam));
        }
        Path page = folder.resolve("t.html");
        session.export(new Audience.Everyone(), page);
        Files.writeString(page, Files.readString(page).replace("</body>", READER + "</body>"));
        // Chromium's sandbox does not start in a container. The page is our own, and no host can be reached.
        String shown = Judge.run(folder, "chromium", "--headless", "--no-sandbox", "--disable-gpu",
                "--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND", "--user-data-dir=profile",
                "--dump-dom", page.toUri().toString()).split("</?title>")[1];
        assertEquals(List.of("MAT101 MAT1010 XMAT101", "PHY1 MAT101 MAT1010 PHY12 XMAT101", "MAT1010 XMAT101 MAT101",
                "A1", "", String.join(" ", codes)), List.of(shown.split("\\|")));
    }
}
