package org.ldpcfit.report.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYDifferenceRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;

/** One pair of axes in the house style. Things are drawn in the order they are added. */
public final class Panel {
  /**
   * Okabe and Ito's colours, which colour-blind readers can tell apart, without their faint yellow.
   */
  private static final int[] PALETTE = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000
  };

  public static final Stroke SOLID =
      new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  public static final Stroke DASHED = dashed(2, 7, 4);
  public static final Stroke DOTTED = dashed(1.5f, 2, 3);
  public static final Stroke DASH_DOT = dashed(1.2f, 6, 2, 1.5f, 2);
  public static final Stroke THIN = new BasicStroke(1);

  /** The marker of an error rate that is only an upper bound. */
  public static final Shape BOUND = ShapeUtils.createDownTriangle(5);

  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 14);

  /** Along a curve of many points, so that they do not merge into a band. */
  private static final int MOST_MARKERS = 8;

  private static final int MANY_POINTS = 24;

  private final String title;
  private final XYPlot plot = new XYPlot();
  private final List<LegendItem> legend = new ArrayList<>();
  private int layers;

  public Panel(String title, String xLabel, String yLabel) {
    this.title = title;
    plot.setDomainAxis(linearAxis(xLabel));
    plot.setRangeAxis(linearAxis(yLabel));
  }

  public static Color colour(int index) {
    return new Color(PALETTE[index % PALETTE.length]);
  }

  /** Markers differ as well as colours, so that curves stay apart in grey print. */
  public static Shape marker(int index) {
    return switch (index % 4) {
      case 0 -> new Ellipse2D.Double(-3.5, -3.5, 7, 7);
      case 1 -> new Rectangle2D.Double(-3, -3, 6, 6);
      case 2 -> ShapeUtils.createDiamond(4.5f);
      default -> ShapeUtils.createUpTriangle(4);
    };
  }

  private static Stroke dashed(float width, float... pattern) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
  }

  private static NumberAxis linearAxis(String label) {
    var axis = new NumberAxis(label);
    axis.setAutoRangeIncludesZero(false);
    axis.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
    return axis;
  }

  private static DecimalFormat plainNumbers() {
    return new DecimalFormat("0.######", DecimalFormatSymbols.getInstance(Locale.ROOT));
  }

  /** Makes the vertical axis logarithmic, over the whole decades that cover these values. */
  public void logY(double lowest, double highest) {
    var axis = new LogAxis(plot.getRangeAxis().getLabel());
    double bottom = Math.floor(Math.log10(lowest));
    double top = Math.max(bottom + 1, Math.ceil(Math.log10(highest)));
    // A little wider, or rounding can drop the labels at the ends.
    axis.setRange(0.999 * Math.pow(10, bottom), 1.001 * Math.pow(10, top));
    axis.setBaseSymbol("10");
    axis.setTickUnit(new NumberTickUnit(top - bottom > 12 ? 2 : 1, plainNumbers()));
    plot.setRangeAxis(axis);
  }

  public ValueAxis x() {
    return plot.getDomainAxis();
  }

  public ValueAxis y() {
    return plot.getRangeAxis();
  }

  /** A null stroke leaves out the line, a null marker the points, and an empty label the legend. */
  public void curve(
      String label,
      double[] x,
      double[] y,
      Color colour,
      @Nullable Stroke stroke,
      @Nullable Shape marker) {
    int every = stroke == null || x.length < MANY_POINTS ? 1 : x.length / MOST_MARKERS;
    int first = layers % every;
    var renderer =
        new XYLineAndShapeRenderer(stroke != null, marker != null) {
          @Override
          public boolean getItemShapeVisible(int series, int item) {
            return marker != null && item % every == first;
          }
        };
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesPaint(0, colour);
    renderer.setSeriesStroke(0, stroke);
    renderer.setSeriesShape(0, marker);
    add(renderer, series(0, x, y));
    key(label, colour, stroke, marker);
  }

  /** A legend entry. */
  public void key(String label, Color colour, @Nullable Stroke stroke, @Nullable Shape marker) {
    if (!label.isEmpty()) {
      legend.add(
          new LegendItem(
              printable(label),
              null,
              null,
              null,
              marker != null,
              marker == null ? marker(0) : marker,
              true,
              colour,
              false,
              colour,
              THIN,
              stroke != null,
              new Line2D.Double(-12, 0, 12, 0),
              stroke == null ? THIN : stroke,
              colour));
    }
  }

  /** Shades between two curves. */
  void area(String label, double[] x, double[] lower, double[] upper, Color colour) {
    var tint =
        new Color(
            255 - (255 - colour.getRed()) / 4,
            255 - (255 - colour.getGreen()) / 4,
            255 - (255 - colour.getBlue()) / 4);
    var renderer = new XYDifferenceRenderer(tint, tint, false);
    renderer.setSeriesPaint(0, tint);
    renderer.setSeriesPaint(1, tint);
    add(renderer, series(0, x, upper), series(1, x, lower));
    key(label, tint, null, new Rectangle2D.Double(-8, -6, 16, 12));
  }

  public void vertical(String label, double x, Color colour, Stroke stroke) {
    plot.addDomainMarker(new ValueMarker(x, colour, stroke));
    key(label, colour, stroke, null);
  }

  private static XYSeries series(int key, double[] x, double[] y) {
    var series = new XYSeries(key, false);
    for (int i = 0; i < x.length; i++) {
      series.add(x[i], Double.isFinite(y[i]) ? y[i] : Double.NaN, false);
    }
    return series;
  }

  private void add(XYItemRenderer renderer, XYSeries... members) {
    var dataset = new XYSeriesCollection();
    Arrays.stream(members).forEach(dataset::addSeries);
    plot.setRenderer(layers, renderer, false);
    plot.setDataset(layers++, dataset);
  }

  /**
   * XML has no way to write control characters or half a surrogate pair, and "κ = 10" stays on one
   * line.
   */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ")
        .replace("κ = ", "κ\u00a0=\u00a0");
  }

  public String title() {
    return title;
  }

  public static TextTitle heading(String text) {
    var heading = new TextTitle(printable(text), FONT.deriveFont(Font.BOLD));
    heading.setPadding(4, 4, 0, 4);
    return heading;
  }

  /** Each entry of these panels once. */
  public static LegendTitle legend(List<Panel> panels) {
    var items = new LegendItemCollection();
    Set<List<Object>> seen = new HashSet<>();
    panels.stream()
        .flatMap(panel -> panel.legend.stream())
        .filter(item -> seen.add(List.of(item.getLabel(), item.getLinePaint())))
        .forEach(items::add);
    var legend = new LegendTitle(() -> items);
    legend.setItemFont(FONT.deriveFont(13f));
    legend.setItemLabelPadding(new RectangleInsets(0, 2, 0, 8));
    legend.setPadding(0, 2, 3, 2);
    return legend;
  }

  public synchronized void draw(Graphics2D graphics, Rectangle2D area, boolean titled) {
    for (ValueAxis axis : List.of(x(), y())) {
      axis.setLabelFont(FONT);
      axis.setTickLabelFont(FONT.deriveFont(13f));
      axis.setLabelInsets(new RectangleInsets(1, 1, 1, 1));
    }
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setDomainGridlinePaint(new Color(0xDDDDDD));
    plot.setRangeGridlinePaint(new Color(0xDDDDDD));
    plot.setDomainGridlineStroke(THIN);
    plot.setRangeGridlineStroke(THIN);
    plot.setInsets(new RectangleInsets(11, 2, 2, 12));
    var chart = new JFreeChart(null, null, plot, false);
    chart.setTitle(titled && !title.isEmpty() ? heading(title) : null);
    chart.setBackgroundPaint(Color.WHITE);
    chart.draw(graphics, area);
  }
}
