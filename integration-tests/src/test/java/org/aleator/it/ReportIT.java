package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reports in a real browser, with no network. */
class ReportIT extends Hosted {
  /** Moves each slider to its end, and notes what a reader would find. */
  private static final String VISITOR =
      """
      <script>
      addEventListener("load", () => {
        const facts = [];
        for (const slider of document.querySelectorAll("input[type=range]")) {
          const frames = [...slider.closest("figure").querySelectorAll(".frame")];
          slider.value = slider.max;
          slider.dispatchEvent(new Event("input", {bubbles: true}));
          const shown = frames.filter(frame => frame.offsetHeight > 0);
          facts.push(shown.length === 1 && shown[0] === frames.at(-1) ? "slider-moves" : "FAULT-slider");
        }
        if (document.documentElement.scrollWidth > innerWidth) facts.push("FAULT-too-wide");
        if (/NaN|Infinity/.test([...document.querySelectorAll("svg")].map(
            svg => svg.outerHTML.replace(/base64,[^"]*/g, "")))) facts.push("FAULT-number");
        document.documentElement.dataset.seen = facts.join(" ") + " visited";
      });
      </script>
      """;

  private Programs.Result browse(Path page, String action) throws Exception {
    Programs.require("chromium", "--version");
    return Programs.run(
        folder,
        "chromium",
        "--headless",
        // Chromium does not start as root with its sandbox.
        System.getProperty("user.name").equals("root") ? "--no-sandbox" : "--headless",
        "--no-first-run",
        "--disable-sync",
        "--disable-quic",
        "--disable-gpu",
        "--disable-background-networking",
        "--disable-component-update",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--user-data-dir=" + folder.resolve("profile"),
        "--enable-logging=stderr",
        "--window-size=1000,800",
        action,
        page.toUri());
  }

  private String visit(String html) throws Exception {
    assertTrue(html.length() < 5_000_000, html.length() + " characters");
    assertFalse(Pattern.compile("(src|href)=\"(?!data:|#)").matcher(html).find());
    Programs.Result result =
        browse(Files.writeString(folder.resolve("visited.html"), html + VISITOR), "--dump-dom");
    assertFalse(result.err().contains(":CONSOLE"), result.err());
    String seen = result.succeeded().replaceFirst("(?s).*?data-seen=\"([^\"]*)\".*", "$1");
    assertTrue(seen.endsWith("visited") && !seen.contains("FAULT"), seen);
    return seen;
  }

  @ParameterizedTest
  @CsvSource({
    "sample, slope/study.yaml, Correlogram",
    "sample, footing/study.yaml, Histogram",
    "sample, generators/excursions.yaml, Excursions",
    "fit, site/holes.ags, Variogram",
    "history, history/sensor.yaml, Coherence",
    "identify, truss/plane/truss.yaml, stiffness",
    "plan, truss/plan/truss.yaml, load",
    "reliability, reliability/truss/study.yaml, Convergence"
  })
  void eachCommandsReportOpensWithoutAnError(String command, String study, String topic)
      throws Exception {
    command(command, Example.of(command, study).study(), "--out", folder.resolve("out"))
        .succeeded();
    String html = Files.readString(folder.resolve("out/report.html"));
    assertTrue(
        html.indexOf("class=\"result\"") < html.indexOf("<svg")
            && html.lastIndexOf("<svg") < html.indexOf("To reproduce this"));
    assertTrue(Pattern.compile("(?i)<(figcaption|h2)>[^<]*" + topic).matcher(html).find(), topic);
    String seen = visit(html);
    assertTrue(!command.equals("sample") || seen.contains("slider-moves"), seen);
  }

  @Test
  void aMillionElementsStayUnderFiveMegabytesAndPrint() throws Exception {
    export("out")
        .count(12)
        .write(
            open(
                "grid: {size: [1000, 1000], cells: [1000, 1000]}",
                "support: centroid",
                "regions: {all: {correlation: {model: exponential, theta: 4}, properties:"
                    + " {'a&b''c': {distribution: normal, mean: 0, std: 1}}}}"));
    visit(Files.readString(folder.resolve("out/report.html")));
    browse(folder.resolve("out/report.html"), "--print-to-pdf=" + folder.resolve("report.pdf"))
        .succeeded();
    assertTrue(Files.size(folder.resolve("report.pdf")) > 50_000);
  }

  @Test
  void aNameThatIsMarkupStaysText() throws Exception {
    String name = "</script><script>console.error(1)</script>";
    Path points =
        Files.writeString(
            folder.resolve("p.csv"), "id,x,region\n1,0," + name + "\n2,1," + name + "\n");
    export("out")
        .count(3)
        .write(
            open(
                "mesh: '" + points + "'",
                "regions: {'"
                    + name
                    + "': {correlation: {model: exponential, theta: 4}, properties: {E:"
                    + " {distribution: normal, mean: 0, std: 1}}}}"));
    String html = Files.readString(folder.resolve("out/report.html"));
    assertTrue(html.contains("&lt;/script&gt;"));
    visit(html);
  }
}
