package org.treeaudit.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.CategoryLabelPositions;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.CombinedDomainCategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.LineAndShapeRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.DefaultCategoryDataset;
import org.treeaudit.report.Prose;
import org.treeaudit.report.table.Cell;

/** Draws a chart at twice its screen size, for print. Series differ in shape or order as well as in colour. */
final class ChartPainter {
    private static final int BARS_WIDTH = 800;
    private static final int LINES_WIDTH = 560;
    private static final int SCALE = 2;
    private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

    /** Okabe and Ito's palette, which survives every common kind of colour blindness. */
    private static final List<Color> COLOURS = Stream.of(
                    0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0x555555, 0xb8a900)
            .map(Color::new)
            .toList();

    /** A key of a dataset. The library measures all of a name's text, again for each letter that it drops. */
    private record Name(String text) implements Comparable<Name> {
        @Override
        public int compareTo(Name other) {
            return text.compareTo(other.text);
        }

        @Override
        public String toString() {
            return Prose.shortened(text, 200);
        }
    }

    private ChartPainter() {}

    static byte[] png(Chart chart) throws IOException {
        Map<String, DefaultCategoryDataset> measures = new LinkedHashMap<>();
        for (Chart.Point point : chart.points()) {
            measures.computeIfAbsent(point.measure(), unused -> new DefaultCategoryDataset())
                    .addValue(
                            point.value() instanceof Cell.Figure figure ? figure.value() : null,
                            new Name(point.series()),
                            new Name(point.category()));
        }
        DefaultCategoryDataset first = measures.values().iterator().next();
        CategoryAxis categories =
                styled(new CategoryAxis(chart.categoryAxis().isEmpty() ? null : chart.categoryAxis()));
        CategoryPlot plot = chart.style() == Chart.Style.LINES
                ? lines(categories, measures.keySet().iterator().next(), first)
                : bars(categories, measures);
        boolean legend =
                first.getRowCount() > 1 || !first.getRowKey(0).toString().isEmpty();
        JFreeChart drawn = new JFreeChart(chart.title(), TEXT.deriveFont(Font.BOLD, 15), plot, legend);
        drawn.setBackgroundPaint(Color.WHITE);
        drawn.setPadding(new RectangleInsets(8, 6, 6, 14));
        if (legend) {
            drawn.getLegend().setItemFont(TEXT);
        }
        int width = chart.style() == Chart.Style.LINES ? LINES_WIDTH : BARS_WIDTH;
        int height = chart.style() == Chart.Style.LINES
                ? 380
                : Math.min(1600, 140 + first.getColumnCount() * (11 + 11 * first.getRowCount()));
        BufferedImage image = new BufferedImage(width * SCALE, height * SCALE, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D canvas = image.createGraphics();
        canvas.scale(SCALE, SCALE);
        drawn.draw(canvas, new Rectangle2D.Double(0, 0, width, height));
        canvas.dispose();
        return ChartUtils.encodeAsPNG(image);
    }

    private static CategoryPlot lines(CategoryAxis categories, String measure, DefaultCategoryDataset data) {
        LineAndShapeRenderer renderer = new LineAndShapeRenderer(true, true);
        for (int series = 0; series < data.getRowCount(); series++) {
            renderer.setSeriesPaint(series, COLOURS.get(series % COLOURS.size()));
            renderer.setSeriesStroke(series, new BasicStroke(2));
        }
        categories.setLowerMargin(0.01);
        categories.setUpperMargin(0.01);
        if (data.getColumnCount() > 8) {
            categories.setCategoryLabelPositions(CategoryLabelPositions.UP_45);
        }
        NumberAxis values = values(measure);
        values.setAutoRangeIncludesZero(false);
        values.setAutoRangeMinimumSize(1);
        return styled(new CategoryPlot(data, categories, values, renderer));
    }

    private static CategoryPlot bars(CategoryAxis categories, Map<String, DefaultCategoryDataset> measures) {
        CombinedDomainCategoryPlot panels = new CombinedDomainCategoryPlot(categories);
        measures.forEach((measure, data) -> {
            BarRenderer renderer = new BarRenderer();
            renderer.setBarPainter(new StandardBarPainter());
            renderer.setShadowVisible(false);
            renderer.setItemMargin(0);
            renderer.setDefaultItemLabelGenerator(
                    new StandardCategoryItemLabelGenerator("{2}", format(measure.contains("%") ? "0.00" : "#,##0.##")));
            renderer.setDefaultItemLabelFont(TEXT.deriveFont(10f));
            renderer.setDefaultItemLabelsVisible(true);
            renderer.setDefaultPositiveItemLabelPosition(
                    new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
            renderer.setDefaultSeriesVisibleInLegend(panels.getSubplots().isEmpty());
            IntStream.range(0, data.getRowCount())
                    .forEach(series -> renderer.setSeriesPaint(series, COLOURS.get(series % COLOURS.size())));
            NumberAxis values = values(measure);
            values.setUpperMargin(0.08 * measures.size());
            panels.add(styled(new CategoryPlot(data, null, values, renderer)));
        });
        categories.setMaximumCategoryLabelWidthRatio(0.62f);
        categories.setLowerMargin(0.01);
        categories.setUpperMargin(0.01);
        categories.setCategoryMargin(0.28);
        panels.setOrientation(PlotOrientation.HORIZONTAL);
        panels.setGap(16);
        return panels;
    }

    private static NumberAxis values(String measure) {
        NumberAxis axis = styled(new NumberAxis(measure));
        axis.setNumberFormatOverride(format("#,##0.##"));
        return axis;
    }

    private static DecimalFormat format(String pattern) {
        return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT));
    }

    private static <A extends Axis> A styled(A axis) {
        axis.setLabelFont(TEXT);
        axis.setTickLabelFont(TEXT.deriveFont(12f));
        return axis;
    }

    private static CategoryPlot styled(CategoryPlot plot) {
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlineVisible(false);
        plot.setRangeGridlinePaint(new Color(0xdddddd));
        plot.setRangeGridlineStroke(new BasicStroke(0.7f));
        return plot;
    }
}
