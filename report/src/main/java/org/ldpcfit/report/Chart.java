package org.ldpcfit.report;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;
import org.ldpcfit.io.internal.file.InputFile;
import org.ldpcfit.io.internal.file.WholeFile;
import org.ldpcfit.report.internal.chart.Panel;
import org.ldpcfit.report.internal.chart.Pdf;
import org.ldpcfit.se.internal.text.Require;

/** A figure of one or more panels. It is immutable, and each setter returns a new one. */
public final class Chart {
  private static final int PANEL_WIDTH = 640;
  private static final int PANEL_HEIGHT = 500;
  private static final int MOST_COLUMNS = 3;

  /** Pixels for each unit in a PNG, which makes it sharp in print. */
  private static final int PNG_SCALE = 2;

  /** On paper, so that the smallest text has 7 points. */
  private static final double UNITS_AN_INCH = 132;

  private static final double POINTS_AN_INCH = 72;

  private final List<Panel> panels;
  private final Dimension size;
  private final Optional<String> title;

  /** Whether the panels' own titles tell them apart, and so stay under another title. */
  private final boolean named;

  public Chart(List<Panel> panels) {
    this(panels, false);
  }

  public Chart(List<Panel> panels, boolean named) {
    this(panels, usualSize(panels.size()), Optional.empty(), named);
  }

  private Chart(List<Panel> panels, Dimension size, Optional<String> title, boolean named) {
    this.panels = panels;
    this.size = size;
    this.title = title;
    this.named = named;
  }

  private static Dimension usualSize(int panels) {
    int columns = panels == 4 ? 2 : Math.min(MOST_COLUMNS, panels);
    return new Dimension(
        panels == 1 ? PANEL_WIDTH * 5 / 4 : PANEL_WIDTH * columns,
        PANEL_HEIGHT * ((panels + columns - 1) / columns));
  }

  /**
   * For print at this size, such as 3.5 by 2.6 for one column. The text keeps its size, so it stays
   * legible.
   */
  public Chart ofInches(double width, double height) {
    requireInches(width, height);
    return new Chart(
        panels,
        new Dimension(
            (int) Math.round(UNITS_AN_INCH * width), (int) Math.round(UNITS_AN_INCH * height)),
        title,
        named);
  }

  public static void requireInches(double width, double height) {
    Require.between("the width in inches", width, 2, 30);
    Require.between("the height in inches", height, 1.5, 30);
  }

  /** With this title in place of its own; an empty one leaves none. */
  public Chart titled(String text) {
    return new Chart(panels, size, Optional.of(text), named);
  }

  /**
   * Refuses a name that is not {@code .png}, {@code .svg} or {@code .pdf}, or a place that cannot
   * be written.
   */
  public static void requireWritable(Path file) {
    Require.that(
        List.of("png", "svg", "pdf").contains(InputFile.extension(file)),
        "cannot write %s: a chart's name must end in .png, .svg or .pdf",
        file);
    WholeFile.requireWritable(file);
  }

  /** As PNG, SVG or PDF, by the extension. */
  public void write(Path file) {
    requireWritable(file);
    switch (InputFile.extension(file)) {
      case "svg" -> WholeFile.writeText(file, out -> out.write(svg()));
      case "pdf" ->
          WholeFile.write(
              file, out -> Pdf.write(size, POINTS_AN_INCH / UNITS_AN_INCH, this::draw, out));
      default -> WholeFile.write(file, out -> ImageIO.write(image(), "png", out));
    }
  }

  private BufferedImage image() {
    var image =
        new BufferedImage(
            PNG_SCALE * size.width, PNG_SCALE * size.height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    draw(graphics);
    return image;
  }

  /** Each panel alone and narrower, so that a page can stack them on a phone. */
  public List<Chart> separatePanels() {
    return panels.stream()
        .map(
            panel ->
                new Chart(
                    List.of(panel), new Dimension(PANEL_HEIGHT + 20, PANEL_HEIGHT), title, named))
        .toList();
  }

  public String svg() {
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

  /** The panels share one legend, and one title unless theirs differ. */
  private void draw(Graphics2D graphics) {
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, size.width, size.height);
    boolean alike = panels.stream().map(Panel::title).distinct().count() == 1;
    String heading = title.orElse(alike ? panels.get(0).title() : "");
    double top = heading.isEmpty() ? 0 : drawAcross(graphics, Panel.heading(heading), true);
    double height = size.height - top - drawAcross(graphics, Panel.legend(panels), false);
    int columns = columns(height);
    int rows = (panels.size() + columns - 1) / columns;
    for (int i = 0; i < panels.size(); i++) {
      int row = i / columns;
      panels
          .get(i)
          .draw(
              graphics,
              new Rectangle2D.Double(
                  size.getWidth() / columns * (i % columns),
                  top + height / rows * row,
                  size.getWidth() / columns,
                  height / rows),
              !alike && (named || title.isEmpty()));
    }
  }

  /** At the top or at the bottom. Returns its height. */
  private double drawAcross(Graphics2D graphics, Title block, boolean atTop) {
    Size2D needed =
        block.arrange(
            graphics,
            new RectangleConstraint(new Range(0, size.width), new Range(0, size.height / 2.0)));
    block.draw(
        graphics,
        new Rectangle2D.Double(
            (size.width - needed.width) / 2,
            atTop ? 0 : size.height - needed.height,
            needed.width,
            needed.height),
        null);
    return needed.height;
  }

  /** So many that the panels are largest at their usual shape. */
  private int columns(double height) {
    return IntStream.rangeClosed(1, panels.size())
        .boxed()
        .max(
            Comparator.comparingDouble(
                count ->
                    Math.min(
                        size.getWidth() / count / PANEL_WIDTH,
                        height / Math.ceil((double) panels.size() / count) / PANEL_HEIGHT)))
        .orElseThrow();
  }
}
