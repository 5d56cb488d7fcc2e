package org.ldpcfit.report.internal.chart;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** Writes a drawing as a vector PDF of one page, with its font embedded. */
public final class Pdf {
  /** Liberation Sans, which PDFBox carries. It has the metrics of Arial, and Greek letters. */
  private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private Pdf() {}

  /** The drawing has this size in its own units, each of which is so many points. */
  public static void write(
      Dimension size, double pointsAUnit, Consumer<Graphics2D> drawing, OutputStream out)
      throws IOException {
    try (var document = new PDDocument();
        InputStream file = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FONT));
        var text = new OneFont(PDType0Font.load(document, file))) {
      var graphics = new PdfBoxGraphics2D(document, size.width, size.height);
      graphics.setFontTextDrawer(text);
      drawing.accept(graphics);
      graphics.dispose();
      var page =
          new PDPage(
              new PDRectangle(
                  (float) (size.width * pointsAUnit), (float) (size.height * pointsAUnit)));
      document.addPage(page);
      try (var content = new PDPageContentStream(document, page)) {
        content.transform(Matrix.getScaleInstance((float) pointsAUnit, (float) pointsAUnit));
        content.drawForm(graphics.getXFormObject());
      }
      document.save(out);
    }
  }

  /** Text with a letter that the font lacks is drawn as outlines. */
  private static final class OneFont extends PdfBoxGraphics2DFontTextDrawer {
    private final PDFont font;

    OneFont(PDFont font) {
      this.font = font;
    }

    @Override
    protected boolean hasDynamicFontMapping() {
      return true;
    }

    @Override
    protected PDFont mapFont(Font asked, IFontTextDrawerEnv environment) {
      return font;
    }

    @Override
    public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv environment)
        throws IOException, FontFormatException {
      var letters = new StringBuilder();
      for (char letter = text.first(); letter != CharacterIterator.DONE; letter = text.next()) {
        letters.append(letter);
      }
      text.first();
      try {
        font.encode(letters.toString());
      } catch (IllegalArgumentException lacksALetter) {
        return false;
      }
      return super.canDrawText(text, environment);
    }
  }
}
