package org.ldpcfit.report.internal.page;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.ldpcfit.code.internal.matrix.QuasiCyclicCode;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.receiver.comparison.Standings;
import org.ldpcfit.report.Chart;
import org.ldpcfit.report.Table;
import org.ldpcfit.report.internal.chart.EfficiencyChart;
import org.ldpcfit.report.internal.table.EfficiencyTable;
import org.ldpcfit.se.Note;
import org.ldpcfit.se.internal.channel.SnrScale;
import org.ldpcfit.se.internal.text.Text;

/** One self-contained HTML page, built from top to bottom. All text that goes in stays text. */
public final class Page {
  private static final String STYLE =
      """
      body { font: 16px/1.5 system-ui, sans-serif; color: #1a1a1a; max-width: 62rem; margin: 2rem auto; padding: 0 1rem }
      h1 { font-size: 1.6rem; line-height: 1.25 } h2 { font-size: 1.2rem; margin-top: 2.2rem; break-after: avoid }
      h1, p, li { overflow-wrap: anywhere } h2 + p { break-after: avoid }
      .answer { font-size: 1.15rem; background: #eef5fa; border-left: 4px solid #0072b2; padding: .1rem 1rem }
      figure { display: flex; flex-wrap: wrap; justify-content: center; margin: 1rem 0; break-inside: avoid }
      img { width: 50%; min-width: min(100%, 20rem) } @media screen and (max-width: 44rem) { img { width: 100% } }
      svg { width: 100%; break-inside: avoid }
      .wide { overflow-x: auto; margin: 1rem 0; break-inside: avoid }
      table { border-collapse: collapse; font-size: .85rem; font-variant-numeric: tabular-nums }
      th, td { padding: .2rem .4rem; text-align: right; border-bottom: 1px solid #ddd }
      td { white-space: nowrap } .words td:first-child, .words th:first-child { text-align: left; white-space: normal }
      footer { color: #555; font-size: .85rem; margin: 2rem 0; overflow-wrap: anywhere }
      @media print { body { font-size: 11pt; margin: 0 } table { font-size: 7.5pt } .words table { font-size: 9pt } img { min-width: 0 } }
      """;

  private final StringBuilder html = new StringBuilder();

  /** It opens with the answer, in sentences. */
  public Page(String title, List<String> answer, SnrScale scale) {
    html.append(
        "<!DOCTYPE html>\n"
            + "<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\""
            + " content=\"width=device-width\">\n");
    element("title", title).html.append("<style>").append(STYLE).append("</style></head><body>\n");
    element("h1", title).html.append("<div class=\"answer\">");
    answer.forEach(this::text);
    html.append("</div>\n");
    scale.explanation().ifPresent(this::text);
  }

  public Page heading(String text) {
    return element("h2", text);
  }

  public Page text(String text) {
    return element("p", text);
  }

  /** A heading and a list, unless the list is empty. */
  public Page list(String heading, List<Note> items) {
    if (!items.isEmpty()) {
      heading(heading).html.append("<ul>");
      items.forEach(item -> element("li", item.forUsers()));
      html.append("</ul>\n");
    }
    return this;
  }

  /** As images, since the ids of several inline drawings would collide. */
  public Page chart(Chart chart, String description) {
    html.append("<figure>");
    for (Chart panel : chart.separatePanels()) {
      html.append(
          Text.format(
              "<img alt=\"%s\" src=\"data:image/svg+xml;base64,%s\">",
              escape(description),
              Base64.getEncoder().encodeToString(panel.svg().getBytes(StandardCharsets.UTF_8))));
    }
    html.append("</figure>\n");
    return this;
  }

  /**
   * A square for each nonzero block, with its shift. A dashed line marks where the parity begins.
   */
  public Page blocks(QuasiCyclicCode code) {
    html.append(
        Text.format(
            "<svg role=\"img\" aria-label=\"The base matrix\" viewBox=\"0 0 %1$d %2$d\""
                + " font-size=\"4\" text-anchor=\"middle\"><rect width=\"%1$d\" height=\"%2$d\""
                + " fill=\"#f3f3f3\"/>",
            10 * code.baseColumns(), 10 * code.baseRows()));
    for (int row = 0; row < code.baseRows(); row++) {
      for (int column : code.blocks(row)) {
        html.append(
            Text.format(
                "<rect x=\"%d\" y=\"%d\" width=\"9.6\" height=\"9.6\" fill=\"#0072b2\"/><text"
                    + " x=\"%d\" y=\"%d\" fill=\"#fff\">%d</text>",
                10 * column, 10 * row, 10 * column + 5, 10 * row + 6, code.shift(row, column)));
      }
    }
    html.append(
        Text.format(
            "<path d=\"M%d 0v%d\" stroke=\"#d55e00\" stroke-dasharray=\"3 2\"/></svg>\n",
            10 * (code.baseColumns() - code.baseRows()), 10 * code.baseRows()));
    return this;
  }

  /** {@code named} says that the first column holds words. */
  public Page table(Table<?> table, boolean named) {
    html.append(named ? "<div class=\"wide words\"><table>" : "<div class=\"wide\"><table>");
    String tag = "th";
    for (List<String> row : table.cells()) {
      html.append("<tr>");
      for (String cell : row) {
        element(tag, cell);
      }
      html.append("</tr>\n");
      tag = "td";
    }
    html.append("</table></div>\n");
    return this;
  }

  public void write(Path file, String origin) {
    element("footer", "Made by: " + origin).html.append("</body></html>\n");
    WholeFile.writeText(file, out -> out.append(html));
  }

  private Page element(String tag, String text) {
    html.append(Text.format("<%1$s>%2$s</%1$s>\n", tag, escape(text)));
    return this;
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Their chart and their table by spectral efficiency, if they have several. */
  public Page efficiencies(Standings standings) {
    return standings.others().isEmpty()
        ? this
        : chart(EfficiencyChart.of(standings), "Spectral efficiency against SNR")
            .table(EfficiencyTable.of(standings), false)
            .text(
                "Each code chose its streams and its modulation for each efficiency. The limits are"
                    + " those of Gaussian signals. The rest of this page is about the first"
                    + " efficiency.");
  }
}
