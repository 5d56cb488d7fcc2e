package org.ldpcfit.report;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.ldpcfit.io.internal.file.InputFile;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.se.Require;

/** A figure of one or more panels, up to three in a row. */
public final class Chart {
  private static final int PANEL_WIDTH = 640;
  private static final int PANEL_HEIGHT = 500;
  private static final int MOST_COLUMNS = 3;

  /** Pixels for each unit in a PNG, which makes it sharp in print. */
  private static final int PNG_SCALE = 2;

  private final List<JFreeChart> panels;
  private final int columns;
  private final Dimension size;

  Chart(List<Panel> panels) {
    this(
        panels.stream().map(Panel::finish).toList(),
        panels.size() == 1 ? PANEL_WIDTH * 5 / 4 : PANEL_WIDTH);
  }

  private Chart(List<JFreeChart> panels, int panelWidth) {
    this.panels = panels;
    columns = panels.size() == 4 ? 2 : Math.min(MOST_COLUMNS, panels.size());
    size =
        new Dimension(
            panelWidth * columns, PANEL_HEIGHT * ((panels.size() + columns - 1) / columns));
  }

  /** Refuses a name that is not {@code .png} or {@code .svg}, or a place that cannot be written. */
  public static void requireWritable(Path file) {
    Require.that(
        List.of("png", "svg").contains(InputFile.extension(file)),
        "cannot write %s: a chart's name must end in .png or .svg",
        file);
    WholeFile.requireWritable(file);
  }

  /** As PNG or SVG, by the extension. */
  public void write(Path file) {
    requireWritable(file);
    if (InputFile.extension(file).equals("svg")) {
      WholeFile.writeText(file, out -> out.write(svg()));
      return;
    }
    var image =
        new BufferedImage(
            PNG_SCALE * size.width, PNG_SCALE * size.height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    draw(graphics);
    WholeFile.write(file, out -> ImageIO.write(image, "png", out));
  }

  /** Each panel alone and narrower, so that a page can stack them on a phone. */
  List<Chart> separatePanels() {
    return panels.stream().map(panel -> new Chart(List.of(panel), PANEL_HEIGHT + 20)).toList();
  }

  String svg() {
    try {
      var graphics =
          new SVGGraphics2D(
              DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument());
      graphics.setSVGCanvasSize(size);
      draw(graphics);
      var root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
      var text = new StringWriter();
      graphics.stream(root, text, /* useCss= */ true, /* escaped= */ true);
      return text.toString();
    } catch (ParserConfigurationException | IOException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private void draw(Graphics2D graphics) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, size.width, size.height);
    double width = size.getWidth() / columns;
    for (int i = 0; i < panels.size(); i++) {
      int row = i / columns;
      panels
          .get(i)
          .draw(
              graphics,
              new Rectangle2D.Double(
                  width * (i % columns), (double) PANEL_HEIGHT * row, width, PANEL_HEIGHT));
    }
  }
}
